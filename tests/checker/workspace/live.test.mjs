// For a long run on real code:
//   NARROWGATE_EDIT_PROJECTS=/path/to/click,/path/to/httpx NARROWGATE_EDITS=250 npx vitest run tests/checker/workspace/live
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { Cancelled } from "../../../checker/program/cancellation.ts";
import { work } from "../../../checker/types/work.ts";
import { seededPicker } from "../impact/edits.mjs";
import { generateProject } from "../impact/generated-project.mjs";
import { edit, findingsOf, freshFindings, openLive, ROOT, runEdits } from "./edit-runs.mjs";

const PRICES = "class Price:\n    def cents(self) -> int: ...\n";
const SHOP = new Map([
  ["prices.py", PRICES],
  ["cart.py", "from prices import Price\nclass Sale(Price): ...\n"],
  ["till.py", "from cart import Sale\ntotal: int = Sale().cents()\n"],
  ["other.py", "names = sorted({'a': 1})\n"],
]);

const rulesIn = (live, path) => live.current.checkFile(`${ROOT}/${path}`).map(({ rule }) => rule);

function stepsOf(run) {
  const before = work.steps;
  run();
  return work.steps - before;
}

describe("an edit", () => {
  test("reaches a file through another, and is undone", () => {
    const live = openLive(SHOP);
    expect(rulesIn(live, "till.py")).toEqual([]);
    edit(live, "prices.py", PRICES.replace("int", "str"));
    expect(rulesIn(live, "till.py")).toEqual(["assignment"]);
    edit(live, "prices.py", PRICES);
    expect(rulesIn(live, "till.py")).toEqual([]);
  });

  test("leaves alone what did not read the file", () => {
    const live = openLive(SHOP);
    findingsOf(live.current);
    edit(live, "prices.py", PRICES.replace("int", "str"));
    expect(stepsOf(() => rulesIn(live, "other.py"))).toBe(0);
    expect(stepsOf(() => rulesIn(live, "till.py"))).toBeGreaterThan(0);
  });

  test("that adds a module reaches the files that missed it, and no others", () => {
    const live = openLive(new Map([...SHOP, ["report.py", "from taxes import rate\nshare: str = rate\n"]]));
    findingsOf(live.current);
    edit(live, "taxes.py", "rate = 1\n");
    expect(stepsOf(() => rulesIn(live, "till.py"))).toBe(0);
    expect(rulesIn(live, "report.py")).toEqual(["assignment"]);
    edit(live, "taxes.py", undefined);
    expect(rulesIn(live, "report.py")).toEqual(["import-not-found"]);
  });

  test.for([
    ["a stub", "prices.pyi", "class Price: ...\n", ["attr-defined"]],
    ["a package in a module's place", "cart/__init__.py", "", ["attr-defined"]],
    ["settings", "narrowgate.toml", '[rules]\nunused-import = "error"\n', []],
  ])("that adds %s is seen", ([, path, text, rules]) => {
    const live = openLive(SHOP);
    findingsOf(live.current);
    edit(live, path, text);
    expect(rulesIn(live, "till.py")).toEqual(rules);
    expect(findingsOf(live.current)).toEqual(freshFindings(new Map([...SHOP, [path, text]])));
  });
});

test("a check that is cancelled at any point leaves nothing wrong behind", () => {
  const project = generateProject(seededPicker(1));
  const live = openLive(project);
  let cancelled = 0;
  for (const path of live.current.files()) {
    for (let patience = 0; patience < 40; patience += 3) {
      let polls = 0;
      try {
        live.checkFile(path, () => polls++ >= patience);
      } catch (error) {
        expect(error).toBeInstanceOf(Cancelled);
        cancelled++;
      }
    }
  }
  expect(cancelled).toBeGreaterThan(20);
  expect(findingsOf(live.current)).toEqual(freshFindings(project));
});

function readPackage(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.pyi?$/.test(name));
  return new Map(names.map((name) => [`${basename(folder)}/${name}`, readFileSync(join(folder, name), "utf8")]));
}

const folders = process.env.NARROWGATE_EDIT_PROJECTS?.split(",");

test.for(folders ?? ["a generated project"])(
  "after seeded edits of %s, warm equals cold and the impact covers every changed read",
  { timeout: folders ? 0 : 120_000 },
  (folder) => {
    const pick = seededPicker(Number(process.env.NARROWGATE_EDIT_SEED ?? 1));
    const project = folders ? readPackage(folder) : generateProject(pick);
    const { faults, filesWithChangedReads } = runEdits(project, pick, {
      count: Number(process.env.NARROWGATE_EDITS ?? 24),
    });
    expect(faults).toEqual([]);
    expect(filesWithChangedReads).toBeGreaterThan(0);
  },
);

test("memory stays flat over a thousand edits", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const live = openLive(SHOP);
  // Big enough that keeping each version would show.
  const methods = Array.from({ length: 15 }, (_, index) => `    def part${index}(self): return [self, Price()]\n`);

  async function heapAfter(from, to) {
    for (let count = from; count < to; count++) {
      edit(live, "prices.py", `${PRICES}${methods.join("")}    def name${count}(self): return "${count}"\n`);
      findingsOf(live.current);
      // What a weak reference gave out is kept until the event loop turns.
      if (count % 25 === 0) await pause(0);
    }
    for (let round = 0; round < 2; round++) {
      await pause(0);
      collect();
    }
    return process.memoryUsage().heapUsed;
  }
  const early = await heapAfter(0, 100);
  expect(await heapAfter(100, 1000)).toBeLessThan(early * 1.1);
});
