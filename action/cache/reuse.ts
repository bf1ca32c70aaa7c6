/**
 * Which of an earlier run's findings still hold. Since then the project's own modules may have been edited, and the
 * gate's analysis says what that can affect. Anything else that the run read must be as it was.
 */

import { analyzeImpact, directivesIn, type Finding, OverlayFileSystem } from "../../checker/index.ts";
import type { RecordedProject } from "../project/project.ts";
import { digestOf, fileQuestion, Recording } from "../project/recording.ts";
import type { Snapshot } from "./entries.ts";

export interface Reuse {
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
  readonly isUnchanged: boolean;
}

/** For each module that differs, what it held then; null if it is new. The whole is null if that cannot be told. */
function undoEdits(
  snapshot: Snapshot,
  { recording, top }: RecordedProject,
  files: readonly string[],
): Map<string, Uint8Array | null> | null {
  const earlier = new Map<string, Uint8Array | null>();
  for (const [path, content] of snapshot.sources) {
    const digest = snapshot.reads.get(fileQuestion(path));
    if (recording.answerTo(fileQuestion(path), top) === digest) continue;
    if (digestOf(content) !== digest) return null;
    earlier.set(path, content);
  }
  const [before, after] = [new Set(snapshot.files), new Set(files)];
  for (const path of files) if (!before.has(path)) earlier.set(path, null);
  // A file that is still there and no longer checked is a change of settings.
  return snapshot.files.every((path) => after.has(path) || recording.readFile(path) === null) ? earlier : null;
}

export function findReusable(snapshot: Snapshot, project: RecordedProject, files: readonly string[]): Reuse | null {
  const { recording, workspace, top } = project;
  const edits = undoEdits(snapshot, project, files);
  if (edits === null) return null;
  const overlay = new OverlayFileSystem(recording);
  for (const [path, content] of edits) overlay.set(path, content);
  const asItWas = new Recording(overlay, recording.variables);
  for (const [question, answer] of snapshot.reads) {
    const isUntouchedFile = question.startsWith("file ") && !edits.has(question.slice("file ".length));
    if ((isUntouchedFile ? recording : asItWas).answerTo(question, top) !== answer) return null;
  }
  if (edits.size === 0) return { findings: snapshot.findings, isUnchanged: true };

  const earlier = project.reopen(overlay);
  // The gate holds both sides to the head's directives, so its analysis does not follow a change of them.
  const keepsDirectives = (path: string) => {
    const [before, after] = [earlier, workspace].map((side) => side.readText(path));
    return before === null || after === null || directivesIn(before).join("\n") === directivesIn(after).join("\n");
  };
  if (![...edits.keys()].every(keepsDirectives)) return null;
  const impact = analyzeImpact(workspace, earlier, [...edits.keys()], files);
  const affected = new Set([...impact.affected, ...edits.keys()]);
  const mayReadOtherwise = ({ related }: Finding) => !impact.keepsNames || related.some(({ path }) => edits.has(path));
  const kept = [...snapshot.findings].filter(
    ([path, findings]) => !affected.has(path) && !findings.some(mayReadOtherwise),
  );
  return { findings: new Map(kept), isUnchanged: false };
}
