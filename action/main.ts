import { error as annotateError, setOutput } from "@actions/core";
import { resolvePath } from "../checker/index.ts";
import { version } from "../package.json";
import { markdownText, plainLine, shorten } from "../reporters/escape.ts";
import { renderText } from "../reporters/text.ts";
import { countOf, exitStatus, isFinished, newFindings, type Verdict } from "../reporters/verdict.ts";
import { writeAtomically } from "./files.ts";
import { runGate } from "./gate.ts";
import { type Checkout, inspectCheckout } from "./github/checkout.ts";
import { type Event, isQueueRef, readEvent } from "./github/event.ts";
import { type Inputs, readInputs } from "./github/inputs.ts";
import { appendSummary, Publisher, withdrawComment } from "./github/publish.ts";
import { renderUploadableSarif } from "./github/upload.ts";
import { describeFailure } from "./options.ts";

const MAX_FAILURE_LENGTH = 2000;

function log(line: string): void {
  process.stdout.write(`${plainLine(line)}\n`);
}

function withBaseAdvice(verdict: Verdict, { base }: Checkout): Verdict {
  if (base.commit !== null) return verdict;
  const against = verdict.hasBaseline
    ? "against the baseline file"
    : "and there is no baseline file to excuse findings";
  return { ...verdict, advice: [`${base.reason}, so this was a full check, ${against}.`, ...verdict.advice] };
}

async function run(inputs: Inputs, event: Event): Promise<number> {
  const checkout = await inspectCheckout(inputs, event);
  const { base, root } = checkout;
  if (base.commit) log(`Comparing with ${base.commit}`);
  const isBranch = !event.pullRequest && !isQueueRef(event);
  const gated = await runGate({ ...inputs.run, coverage: isBranch ? "head" : "affected" }, base.commit);
  const verdict = withBaseAdvice(gated, checkout);
  process.stdout.write(renderText(verdict, root, false));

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
    const path = resolvePath(inputs.run.cwd, inputs.sarifFile);
    writeAtomically(path, sarif.text);
    setOutput("sarif-file", path);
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
