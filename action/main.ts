import { error as annotateError, setOutput } from "@actions/core";
import { relativePath, resolvePath } from "../checker/index.ts";
import { version } from "../package.json";
import { markdownText, plainLine } from "../reporters/escape.ts";
import { renderText } from "../reporters/text.ts";
import { countOf, exitStatus, isFinished, newFindings, type Verdict } from "../reporters/verdict.ts";
import { writeAtomically } from "./files.ts";
import { runGate } from "./gate.ts";
import { type Checkout, inspectCheckout } from "./github/checkout.ts";
import { isQueueRef, readEvent } from "./github/event.ts";
import { type Inputs, readInputs } from "./github/inputs.ts";
import { appendSummary, Publisher } from "./github/publish.ts";
import { renderUploadableSarif } from "./github/upload.ts";
import { describeFailure } from "./options.ts";

function log(line: string): void {
  process.stdout.write(`${plainLine(line)}\n`);
}

/** Made from what the workflow says and never from the checked code, so that a pull request cannot change it. */
function categoryOf({ run, category }: Inputs, checkout: Checkout, checker: string) {
  const folder = relativePath(checkout.root, run.cwd);
  const label =
    category ?? [folder, run.pythonVersion, run.pythonPlatform, run.results && checker].filter(Boolean).join("/");
  return { id: category ?? ["narrowgate", label].filter(Boolean).join("/"), label: label || undefined };
}

function withBaseAdvice(verdict: Verdict, { base }: Checkout): Verdict {
  if (base.commit !== null) return verdict;
  const against = verdict.hasBaseline
    ? "against the baseline file"
    : "and there is no baseline file to excuse findings";
  return { ...verdict, advice: [`${base.reason}, so this was a full check, ${against}.`, ...verdict.advice] };
}

async function run(): Promise<number> {
  const inputs = readInputs(log);
  const event = readEvent(process.env);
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

  const category = categoryOf(inputs, checkout, verdict.checker);
  const problems: string[] = [];
  // After a check that did not finish, a later step must find no file to upload.
  const sarif = isFinished(verdict)
    ? renderUploadableSarif(verdict, { root, version, scope: isBranch ? "all" : "new", category: category.id })
    : null;
  if (sarif) {
    if (sarif.omitted)
      problems.push(`The SARIF file leaves out ${countOf(sarif.omitted, "finding")} to stay within limits.`);
    const path = resolvePath(inputs.run.cwd, inputs.sarifFile);
    writeAtomically(path, sarif.text);
    setOutput("sarif-file", path);
  }
  await new Publisher(verdict, inputs, event, checkout, category).publish(sarif?.text ?? null, problems);
  return exitStatus(verdict);
}

export async function main(): Promise<void> {
  try {
    process.exitCode = await run();
  } catch (error) {
    const sentence = describeFailure(error);
    annotateError(plainLine(sentence), { title: "Narrowgate" });
    appendSummary(`### ❌ Narrowgate: no verdict\n\n${markdownText(sentence)}\n`);
    process.exitCode = 2;
  }
}
