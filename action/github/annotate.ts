import { randomUUID } from "node:crypto";
import { isInside } from "../../checker/index.ts";
import { type Annotation, annotationOf, workflowCommand } from "../../reporters/annotations.ts";
import { byImportance, newFindings, type Verdict } from "../../reporters/verdict.ts";
import { type Client, ONCE, sendOnce } from "./client.ts";
import type { Event } from "./event.ts";
import type { HeadPlace } from "./head-lines.ts";

/** The runner keeps this many annotations of each level from one step, and drops the rest without a word. */
const COMMANDS_PER_LEVEL = 10;
const ANNOTATIONS_PER_REQUEST = 50;
/** Twenty requests: well within the limits on creating content, and more than anyone reads. */
const MAX_ANNOTATIONS = 1000;

/** The new findings at their places in the pull request's head, the most important first. */
export function annotationsOf(verdict: Verdict, root: string, inHead: HeadPlace): Annotation[] {
  return byImportance(newFindings(verdict)).flatMap((finding) => {
    const start = inHead(finding.path, finding.line);
    if (!start || !isInside(root, start.path)) return [];
    const end = inHead(finding.path, finding.endLine)?.line;
    const move = <Place extends { path: string; line: number }>(place: Place) => ({
      ...place,
      ...inHead(place.path, place.line),
    });
    const { cause, related } = finding;
    const moved = {
      ...finding,
      ...start,
      related: related.map(move),
      cause: cause && !cause.isAtBase ? move(cause) : cause,
    };
    const annotation = annotationOf({ ...moved, endLine: end ?? start.line }, verdict.checker, root);
    return end ? annotation : { ...annotation, columns: null };
  });
}

/** The annotations that workflow commands can show. */
export function withinCommandLimit(annotations: readonly Annotation[]): Annotation[] {
  const counts = { error: 0, warning: 0, notice: 0 };
  return annotations.filter(({ level }) => ++counts[level] <= COMMANDS_PER_LEVEL);
}

export function printAnnotations(annotations: readonly Annotation[]): void {
  process.stdout.write(annotations.map(workflowCommand).join(""));
}

export interface CheckRun {
  readonly name: string;
  readonly commit: string;
  readonly title: string;
  readonly summary: string;
  readonly hasFailed: boolean;
}

function forChecksApi({ level, path, line, endLine, columns, title, message }: Annotation) {
  return {
    path,
    start_line: line,
    end_line: endLine,
    ...(columns && { start_column: columns.start, end_column: columns.end }),
    annotation_level: level === "error" ? ("failure" as const) : level,
    title,
    message,
  };
}

/**
 * A check run stays on its commit, so one that an earlier attempt failed would go on contradicting a pass. Annotations
 * cannot be taken out of it, so a new run of the same name takes its place.
 */
export async function replaceFailedCheckRuns(client: Client, event: Event, run: CheckRun): Promise<void> {
  const repository = { owner: event.owner, repo: event.repo };
  const { data } = await client.rest.checks.listForRef({
    ...repository,
    ref: run.commit,
    check_name: run.name,
    request: ONCE,
  });
  const failed = data.check_runs.filter(({ name, conclusion }) => name === run.name && conclusion === "failure");
  if (failed.length === 0) return;
  const outcome = {
    ...repository,
    conclusion: "success" as const,
    output: { title: run.title, summary: run.summary, annotations: [] },
  };
  // The earlier run may belong to another check suite, where a new one would not hide it.
  for (const { id } of failed) await client.rest.checks.update({ ...outcome, check_run_id: id });
  await client.rest.checks.create({ ...outcome, name: run.name, head_sha: run.commit, status: "completed" });
}

/** Sends annotations in a check run, telling `onSent` how many have arrived. Each request appends, so none is repeated. */
export async function sendCheckRun(
  client: Client,
  event: Event,
  run: CheckRun,
  annotations: readonly Annotation[],
  onSent: (count: number) => void,
): Promise<void> {
  const repository = { owner: event.owner, repo: event.repo };
  const outputFor = (from: number) => ({
    title: run.title,
    summary: run.summary,
    annotations: annotations.slice(from, from + ANNOTATIONS_PER_REQUEST).map(forChecksApi),
  });
  const externalId = randomUUID();
  const id = await sendOnce(
    async () => {
      // Complete from the start, so that a later failure cannot leave it running for ever.
      const { data } = await client.rest.checks.create({
        ...repository,
        name: run.name,
        head_sha: run.commit,
        external_id: externalId,
        status: "completed",
        conclusion: run.hasFailed ? "failure" : "neutral",
        output: outputFor(0),
        request: ONCE,
      });
      return data.id;
    },
    async () => {
      const { data } = await client.rest.checks.listForRef({ ...repository, ref: run.commit, check_name: run.name });
      return data.check_runs.find((candidate) => candidate.external_id === externalId)?.id;
    },
  );
  const total = Math.min(annotations.length, MAX_ANNOTATIONS);
  for (let sent = ANNOTATIONS_PER_REQUEST; sent < total; sent += ANNOTATIONS_PER_REQUEST) {
    onSent(sent);
    const target = { ...repository, check_run_id: id };
    await sendOnce(
      async () => (await client.rest.checks.update({ ...target, output: outputFor(sent), request: ONCE })).data.id,
      async () => ((await client.rest.checks.get(target)).data.output.annotations_count > sent ? id : undefined),
    );
  }
  onSent(total);
}
