import type { CellPlace } from "../../syntax/notebooks/notebook.ts";
import type { Region } from "../../syntax/text/lines.ts";
import type { Span } from "../../syntax/tree/tree.ts";
import type { RuleName } from "../catalogue/names.ts";
import type { Problem } from "./problem.ts";

/** A place that explains a diagnostic, as an offset into a file's text. */
export interface Remark {
  readonly path: string;
  readonly text: string;
  readonly offset: number;
  readonly message: string;
  /** A step in the history of a narrowed value, rather than a mere reference. */
  readonly isTrail: boolean;
}

/** A one-line edit that resolves a diagnostic. `suggestion` is how it is shown. */
export interface Edit extends Span {
  readonly replacement: string;
}

/** An edit that resolves a diagnostic. `suggestion` is how it is shown. */
export interface Repair extends Edit {
  readonly suggestion: string;
  /** Edits elsewhere in the file that it needs, such as an import. */
  readonly companions?: readonly Edit[];
  /** It is no guess, so it may be applied without asking. */
  readonly isSafe?: boolean;
}

export interface PlacedEdit {
  readonly region: Region;
  readonly replacement: string;
}

/** A repair with positions. Whoever applies it applies its companions too. */
export interface Fix extends PlacedEdit {
  readonly companions?: readonly PlacedEdit[];
  readonly isSafe: boolean;
}

/** All of a fix's edits, from the top of the file down. They do not overlap. */
export function editsOf({ region, replacement, companions = [] }: Fix): PlacedEdit[] {
  const edits = [...companions, { region, replacement }];
  return edits.sort((a, b) => a.region.line - b.region.line || a.region.column - b.region.column);
}

/** What the checker reports, before levels and ignore comments are applied. */
export interface Diagnostic extends Span {
  readonly rule: RuleName;
  readonly problem: Problem;
  remarks: readonly Remark[];
  repair: Repair | null;
  /** Caps the rule's level, as for a missing package where no environment was chosen. */
  ceiling: Severity | null;
}

export function createDiagnostic({ start, end }: Span, problem: Problem): Diagnostic {
  return { start, end, rule: problem.kind.rule, problem, remarks: [], repair: null, ceiling: null };
}

export interface RelatedPlace {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly isTrail: boolean;
}

/** A diagnostic with a severity and a position. Paths are absolute. */
export interface Finding extends Region {
  readonly path: string;
  readonly severity: Severity;
  readonly rule: string;
  /** Which of its rule's problems it is. */
  readonly kind: string;
  /** The printed types and the names that it is about. */
  readonly subjects: readonly string[];
  /** Types and names stand in double quotes, and no message holds a line number or a path. */
  readonly message: string;
  readonly related: readonly RelatedPlace[];
  readonly suggestion: string | null;
  /** Present once the finding has been placed in its notebook's file. */
  readonly inCell?: CellPlace;
  readonly fix: Fix | null;
}

export type Severity = "error" | "warning" | "note";

export type Level = Severity | "off";
