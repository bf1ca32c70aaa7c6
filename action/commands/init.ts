import { InputError, relativePath } from "../../checker/index.ts";
import { plainLine, plainText } from "../../reporters/escape.ts";
import { renderSummary } from "../../reporters/text.ts";
import { isFinished, newFindings } from "../../reporters/verdict.ts";
import { runGate } from "../gate/gate.ts";
import { writeAtomically } from "../project/files.ts";
import type { PlannedFile } from "../setup/plan.ts";
import { planSetup } from "../setup/plan.ts";
import type { Flags } from "../terminal/flags.ts";
import { runOptions } from "../terminal/run-options.ts";
import { print, wantsColor } from "../terminal/terminal.ts";

function say(line: string): void {
  print(`${plainLine(line)}\n`);
}

function carryOut({ path, text, existing }: PlannedFile, flags: Flags, cwd: string): void {
  const name = relativePath(cwd, path);
  if (existing && !flags.force) {
    say(`Did not write ${name}: ${relativePath(cwd, existing)} is there already, and only --force overrides it.`);
  } else if (flags["dry-run"]) {
    say(`Would write ${name}:`);
    print(`\n${plainText(text).replace(/^(?=.)/gm, "    ")}\n`);
  } else {
    writeAtomically(path, text);
    say(`Wrote ${name}`);
  }
}

/** What the project has today is no failure: a pull request answers only for what it adds. */
export async function run(flags: Flags, operands: readonly string[]): Promise<number> {
  if (operands.length) throw new InputError('"narrowgate init" takes no path; run it in the project\'s folder.');
  const options = runOptions(flags, []);
  const plan = planSetup(options.cwd);
  plan.findings.forEach(say);
  for (const file of plan.files) carryOut(file, flags, options.cwd);
  for (const note of plan.notes) say(`note: ${note}`);
  if (flags["dry-run"]) return 0;

  const verdict = await runGate({ ...options, project: plan.project }, null);
  print(renderSummary(verdict, options.cwd, { hasColor: wantsColor() }));
  if (newFindings(verdict).length > 0) say('"narrowgate check" lists them. They will not block a pull request.');
  return isFinished(verdict) ? 0 : 2;
}
