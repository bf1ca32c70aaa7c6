/** What CPython's compiler refuses in the patterns of a `match`. */

import { forEachPattern } from "../tree/children.ts";
import { type Expression, type MatchCase, type NameNode, type Pattern, type Span, Syntax } from "../tree/tree.ts";

type Report = (message: string, span: Span) => void;

export function checkCases(cases: readonly MatchCase[], report: Report): void {
  for (const matchCase of cases) {
    const { pattern, guard } = matchCase;
    if (!guard && matchCase !== cases.at(-1) && isIrrefutable(pattern)) {
      report("This pattern matches everything, so it must be the last case", pattern);
    }
    reportRepeats(capturedNames(pattern, report), (id) => `The pattern captures "${id}" twice`, report);
    forEachPattern(pattern, (part) => checkKeys(part, report));
  }
}

function isIrrefutable(pattern: Pattern): boolean {
  if (pattern.kind === Syntax.OrPattern) return pattern.alternatives.some(isIrrefutable);
  return pattern.kind === Syntax.CapturePattern && (!pattern.pattern || isIrrefutable(pattern.pattern));
}

function reportRepeats(names: readonly NameNode[], describe: (id: string) => string, report: Report): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name.id)) report(describe(name.id), name);
    seen.add(name.id);
  }
}

/** Checks the alternatives of or-patterns on the way, since they must agree on their names. */
function capturedNames(pattern: Pattern, report: Report): NameNode[] {
  const within = (parts: readonly (Pattern | null)[], own: NameNode | null = null): NameNode[] =>
    parts.flatMap((part) => (part ? capturedNames(part, report) : [])).concat(own ?? []);
  switch (pattern.kind) {
    case Syntax.ValuePattern:
      return [];
    case Syntax.CapturePattern:
      return within([pattern.pattern], pattern.name);
    case Syntax.StarPattern:
      return within([], pattern.name);
    case Syntax.SequencePattern:
      return within(pattern.items);
    case Syntax.MappingPattern:
      return within(
        pattern.entries.map((entry) => entry.pattern),
        pattern.rest,
      );
    case Syntax.ClassPattern:
      return within([...pattern.positional, ...pattern.keywords.map((keyword) => keyword.pattern)]);
    case Syntax.OrPattern: {
      const captures = pattern.alternatives.map((alternative) => capturedNames(alternative, report));
      const spellings = new Set(
        captures.map((names) =>
          names
            .map((name) => name.id)
            .sort()
            .join(),
        ),
      );
      const early = pattern.alternatives.slice(0, -1).find(isIrrefutable);
      if (early) report("This pattern matches everything, so it must be the last alternative", early);
      else if (spellings.size > 1) report("Every alternative must capture the same names", pattern);
      return captures[0];
    }
  }
}

function checkKeys(pattern: Pattern, report: Report): void {
  if (pattern.kind === Syntax.ClassPattern) {
    const names = pattern.keywords.map((keyword) => keyword.name);
    reportRepeats(names, (id) => `Attribute "${id}" is repeated in the pattern`, report);
  } else if (pattern.kind === Syntax.MappingPattern) {
    const seen = new Set<string | null>();
    for (const { key } of pattern.entries) {
      const identity = identityOfLiteral(key);
      if (identity !== null && seen.has(identity)) report("This key is repeated in the pattern", key);
      seen.add(identity);
    }
  }
}

function identityOfLiteral(key: Expression): string | null {
  if (key.kind === Syntax.String) return `${key.isBytes ? "b" : ""}"${key.value}`;
  if (key.kind === Syntax.Number) return `${key.value}${key.form === "complex" ? "j" : ""}`;
  return key.kind === Syntax.Constant ? key.value : null;
}
