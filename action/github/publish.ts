import { appendFileSync } from "node:fs";
import { warning } from "@actions/core";
import type { CoverageReport } from "../../reporters/coverage-report.ts";
import { hasCoverageNews } from "../../reporters/coverage-report.ts";
import { renderCoverageMarkdown } from "../../reporters/coverage-summaries.ts";
import { plainLine, shorten } from "../../reporters/escape.ts";
import { renderMarkdown } from "../../reporters/markdown.ts";
import {
  countOf,
  exitStatus,
  hasNews,
  headline,
  isFinished,
  newFindings,
  type Verdict,
} from "../../reporters/verdict.ts";
import { runCoverage } from "../coverage/measure.ts";
import { hasSafeFix } from "../fixes/verify.ts";
import { describeFailure } from "../project/options.ts";
import {
  annotationsOf,
  type CheckRun,
  printAnnotations,
  replaceFailedCheckRuns,
  sendCheckRun,
  withinCommandLimit,
} from "./annotate.ts";
import { type Checkout, linker } from "./checkout.ts";
import { type Client, createClient, explainRefusal, lacksPermission } from "./client.ts";
import { MAX_COMMENT_BYTES, postComment } from "./comment.ts";
import { type Event, isQueueRef } from "./event.ts";
import { type HeadPlace, SAME_PLACE } from "./head-lines.ts";
import type { Inputs } from "./inputs.ts";
import { postSuggestions } from "./suggestions.ts";
import { uploadSarif } from "./upload.ts";

/** The runner drops a summary of more than 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;
const MAX_CHECK_NAME = 200;

export function appendSummary(markdown: string): void {
  try {
    if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, markdown);
  } catch (error) {
    warning(plainLine(`The job summary could not be written (${(error as NodeJS.ErrnoException).code}).`));
  }
}

/** After a run without a verdict, an earlier comment must not go on stating one. */
export async function withdrawComment(
  { comment, token, category }: Inputs,
  event: Event,
  report: string,
): Promise<void> {
  if (!comment || !token || !event.pullRequest) return;
  const update = { pullRequest: event.pullRequest.number, category, report, hasNews: false };
  await postComment(createClient(token, event), event, update).catch((error) =>
    warning(plainLine(`The comment was not updated: ${explainRefusal(error, "pull-requests: write", event)}.`)),
  );
}

/** Delivers a verdict by every route that is open. A route that fails is reported, and changes nothing else. */
export class Publisher {
  private readonly problems: string[] = [];
  private inHead: HeadPlace | null = null;
  private client: Client | undefined;
  private coverage: CoverageReport | null = null;

  constructor(
    private readonly verdict: Verdict,
    private readonly inputs: Inputs,
    private readonly event: Event,
    private readonly checkout: Checkout,
  ) {}

  async publish(sarif: string | null, earlierProblems: readonly string[]): Promise<void> {
    const { verdict, inputs, event } = this;
    this.problems.push(...earlierProblems);
    // First, since the runner keeps only ten warnings.
    for (const sentence of verdict.warnings) warning(plainLine(sentence));
    if (inputs.coverage) await this.measureCoverage();
    const isNews = hasNews(verdict) || (this.coverage !== null && hasCoverageNews(this.coverage));
    try {
      if (isNews) this.inHead = await this.checkout.placesInHead(verdict);
    } catch (error) {
      this.problems.push(`Annotations may be on the wrong lines, because ${describeFailure(error)}.`);
    }
    await this.clearEarlierFailure();
    if (inputs.annotations) await this.annotate();
    if (inputs.uploadSarif && sarif) await this.upload(sarif);
    const pullRequest = event.pullRequest?.number;
    if (inputs.suggestions && pullRequest) await this.suggest(pullRequest);
    if (inputs.comment && pullRequest && (inputs.token || isNews)) {
      const comment = {
        pullRequest,
        category: inputs.category,
        report: this.markdown(MAX_COMMENT_BYTES),
        hasNews: isNews,
      };
      await this.attempt("The comment was not posted", "pull-requests: write", (client) =>
        postComment(client, event, comment),
      );
    }
    for (const problem of this.problems) warning(plainLine(problem));
    appendSummary(this.markdown(MAX_SUMMARY_BYTES));
  }

