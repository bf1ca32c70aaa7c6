import { expect, test } from "vitest";
import { randomEdit, seededPicker } from "./edits.mjs";
import { generateProject } from "./generated-project.mjs";
import { compareVersions } from "./in-memory.mjs";

const SEEDS = Number(process.env.IMPACT_SEEDS ?? 3);
const EDITS_PER_PROJECT = 20;

test.for(Array.from({ length: SEEDS }, (_, index) => index + 1))(
  "a file that is left out has the same findings on both sides (seed %i)",
  (seed) => {
    const pick = seededPicker(seed);
    const project = generateProject(pick);
    const missed = [];
    let leftOut = 0;
    for (let count = 0; count < EDITS_PER_PROJECT; count++) {
      const { files, description } = randomEdit(project, pick);
      const comparison = compareVersions(project, files);
      missed.push(...comparison.missed().map((path) => `${description} -> ${path}:\n${files.get(path)}`));
      leftOut += files.size - comparison.affected.length;
    }
    expect(missed).toEqual([]);
    // An analysis that named every file would pass the first check.
    expect(leftOut).toBeGreaterThan((EDITS_PER_PROJECT * project.size) / 3);
  },
);
