import { forEachCapture } from "../binding/targets.ts";
import { assignName } from "../expressions/assignments.ts";
import { infer } from "../expressions/expressions.ts";
import { Problems } from "../findings/problems/index.ts";
import { joinTypes, mergeFlows } from "../narrowing/flow/merge.ts";
import { isRebound } from "../narrowing/flow/related.ts";
import { Branch, impliedElse } from "../narrowing/flow/split.ts";
import { inferCondition } from "../narrowing/guards/conditions.ts";
import { takesApart, uncovered } from "../narrowing/patterns/coverage.ts";
import { flowAfterPattern, Matcher } from "../narrowing/patterns/patterns.ts";
import type { Context } from "../program/context.ts";
import { unreachableFlow } from "../program/flow-state.ts";
import { findReference } from "../program/references.ts";
import { checks } from "../program/wiring.ts";
import { isIrrefutable } from "../syntax/tree/forms.ts";
import type { MatchNode, NameNode, Pattern } from "../syntax/tree/tree.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { unionOf } from "../types/unions.ts";
import { Arms } from "./arms.ts";
import { walkBlock } from "./statements.ts";

export function walkMatch(cx: Context, node: MatchNode): void {
  if (cx.slice !== null && !cx.slice.evaluates(node)) {
    walkCasesOnly(cx, node);
    return;
  }
  const { subject } = node;
  let type = infer(cx, subject);
  const entry = cx.flow;
  const arms = new Arms(cx);
  let isSubjectIntact = true;
  for (const [index, { pattern, guard, body }] of node.cases.entries()) {
    const { flow: before, clock } = cx;
    if (!before.isReachable) {
      if (cx.isChecking && type.kind === Kind.Never && entry.isReachable) checks.patternExcluded(cx, pattern, type);
      walkBlock(cx, body);
      continue;
    }
    const matcher = new Matcher(cx);
    const { matched, rest: unmatchedType } = matcher.match(pattern, type);
    if (cx.isChecking && matched.kind === Kind.Never) checks.patternExcluded(cx, pattern, type);
    const rest = afterCases(cx, node, index, unmatchedType);
    const narrowed = (left: Type, { holds }: { holds: boolean }) =>
      flowAfterPattern(new Branch(cx, before, pattern, holds), isSubjectIntact ? subject : null, type, left);
    let unmatched = isIrrefutable(pattern) ? unreachableFlow : narrowed(rest, { holds: false });
    cx.flow = narrowed(matched, { holds: true });
    bindCaptures(cx, pattern, matcher.captures);
    if (guard !== null && cx.flow.isReachable) {
      const { whenTrue, whenFalse } = inferCondition(cx, guard);
      const reference = findReference(cx, subject);
      isSubjectIntact &&= reference === undefined || !isRebound(cx, reference.slot, whenFalse, before, clock);
      const declined = (isSubjectIntact && reference && whenFalse.get(reference.slot)?.type) || matched;
      if (whenFalse.isReachable) unmatched = mergeFlows(cx, [unmatched, whenFalse]);
      if (!whenFalse.isReachable) type = rest;
      else if (declined !== matched) type = joinTypes([rest, declined]);
      cx.flow = whenTrue;
    } else type = rest;
    arms.walk(cx.flow, () => walkBlock(cx, body));
    cx.flow = unmatched;
  }
  const fallen = impliedElse(cx, entry, cx.flow);
  if (fallen.isReachable && type.kind !== Kind.Never && cx.wants("exhaustive-match")) {
    cx.report(subject, Problems.unhandledCases(type));
  }
  cx.flow = fallen;
  arms.join();
}

/** What the cases up to one leave between them. That matters only at the end, and to a case that takes the rest. */
function afterCases(cx: Context, { cases }: MatchNode, index: number, rest: Type): Type {
  const next = cases.at(index + 1);
  if (rest.kind === Kind.Never || cases[index].guard !== null || (next && !isIrrefutable(next.pattern))) return rest;
  const patterns = cases.slice(0, index + 1).flatMap(({ pattern, guard }) => (guard === null ? [pattern] : []));
  return patterns.length > 1 && patterns.some(takesApart) ? uncovered(cx, patterns, rest) : rest;
}

/** In a slice that needs nothing from the subject or the patterns. */
function walkCasesOnly(cx: Context, { cases }: MatchNode): void {
  const entry = cx.flow;
  const ends = cases.map(({ body }) => {
    cx.flow = entry;
    walkBlock(cx, body);
    return cx.flow;
  });
  const isTotal = cases.some(({ pattern, guard }) => guard === null && isIrrefutable(pattern));
  cx.flow = mergeFlows(cx, isTotal ? ends : [...ends, entry]);
}

function bindCaptures(cx: Context, pattern: Pattern, captures: readonly [NameNode, Type][]): void {
  if (!cx.flow.isReachable) return;
  forEachCapture(pattern, (name) => {
    const types = captures.filter(([captured]) => captured.id === name.id).map(([, type]) => type);
    assignName(cx, name, unionOf(types), null);
  });
}
