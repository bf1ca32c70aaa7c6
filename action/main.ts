import { error as annotateError, setOutput } from "@actions/core";
import { resolvePath } from "../checker/index.ts";
import { version } from "../package.json";
import { markdownText, plainLine, shorten } from "../reporters/escape.ts";
import { renderText } from "../reporters/text.ts";
import { countOf, exitStatus, isFinished, newFindings, type Verdict } from "../reporters/verdict.ts";
import { runGate } from "./gate/gate.ts";
import { type Checkout, inspectCheckout } from "./github/checkout.ts";
import { type Event, isQueueRef, readEvent } from "./github/event.ts";
import { type Inputs, readInputs } from "./github/inputs.ts";
import { appendSummary, Publisher, withdrawComment } from "./github/publish.ts";
import { renderUploadableSarif } from "./github/upload.ts";
import { writeAtomically } from "./project/files.ts";
import { describeFailure } from "./project/options.ts";

const MAX_FAILURE_LENGTH = 2000;

function log(line: string): void {
  process.stdout.write(`${plainLine(line)}\n`);
}

function baseAdvice(verdict: Verdict, { base, commit }: Checkout): string[] {
  if (base.commit === commit)
    return ["The base is the checked-out commit itself, so no commit's changes were checked."];
  if (base.commit !== null) return [];
  const against = verdict.hasBaseline
    ? "against the baseline file"
    : "and there is no baseline file to excuse findings";
  return [`${base.reason}, so this was a full check, ${against}.`];
}

function withCheckoutAdvice(verdict: Verdict, checkout: Checkout): Verdict {
  const notes = checkout.note ? [checkout.note] : [];
  return { ...verdict, advice: [...notes, ...baseAdvice(verdict, checkout), ...verdict.advice] };
}

/** Returns what went wrong, if anything did: like any other report, the file must not cost the verdict. */
function saveSarif(path: string, text: string): string[] {
  try {
    writeAtomically(path, text);
    setOutput("sarif-file", path);
    return [];
  } catch (error) {
    return [`The SARIF file was not written. ${describeFailure(error)}`];
  }
}

async function run(inputs: Inputs, event: Event): Promise<number> {
  const checkout = await inspectCheckout(inputs, event);
  const { base, root, job } = checkout;
  if (job?.tree) log(`The checkout does not hold the pull request, so ${checkout.commit} is read from git`);
  if (base.commit) log(`Comparing with ${base.commit}`);
  const isBranch = !event.pullRequest && !isQueueRef(event);
  const gated = await runGate({ ...inputs.run, job, coverage: isBranch ? "head" : "affected" }, base.commit);
  const verdict = withCheckoutAdvice(gated, checkout);
  process.stdout.write(renderText(verdict, root));

  const fresh = newFindings(verdict).length;
  setOutput("new", fresh);
  setOutput("known", verdict.findings.length - fresh);
  setOutput("fixed", verdict.fixed.length);

  const problems: string[] = [];
  // After a check that did not finish, a later step must find no file to upload.
  const sarif = isFinished(verdict)
    ? renderUploadableSarif(verdict, { root, version, scope: isBranch ? "all" : "new", category: inputs.category.id })
    : null;
  if (sarif) {
    if (sarif.omitted)
      problems.push(`The SARIF file leaves out ${countOf(sarif.omitted, "finding")} to stay within limits.`);
    problems.push(...saveSarif(resolvePath(inputs.run.cwd, inputs.sarifFile), sarif.text));
  }
  await new Publisher(verdict, inputs, event, checkout).publish(sarif?.text ?? null, problems);
  return exitStatus(verdict);
}

export async function main(): Promise<void> {
  let job: [Inputs, Event] | undefined;
  try {
    job = [readInputs(log), readEvent(process.env)];
    process.exitCode = await run(...job);
  } catch (error) {
    process.exitCode = 2;
    const sentence = describeFailure(error);
    const report = `### ❌ Narrowgate: no verdict\n\n${markdownText(shorten(sentence, MAX_FAILURE_LENGTH))}\n`;
    annotateError(plainLine(sentence), { title: "Narrowgate" });
    appendSummary(report);
    if (job) await withdrawComment(...job, report);
  }
}
