import type { Severity } from "../../checker/index.ts";

/** Columns start at 0, in the unit that the report names. */
export interface ForeignFinding {
  readonly path: string;
  readonly line: number;
  readonly column: number | null;
  readonly endLine: number | null;
  readonly endColumn: number | null;
  readonly severity: Severity;
  readonly rule: string;
  message: string;
}

/** Another checker's output. */
export interface ForeignReport {
  readonly checker: "mypy" | "pyright" | "ty" | "pyrefly";
  readonly findings: readonly ForeignFinding[];
  readonly filesChecked: number | null;
}

/** Output that gives no verdict. The message completes "The results in FILE ...". */
export class UnusableReport extends Error {}

export function crashed(checker: string, evidence: string): UnusableReport {
  const quoted = evidence.trim().split("\n")[0].slice(0, 200);
  return new UnusableReport(`show that ${checker} did not finish (${quoted}); fix that and run it again`);
}

/** Reads a field of parsed JSON, whatever its shape turns out to be. */
export function field(value: unknown, ...path: readonly string[]): unknown {
  return path.reduce((inner, key) => (inner as Record<string, unknown> | null | undefined)?.[key], value);
}

export function textField(value: unknown, ...path: readonly string[]): string {
  const text = field(value, ...path);
  if (typeof text === "string") return text;
  throw new UnusableReport(`have a finding without "${path.join(".")}"; pass the checker's output unchanged`);
}

/** A position plus `shift`, or null where the checker gives none. */
export function positionField(value: unknown, shift: number, ...path: readonly string[]): number | null {
  const position = field(value, ...path);
  return typeof position === "number" && Number.isInteger(position) && position + shift >= 0 ? position + shift : null;
}

export function severityOf(word: string): Severity {
  if (/^(?:warn|warning|minor)$/.test(word)) return "warning";
  return /^(?:note|info|information|hint|ignore)$/.test(word) ? "note" : "error";
}
