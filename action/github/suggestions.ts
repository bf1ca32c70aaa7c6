/** Verified fixes, as suggested changes in one review. */

import { createHash } from "node:crypto";
import { diffArrays } from "diff";
import type { Finding } from "../../checker/index.ts";
import { editsOf, relativePath } from "../../checker/index.ts";
import { fenceFor } from "../../reporters/escape.ts";
import type { Verdict } from "../../reporters/verdict.ts";
import { countOf, newFindings } from "../../reporters/verdict.ts";
import { splitLines } from "../changes/line-map.ts";
import type { EditedFile } from "../fixes/verify.ts";
import { planFixes } from "../fixes/verify.ts";
import type { RunOptions } from "../project/options.ts";
import { openProject } from "../project/project.ts";
import type { Checkout } from "./checkout.ts";
import type { Client } from "./client.ts";
import { ONCE, sendOnce } from "./client.ts";
import type { Event } from "./event.ts";
import type { HeadPlace } from "./head-lines.ts";

/** More would bury the review, and a later run offers the next ones. */
const MAX_SUGGESTIONS = 50;
const MARKER = /^<!-- narrowgate-suggestion:\w+ -->/;

/** A file's lines in the pull request's diff, which alone can take a comment. */
interface DiffLines {
  readonly added: ReadonlySet<number>;
  readonly shown: ReadonlySet<number>;
}

/** Lines `first` to `last` become `lines`. */
interface Hunk {
  first: number;
  last: number;
  readonly lines: string[];
}

export interface SuggestionSource {
  readonly verdict: Verdict;
  readonly checkout: Checkout;
  readonly inHead: HeadPlace;
  readonly run: RunOptions;
}

function readPatch(patch: string): DiffLines {
  const [added, shown] = [new Set<number>(), new Set<number>()];
  let line = 0;
  for (const text of patch.split("\n")) {
    if (text.startsWith("@@")) line = Number(/\+(\d+)/.exec(text)?.[1]);
    if (text.startsWith("+")) added.add(line);
    if (/^[+ ]/.test(text)) shown.add(line++);
  }
  return { added, shown };
}

/** A suggestion replaces whole lines, so an insertion takes in the line after it. */
function hunksOf({ before, after }: EditedFile): Hunk[] {
  const original = splitLines(before);
  const hunks: Hunk[] = [];
  let line = 1;
  for (const { added, removed, value } of diffArrays(original, splitLines(after))) {
    if ((added || removed) && hunks.at(-1)?.last !== line - 1) hunks.push({ first: line, last: line - 1, lines: [] });
    if (added) hunks[hunks.length - 1].lines.push(...value);
    else line += value.length;
    if (removed) hunks[hunks.length - 1].last = line - 1;
  }
  return hunks.map((hunk) =>
    hunk.last < hunk.first ? { ...hunk, last: hunk.first, lines: [...hunk.lines, original[hunk.first - 1]] } : hunk,
  );
}

/** A comment's marker names the change and not its line, so a push that moves it does not repeat it. */
function markersOf(file: EditedFile, name: string, hunks: readonly Hunk[]): string[] {
  const original = splitLines(file.before);
  const changes = hunks.map(({ first, last, lines }) => JSON.stringify([name, original.slice(first - 1, last), lines]));
  return changes.map((change, index) => {
    const earlier = changes.slice(0, index).filter((other) => other === change).length;
    const digest = createHash("sha256")
      .update(change + earlier)
      .digest("hex");
    return `<!-- narrowgate-suggestion:${digest.slice(0, 20)} -->`;
  });
}

function bodyOf(marker: string, { lines }: Hunk): string {
  const fence = fenceFor(lines.join("\n"), 3);
  return [marker, `${fence}suggestion`, ...lines, fence].join("\n");
}

function commentsFor({ verdict, checkout, inHead, run }: SuggestionSource, diff: ReadonlyMap<string, DiffLines>) {
  const placeIn = (part: keyof DiffLines, path: string, line: number) => {
    const place = inHead(path, line);
    const name = place && relativePath(checkout.root, place.path);
    return place && name && diff.get(name)?.[part].has(place.line) ? { name, line: place.line } : null;
  };
  const isOnOwnLine = ({ path, line, fix }: Finding) =>
    fix && placeIn("added", path, line) && editsOf(fix).every(({ region }) => placeIn("shown", path, region.line));
  const project = openProject({ ...run, job: checkout.job });
  const { files } = planFixes(project, newFindings(verdict).filter(isOnOwnLine), verdict.findings);
  return files.flatMap((file) => {
    const hunks = hunksOf(file);
    const markers = markersOf(file, relativePath(checkout.root, file.path), hunks);
    const comments = hunks.flatMap((hunk, index) => {
      const [start, end] = [hunk.first, hunk.last].map((line) => placeIn("shown", file.path, line));
      if (!start || !end || end.line - start.line !== hunk.last - hunk.first) return [];
      const range = start.line < end.line ? { start_line: start.line, start_side: "RIGHT" } : {};
      return { path: end.name, line: end.line, side: "RIGHT", ...range, body: bodyOf(markers[index], hunk) };
    });
    // A file's edits were checked together.
    return comments.length === hunks.length ? comments : [];
  });
}

export async function postSuggestions(
  client: Client,
  event: Event,
  pullRequest: number,
  source: SuggestionSource,
): Promise<void> {
  const request = { owner: event.owner, repo: event.repo, pull_number: pullRequest };
  const files = await client.paginate(client.rest.pulls.listFiles, { ...request, per_page: 100 });
  const all = commentsFor(source, new Map(files.map(({ filename, patch }) => [filename, readPatch(patch ?? "")])));
  if (all.length === 0) return;
  const unposted = async () => {
    const earlier = await client.paginate(client.rest.pulls.listReviewComments, { ...request, per_page: 100 });
    const posted = new Set(earlier.map(({ body }) => MARKER.exec(body)?.[0]));
    return all.filter(({ body }) => !posted.has(MARKER.exec(body)?.[0]));
  };
  const comments = (await unposted()).slice(0, MAX_SUGGESTIONS);
  if (comments.length === 0) return;
  const review = {
    commit_id: source.checkout.headCommit,
    event: "COMMENT" as const,
    body: `Narrowgate suggests ${countOf(comments.length, "change")}. Those in one file were checked together, so apply them together.`,
    comments,
  };
  await sendOnce(
    async () => Boolean(await client.rest.pulls.createReview({ ...request, ...review, request: ONCE })),
    async () => ((await unposted()).includes(comments[0]) ? undefined : true),
  );
}
