/** The ways to get past the gate without fixing anything. They are allowed, and reviewers are told of them. */
import { findSuppressionComments, InputError, type SuppressionComment } from "../../checker/index.ts";
import { countOf, type Loosening } from "../../reporters/verdict.ts";
import { type BaselineEntry, parseBaseline } from "../baseline/baseline-file.ts";
import type { Comparison } from "../baseline/comparison.ts";
import type { Sources } from "../baseline/identity.ts";
import { keyOf, pairOff } from "../baseline/pairing.ts";
import { LineMap } from "../changes/line-map.ts";
import type { Project } from "../project/project.ts";

interface PlacedComment extends SuppressionComment {
  readonly path: string;
  /** The statement that it stands on. */
  readonly code: string;
}

function commentsIn(sources: Sources, paths: readonly string[]): Set<PlacedComment> {
  const place = (path: string, comment: SuppressionComment): PlacedComment => {
    const { line } = comment;
    const column = (sources.linesOf(path)?.[line - 1]?.search(/\S/) ?? 0) + 1;
    const code = comment.isFileLevel
      ? ""
      : sources.mapOf(path).describe({ line, column, endLine: line, endColumn: column }).code;
    return { ...comment, text: comment.text.replace(/\s+/g, ""), path, code };
  };
  return new Set(
    paths.flatMap((path) =>
      findSuppressionComments(sources.readText(path) ?? "").map((comment) => place(path, comment)),
    ),
  );
}

/** A comment that only moved, alone or with its code, is not added. Removing another one does not pay for it. */
function addedComments(project: Project, { base, head, changed, renames }: Comparison): Loosening[] {
  const paths = [...changed].filter((path) => project.workspace.includes(path));
  const added = commentsIn(head, paths);
  if (added.size === 0) return [];
  const diffs = new Map<string, LineMap>();
  const diffOf = (from: string, to: string) => {
    const diff = diffs.get(to) ?? new LineMap(base.linesOf(from) ?? [], head.linesOf(to) ?? []);
    diffs.set(to, diff);
    return diff;
  };
  const pathNow = (old: PlacedComment) => renames.get(old.path) ?? old.path;
  const atSamePlace = (old: PlacedComment, fresh: PlacedComment) => {
    const diff = diffOf(old.path, fresh.path);
    return diff.oldPlaces[old.line] === diff.newPlaces[fresh.line];
  };
  const inFile = (...parts: ("text" | "code")[]) => ({
    oldKey: (old: PlacedComment) => keyOf(pathNow(old), ...parts.map((part) => old[part])),
    newKey: (fresh: PlacedComment) => keyOf(fresh.path, ...parts.map((part) => fresh[part])),
  });
  const anywhere = (comment: PlacedComment) => (comment.isFileLevel ? null : keyOf(comment.text, comment.code));
  pairOff(commentsIn(base, paths), added, [
    { ...inFile("text", "code"), accepts: atSamePlace },
    inFile("text", "code"),
    { ...inFile("text"), accepts: atSamePlace },
    { oldKey: anywhere, newKey: anywhere },
  ]);
  return [false, true].flatMap((isFileLevel) => {
    const places = [...added].filter((comment) => comment.isFileLevel === isFileLevel);
    const noun = isFileLevel ? "file-level ignore comment" : "ignore comment";
    return places.length ? { message: `Adds ${countOf(places.length, noun)}`, places } : [];
  });
}

function baselineGrowth(
  project: Project,
  comparison: Comparison,
  path: string,
  entries: readonly BaselineEntry[],
): Loosening[] {
  const change = comparison.files.find((file) => file.path === path);
  if (!change) return [];
  let earlier: BaselineEntry[] = [];
  try {
    if (change.before)
      earlier = parseBaseline(new TextDecoder().decode(change.before.read()), path, project.workspace.root);
  } catch (error) {
    // An unreadable file at the base accepted nothing.
    if (!(error instanceof InputError)) throw error;
  }
  const added = new Set(entries);
  const key = (entry: BaselineEntry) => keyOf(entry.rule, entry.code, entry.at);
  pairOff(new Set(earlier), added, [{ oldKey: key, newKey: key }]);
  const message = `Adds ${countOf(added.size, "finding")} to the baseline file`;
  return added.size ? [{ message, places: [{ path, line: null }] }] : [];
}

function relaxedSettings(project: Project, comparison: Comparison): Loosening[] {
  if (!comparison.globalChange) return [];
  const { excludedFiles, rules, switches } = project.workspace.relaxationsSince(comparison.baseWorkspace);
  const places = excludedFiles.map((path) => ({ path, line: null }));
  return [
    ...(places.length ? [{ message: `Excludes ${countOf(places.length, "file")} from the check`, places }] : []),
    ...rules.map(({ rule, from, to, files }) => ({
      message: `Relaxes the rule "${rule}" from ${from} to ${to} in ${countOf(files.length, "file")}`,
      places: [],
    })),
    ...switches.map((phrase) => ({ message: `Relaxes the settings: ${phrase}`, places: [] })),
  ];
}

export function findLoosenings(
  project: Project,
  comparison: Comparison,
  baseline: { path: string; entries: readonly BaselineEntry[] } | null,
): Loosening[] {
  return [
    ...addedComments(project, comparison),
    ...(baseline ? baselineGrowth(project, comparison, baseline.path, baseline.entries) : []),
    ...relaxedSettings(project, comparison),
  ];
}
