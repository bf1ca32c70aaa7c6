import { completeParse, parseModule } from "../../../checker/syntax/parser/parser.ts";
import { Syntax } from "../../../checker/syntax/tree/tree.ts";
import { findCompileErrors } from "../../../checker/syntax/validity/validity.ts";

export function parseFully(text) {
  const parsed = parseModule(text);
  completeParse(parsed);
  return parsed;
}

/** What the newest Python would refuse. */
export function errorsIn(text) {
  const parsed = parseFully(text);
  return [...parsed.problems.filter((problem) => problem.validFrom === null), ...findCompileErrors(parsed)];
}

/** A tree as plain data, with every body read and kinds by name. */
export function plain(value, keepsSpans = true) {
  if (Array.isArray(value)) return value.map((item) => plain(item, keepsSpans));
  if (typeof value !== "object" || value === null) return value;
  const copy = {};
  for (const key of "statements" in value ? ["start", "end", "statements"] : Object.keys(value)) {
    if (key === "kind") copy.kind = Syntax[value.kind];
    else if (keepsSpans || (key !== "start" && key !== "end")) copy[key] = plain(value[key], keepsSpans);
  }
  return copy;
}

/** Visits everything in a plain tree that has a span. */
export function forEachSpan(value, visit) {
  if (typeof value !== "object" || value === null) return;
  if (value.start !== undefined) visit(value);
  for (const child of Object.values(value)) forEachSpan(child, visit);
}
