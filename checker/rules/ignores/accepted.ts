import { peerNamesOf } from "../../findings/problems/index.ts";
import type { Diagnostic } from "../../findings/values/finding.ts";
import type { AcceptedFinding } from "../../settings/values/configuration.ts";
import type { LineIndex } from "../../syntax/text/lines.ts";

/** Leaves out what another checker's baseline accepts. Each entry excuses one diagnostic of its rule at its columns. */
export function withoutAccepted(
  diagnostics: readonly Diagnostic[],
  accepted: readonly AcceptedFinding[],
  lines: LineIndex,
): readonly Diagnostic[] {
  const unused = new Set(accepted);
  const excuse = (diagnostic: Diagnostic, fits: (entry: AcceptedFinding, start: number, end: number) => boolean) => {
    const [start, end] = [diagnostic.start, diagnostic.end].map((offset) => lines.position(offset).column - 1);
    const codes = peerNamesOf(diagnostic.problem.kind, "pyright");
    const entry = [...unused].find((one) => codes.includes(one.code) && fits(one, start, end));
    return entry !== undefined && unused.delete(entry);
  };
  // The two checkers may underline more or less of the same expression.
  return diagnostics
    .filter((one) => !excuse(one, (entry, start, end) => entry.startColumn === start && entry.endColumn === end))
    .filter((one) => !excuse(one, (entry, start, end) => entry.startColumn === start || entry.endColumn === end));
}
