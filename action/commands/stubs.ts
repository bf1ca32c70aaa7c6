import { existsSync } from "node:fs";
import { InputError, joinPath, relativePath, resolvePath, writeStubs } from "../../checker/index.ts";
import { plainLine } from "../../reporters/escape.ts";
import { countOf } from "../../reporters/verdict.ts";
import { writeAtomically } from "../project/files.ts";
import { openProject } from "../project/project.ts";
import type { Flags } from "../terminal/flags.ts";
import { runOptions } from "../terminal/run-options.ts";
import { logLine, print } from "../terminal/terminal.ts";

export function run(flags: Flags, targets: readonly string[]): number {
  if (targets.length === 0 || !flags.output) {
    throw new InputError(
      '"narrowgate stubs" needs a path or a module, and a folder: narrowgate stubs shop --output typings.',
    );
  }
  const options = runOptions(flags, []);
  const { cwd } = options;
  // mypy's settings would switch off the inference that the stubs are made from.
  const isChosen = flags.dialect ?? flags.project ?? flags["mypy-flags"];
  const { workspace, fileSystem } = openProject(isChosen ? options : { ...options, dialect: "narrowgate" });
  logLine(workspace.description);
  const folder = resolvePath(cwd, flags.output);
  const stubs = writeStubs(workspace, fileSystem, cwd, targets).map((stub) => ({
    ...stub,
    path: joinPath(folder, stub.name),
  }));
  if (stubs.length === 0) throw new InputError(`No Python source was found in ${targets.join(", ")}; check the paths.`);

  const fresh = stubs.filter(({ path, source }) => path !== source);
  const existing = fresh.filter(({ path }) => existsSync(path));
  if (existing.length > 0 && !flags.force) {
    const others = existing.length > 1 ? ` and ${countOf(existing.length - 1, "other file")}` : "";
    throw new InputError(
      `${relativePath(cwd, existing[0].path)}${others} would be overwritten, so nothing was written; pass --force to allow it.`,
    );
  }
  for (const { path, text } of fresh) writeAtomically(path, text);
  return print(`Wrote ${countOf(fresh.length, "stub")} to ${plainLine(relativePath(cwd, folder) || ".")}\n`);
}
