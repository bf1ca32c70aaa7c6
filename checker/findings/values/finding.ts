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
export interface Repair extends Span {
  readonly suggestion: string;
  readonly replacement: string;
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
  readonly fix: { readonly region: Region; readonly replacement: string } | null;
}

export type Severity = "error" | "warning" | "note";

export type Level = Severity | "off";