  private async measureCoverage(): Promise<void> {
    const { job, base } = this.checkout;
    try {
      this.coverage = await runCoverage({ ...this.inputs.run, job, log: () => {} }, base.commit, { isPublic: false });
    } catch (error) {
      this.problems.push(`Type coverage was not measured. ${describeFailure(error)}`);
    }
  }

  private markdown(maxBytes: number): string {
    const { verdict, event, checkout, coverage } = this;
    const places = { root: checkout.root, linkTo: linker(event, checkout, this.inHead) };
    const appendix = coverage ? renderCoverageMarkdown(coverage, places) : undefined;
    return renderMarkdown(
      { ...verdict, advice: [...verdict.advice, ...this.problems] },
      { ...places, maxBytes, label: this.inputs.category.label, appendix },
    );
  }

  private async attempt(failure: string, permission: string, send: (client: Client) => Promise<void>): Promise<void> {
    if (!this.inputs.token) {
      this.problems.push(`${failure}: the input "github-token" is empty.`);
      return;
    }
    try {
      this.client ??= createClient(this.inputs.token, this.event);
      await send(this.client);
    } catch (error) {
      const reason = explainRefusal(error, permission, this.event).replaceAll(this.inputs.token, "***");
      this.problems.push(`${failure}: ${reason}.`);
    }
  }

  private checkRun(): CheckRun {
    const { label } = this.inputs.category;
    return {
      name: shorten(label ? `Narrowgate (${label})` : "Narrowgate", MAX_CHECK_NAME),
      commit: this.checkout.headCommit,
      title: headline(this.verdict),
      summary: this.markdown(MAX_COMMENT_BYTES),
      hasFailed: exitStatus(this.verdict) !== 0,
    };
  }

  private async clearEarlierFailure(): Promise<void> {
    if (!this.inputs.token || !this.checkout.headCommit || exitStatus(this.verdict) !== 0) return;
    await this.attempt("A check run that failed earlier may still be shown", "checks: write", (client) =>
      replaceFailedCheckRuns(client, this.event, this.checkRun()).catch((error) => {
        // A job without the permission made no check run.
        if (!lacksPermission(error)) throw error;
      }),
    );
  }

  private async annotate(): Promise<void> {
    const { verdict, checkout } = this;
    const annotations = annotationsOf(verdict, checkout.root, this.inHead ?? SAME_PLACE);
    let sent = 0;
    if (withinCommandLimit(annotations).length < annotations.length) {
      await this.attempt("The check run for more than ten annotations was not completed", "checks: write", (client) =>
        sendCheckRun(client, this.event, this.checkRun(), annotations, (count) => {
          sent = count;
        }),
      );
    }
    const printed = withinCommandLimit(annotations.slice(sent));
    printAnnotations(printed);
    const missing = newFindings(verdict).length - sent - printed.length;
    if (missing)
      this.problems.push(`No annotation was made for ${countOf(missing, "finding")}; the job's log has them all.`);
  }

  private async suggest(pullRequest: number): Promise<void> {
    const { verdict, checkout, inHead, inputs } = this;
    // Without the head's own line numbers, a suggestion could replace the wrong code.
    if (!inHead || !isFinished(verdict) || !newFindings(verdict).some(hasSafeFix)) return;
    await this.attempt("The fixes were not suggested", "pull-requests: write", (client) =>
      postSuggestions(client, this.event, pullRequest, { verdict, checkout, inHead, run: inputs.run }),
    );
  }

  private async upload(text: string): Promise<void> {
    const { event, checkout } = this;
    if (isQueueRef(event)) {
      this.inputs.run.log("The SARIF file is not uploaded for a merge queue.");
      return;
    }
    await this.attempt("The SARIF file was not uploaded", "security-events: write", async (client) => {
      const problem = await uploadSarif(client, event, { text, commit: checkout.commit, ref: checkout.ref });
      if (problem) this.problems.push(problem);
    });
  }
}
