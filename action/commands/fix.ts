import { accessSync, constants, readFileSync, realpathSync } from "node:fs";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { encodeEdited, InputError, normalizePath, relativePath } from "../../checker/index.ts";
import { plainText } from "../../reporters/escape.ts";
import { countOf, exitStatus, headline, isFinished, newFindings } from "../../reporters/verdict.ts";
import type { EditedFile } from "../fixes/verify.ts";
import { planFixes } from "../fixes/verify.ts";
import { runGate } from "../gate/gate.ts";
import { writeAtomically } from "../project/files.ts";
import { openProject } from "../project/project.ts";
import type { Flags } from "../terminal/flags.ts";
import { baseCommitOf, runOptions } from "../terminal/run-options.ts";
import { isTerminal, logLine, print } from "../terminal/terminal.ts";

function patchOf({ path, before, after }: EditedFile, cwd: string): string {
  const name = relativePath(cwd, path);
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  return isTerminal(process.stdout) ? plainText(patch.replaceAll("\r\n", "\n")) : patch;
}

/** Asked of every file before any is written, since the fixes were checked together. */
function refuseUnwritable({ path, before, bytes }: EditedFile): void {
  try {
    accessSync(path, constants.W_OK);
  } catch {
    throw new InputError(`${path} is read-only, so nothing was fixed; make it writable or leave it out.`);
  }
  const original = encodeEdited(bytes, before);
  if (original && readFileSync(path).equals(original)) return;
  throw new InputError(`${path} changed during the check, so nothing was fixed; run the command again.`);
}

export async function run(flags: Flags, paths: readonly string[]): Promise<number> {
  const options = runOptions(flags, paths);
  const { cwd } = options;
  const baseCommit = await baseCommitOf(flags, options);
  const project = openProject(options);
  const verdict = await runGate(options, baseCommit, project);
  if (!isFinished(verdict))
    throw new InputError('The check did not finish, so nothing was fixed; "narrowgate check" says where.');
  const { files, resolved, refused } = planFixes(
    project,
    verdict.hasBase ? newFindings(verdict) : verdict.findings,
    verdict.findings,
  );

  for (const { path, line, rule } of refused) {
    logLine(
      `${relativePath(cwd, path)}:${line}: the fix for "${rule}" is left out, since it would not pass the check or the file's encoding`,
    );
  }
  const extent = `${countOf(resolved.length, "finding")} in ${countOf(files.length, "file")}`;
  if (flags.diff) {
    print(files.map((file) => patchOf(file, cwd)).join(""));
    logLine(`Would fix ${extent}`);
    return exitStatus(verdict);
  }
  files.forEach(refuseUnwritable);
  for (const { path, bytes } of files) writeAtomically(normalizePath(realpathSync(path)), bytes);
  const gone = new Set(resolved);
  const after = { ...verdict, findings: verdict.findings.filter((finding) => !gone.has(finding)) };
  print(`Fixed ${extent}; left: ${headline(after)}\n`);
  return exitStatus(after);
}
