import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readCases, runCase } from "./support/markdown.mjs";

const folder = fileURLToPath(new URL("cases", import.meta.url));
const documents = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".md"));

for (const name of documents.sort()) {
  describe(name.replaceAll("\\", "/"), () => {
    for (const testCase of readCases(readFileSync(join(folder, name), "utf8"))) {
      test(testCase.title, () => {
        const differences = runCase(testCase);
        if (testCase.isKnownBug) expect(differences, 'This passes now; remove its "Known bug:" line').not.toEqual([]);
        else expect(differences).toEqual([]);
      });
    }
  });
}
