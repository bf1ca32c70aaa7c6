import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";

const root = new URL("../", import.meta.url);

/** A folder imports only from those before it, so no cycle can cross one. */
const ORDER = {
  checker: [
    "files",
    "syntax",
    "findings",
    "modules",
    "settings",
    "binding",
    "types",
    "program",
    "relations",
    "declarations",
    "members",
    "calls",
    "narrowing",
    "expressions",
    "statements",
    "features",
    "rules",
    "workspace",
    "impact",
    "coverage",
    "stubs",
    "queries",
  ],
  action: [
    "project",
    "changes",
    "baseline",
    "results",
    "cache",
    "threads",
    "gate",
    "live",
    "fixes",
    "coverage",
    "setup",
    "github",
    "terminal",
    "commands",
    "launch",
  ],
};
const ENTRY_POINTS = ["index.ts", "main.ts", "cli.ts"];

function filesIn(folder) {
  const names = readdirSync(new URL(folder, root), { recursive: true }).filter((name) => name.endsWith(".ts"));
  return names.map((name) => posix.join(folder, name.replaceAll("\\", "/")));
}

/** Each import in a folder's source, types included, as the importing file and the file or package that it names. */
function importsIn(folder) {
  const imports = filesIn(folder).flatMap((file) => {
    const matches = readFileSync(new URL(file, root), "utf8").matchAll(
      /(?:^(?:import|export|\}).* from |^import |\b(?:import|require)\()"([^"]+)"/gm,
    );
    return [...matches].map(([, to]) => ({ file, to: to.startsWith(".") ? posix.join(posix.dirname(file), to) : to }));
  });
  expect(imports.length).toBeGreaterThan(0);
  return imports;
}

const describeImport = ({ file, to }) => `${file} imports ${to}`;

test.for([
  ["checker", /^(?:action\/|editor\/|reporters\/|@actions|@octokit|node:child_process)/],
  ["reporters", /^(?:action\/|checker\/(?!index\.ts)|@actions|@octokit|node:(?:fs|child_process))/],
  ["editor/server", /^(?:action\/|reporters\/|checker\/(?!index\.ts)|node:child_process)/],
  ["action", /^(?:checker|editor)\/(?!index\.ts)/],
])("imports run one way from %s", ([folder, forbidden]) => {
  expect(importsIn(folder).filter(({ to }) => forbidden.test(to))).toEqual([]);
});

test("only action/github talks to the network", () => {
  const networked = importsIn("action").filter(({ to }) =>
    /^(?:@octokit|@actions\/github|node:(?:https?|net)$)/.test(to),
  );
  // Node reads a pipe through `Socket` too.
  const pipeReader = "action/terminal/input.ts";
  expect(networked.filter(({ file }) => !file.startsWith("action/github/"))).toEqual([
    { file: pipeReader, to: "node:net" },
  ]);
  expect(readFileSync(new URL(pipeReader, root), "utf8")).not.toMatch(/\b(?:connect|listen|create\w+)\(/);
});

describe.for(Object.entries(ORDER))("inside %s", ([top, order]) => {
  function rank(path) {
    const name = path.split("/")[1];
    return ENTRY_POINTS.includes(name) ? order.length : order.indexOf(name);
  }
  const imports = importsIn(top).filter(({ to }) => to.startsWith(`${top}/`));

  test("every folder has its place in the order", () => {
    expect(filesIn(top).filter((file) => rank(file) < 0)).toEqual([]);
    expect(order.filter((folder) => !existsSync(new URL(`${top}/${folder}`, root)))).toEqual([]);
  });

  test("no import points up", () => {
    expect(imports.filter(({ file, to }) => rank(to) > rank(file)).map(describeImport)).toEqual([]);
  });

  test("no cycle crosses a subfolder", () => {
    const importsOf = new Map(filesIn(top).map((file) => [file, []]));
    for (const { file, to } of imports) importsOf.get(file).push(to);
    function leadsBack({ file, to }) {
      const reached = new Set([to]);
      for (const next of reached) for (const further of importsOf.get(next) ?? []) reached.add(further);
      return reached.has(file);
    }
    const crossing = imports.filter(({ file, to }) => posix.dirname(file) !== posix.dirname(to));
    expect(crossing.filter(leadsBack).map(describeImport)).toEqual([]);
  });

  test("only an entry point lies beside subfolders", () => {
    const files = filesIn(top);
    const parents = new Set(files.map((file) => posix.dirname(posix.dirname(file))));
    const beside = files.filter((file) => parents.has(posix.dirname(file)));
    expect(beside.filter((file) => !ENTRY_POINTS.includes(posix.basename(file)))).toEqual([]);
  });
});
