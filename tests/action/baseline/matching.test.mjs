import { beforeAll, describe, expect, test } from "vitest";
import { check, narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";

const HELPER = "def take(count: int, label: str = '') -> None: ...\ndef give(amount: int) -> None: ...\n";
const IMPORT = "from helper import give, take\n";
const OLD = 'def run() -> None:\n    take("@")\n';

function retyped(from, to, fresh) {
  const [before, after] = [from, to].map((type) => `def run(v_@: ${type}) -> None:\n    take(v_@)\n`);
  return { before, after, fresh };
}

/**
 * Each case is a file of one repository, in which `@` becomes the case's number so that no two cases share code.
 * `fresh` lists the lines with a new finding, counted below the import; `listed` does where a baseline file can see less.
 */
const CASES = {
  "lines added above": { after: `x = 1\n\n${OLD}`, fresh: [] },
  "re-indented": { after: 'def run() -> None:\n\ttake("@")\n', fresh: [] },
  "wrapped in a block": { after: 'def run() -> None:\n    if input():\n        take("@")\n', fresh: [] },
  reformatted: { after: "def run() -> None:\n    take(\n        ('@'),  # why\n    )\n", fresh: [] },
  "other line endings": { after: OLD.replaceAll("\n", "\r\n"), fresh: [] },
  "its function renamed": { after: OLD.replace("run", "start"), fresh: [] },
  "a renamed function that the message names": {
    before: 'def old_@(x: int) -> None: ...\nold_@("@")\n',
    after: 'def new_@(x: int) -> None: ...\nnew_@("@")\n',
    fresh: [],
    listed: [2],
  },
  "its parameter renamed": {
    before: 'def run(old: str | None) -> None:\n    old.split("@")\n',
    after: 'def run(new: str | None) -> None:\n    new.split("@")\n',
    fresh: [],
    listed: [2],
  },
  "two of its variables renamed": {
    before: 'def run() -> None:\n    a, b = "@", 1\n    take(a * b)\n',
    after: 'def run() -> None:\n    text, count = "@", 1\n    take(text * count)\n',
    fresh: [],
    listed: [3],
  },
  "another variable in its place": {
    before: 'def run(a: str | None, b: str | None) -> None:\n    a.split("@")\n',
    after: 'def run(a: str | None, b: str | None) -> None:\n    b.split("@")\n',
    fresh: [2],
  },
  "another undefined name in its place": { before: "old_@()\n", after: "new_@()\n", fresh: [1] },
  "another argument added": { after: OLD.replace('"@"', '"@", "label"'), fresh: [] },
  "its file renamed": { after: null, other: OLD, fresh: [] },
  "moved to another file": { before: `${OLD}a = 1\nb = 2\n`, after: "a = 1\nb = 2\n", other: OLD, fresh: [] },
  "a copy below": { after: `${OLD}    take("@")\n`, fresh: [3] },
  "a copy in another file": { after: OLD, other: OLD, fresh: [], freshInOther: [2] },
  "a twin in a function above": { after: OLD.replace("run", "first") + OLD, fresh: [2] },
  "a twin above in the same function": {
    before: 'def run() -> None:\n    print()\n    take("@")\n',
    after: 'def run() -> None:\n    take("@")\n    print()\n    take("@")\n',
    fresh: [2],
    listed: [4],
  },
  "another type in its place": { after: OLD.replace('"@"', 'b"@"'), fresh: [2] },
  "another call in its place": { after: OLD.replace("take", "give"), fresh: [2] },
  "the same line with other types at fault": {
    before: "def run(value_@: str) -> None:\n    take(value_@)\n",
    after: "def run(value_@: bytes) -> None:\n    take(value_@)\n",
    fresh: [2],
  },
  "mended in place, and written anew in another function": {
    before: "def one(v_@: int | None) -> None:\n    take(v_@)\ndef two(v_@: int | None) -> None:\n    pass\n",
    after:
      "def one(v_@: int | None) -> None:\n    if v_@:\n        take(v_@)\ndef two(v_@: int | None) -> None:\n    take(v_@)\n",
    fresh: [5],
  },
  "mended within its statement, and written anew in another file": {
    before: "def run(v_@: int | None) -> None:\n    take(v_@)\n",
    after: "def run(v_@: int | None) -> None:\n    print(v_@ and take(v_@))\n",
    other: "def run(v_@: int | None) -> None:\n    take(v_@)\n",
    fresh: [],
    freshInOther: [2],
  },
  "mended in place, and written anew in the same function": {
    before: "def run(v_@: int | None) -> None:\n    print()\n    take(v_@)\n",
    after: "def run(v_@: int | None) -> None:\n    take(v_@)\n    print()\n    assert v_@\n    take(v_@)\n",
    fresh: [2],
    listed: [],
  },
  "moved to another function": { after: `def run() -> None:\n    step()\n${OLD.replace("run", "step")}`, fresh: [] },
  "a nested union reordered": retyped("list[int | str]", "list[str | int]", []),
  "a member taken out of the union": retyped("str | bytes", "str", []),
  "a member taken out of a nested union": retyped("list[str | bytes]", "list[bytes]", []),
  "a member added to the union": retyped("str", "str | bytes", [2]),
  "a member of the union replaced": retyped("str | bytes", "str | None", [2]),
};

const cases = Object.entries(CASES).map(([name, details], index) => ({ name, index, before: OLD, ...details }));

function filesOf(side, prefix) {
  const present = cases.filter((item) => item[side] !== undefined);
  const textOf = (item) => item[side] && IMPORT + item[side].replaceAll("@", item.index);
  return Object.fromEntries(present.map((item) => [`${prefix}_${item.index}.py`, textOf(item)]));
}

function freshLines(report, path) {
  return report.fresh.filter((place) => place.startsWith(`${path}:`)).map((place) => Number(place.split(":")[1]) - 1);
}

const reports = {};

beforeAll(async () => {
  const repository = TestRepository.of({ "helper.py": HELPER, ...filesOf("before", "case") });
  await narrowgate(repository.folder, "baseline", "--baseline", "accepted.jsonl");
  repository.commit();
  repository.write({ ...filesOf("after", "case"), ...filesOf("other", "other") });
  const run = (...args) => check(repository.folder, ...args);
  [reports.base, reports.baseline, reports.both, reports.all] = await Promise.all([
    run("--base", "HEAD"),
    run("--baseline", "accepted.jsonl"),
    run("--base", "HEAD", "--baseline", "accepted.jsonl"),
    run("--base", "HEAD", "--all"),
  ]);
});

describe.for(["base", "baseline", "both", "all"])("against %s", (mode) => {
  test.for(cases)("$name", ({ index, fresh, listed = fresh, freshInOther = [] }) => {
    const expected = { baseline: listed, both: listed.length ? fresh : [] }[mode] ?? fresh;
    expect(freshLines(reports[mode], `case_${index}.py`)).toEqual(expected);
    expect(freshLines(reports[mode], `other_${index}.py`)).toEqual(freshInOther);
  });
});

test("every old finding is either known or fixed", () => {
  expect(reports.all.summary).toMatchObject({ known: cases.length - 10, fixed: 10 });
});
