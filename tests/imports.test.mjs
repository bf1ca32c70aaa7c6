import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const root = new URL("../", import.meta.url);

/** Each import in a folder's source, as the importing file and the file or package that it names. */
function importsIn(folder) {
  const files = readdirSync(new URL(folder, root), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imports = files.flatMap((name) => {
    const file = posix.join(folder, name.replaceAll("\\", "/"));
    const matches = readFileSync(new URL(file, root), "utf8").matchAll(
      /(?:^(?:import|export|\}).* from |^import |\b(?:import|require)\()"([^"]+)"/gm,
    );
    return [...matches].map(([, to]) => ({ file, to: to.startsWith(".") ? posix.join(posix.dirname(file), to) : to }));
  });
  expect(imports.length).toBeGreaterThan(0);
  return imports;
}

test.for([
  ["checker", /^(?:action\/|reporters\/|@actions|@octokit|node:child_process)/],
  ["reporters", /^(?:action\/|checker\/(?!index\.ts)|@actions|@octokit|node:(?:fs|child_process))/],
  ["action", /^checker\/(?!index\.ts|impact\/index\.ts)/],
])("imports run one way from %s", ([folder, forbidden]) => {
  expect(importsIn(folder).filter(({ to }) => forbidden.test(to))).toEqual([]);
});

test("only action/github talks to the network", () => {
  const networked = importsIn("action").filter(({ to }) =>
    /^(?:@octokit|@actions\/github|node:(?:https?|net)$)/.test(to),
  );
  expect(networked.filter(({ file }) => !file.startsWith("action/github/"))).toEqual([]);
});

test.for([
  ["syntax", []],
  ["binding", ["syntax", "modules", "settings"]],
  ["notebooks", ["syntax"]],
  ["modules", ["syntax", "notebooks", "settings"]],
  ["types", ["syntax", "binding"]],
])("checker/%s knows nothing of inference", ([folder, allowed]) => {
  const folders = importsIn(`checker/${folder}`).flatMap(({ to }) => /^checker\/(\w+)\//.exec(to)?.[1] ?? []);
  expect(folders.filter((name) => name !== folder && !allowed.includes(name))).toEqual([]);
});
