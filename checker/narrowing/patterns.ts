/** `match` statements. A pattern splits a type into the part that it may match and the part that it may not. */
import { forEachCapture } from "../binding/targets.ts";
import { assignName } from "../inference/assignments.ts";
import type { Context } from "../inference/context.ts";
import { infer } from "../inference/expressions.ts";
import { walkBlock } from "../inference/statements.ts";
import { type Expression, type MatchNode, type NameNode, type Pattern, type Span, Syntax } from "../syntax/tree.ts";
import { quoted } from "../types/print.ts";
import { Kind, neverType, type Type, unknownType } from "../types/types.ts";
import { mapUnion, membersOf, unionOf } from "../types/unions.ts";
import { matchClass } from "./class-patterns.ts";
import { inferCondition } from "./conditions.ts";
import { matchMapping, matchSequence } from "./container-patterns.ts";
import { hasOwnEquality, narrowByEquality } from "./equality.ts";
import { Fact, FlowState, unreachableFlow } from "./flow-state.ts";
import { argumentOfBuiltin } from "./guards.ts";
import { narrowToExactClass } from "./instances.ts";
import { joinTypes, mergeFlows } from "./merge.ts";
import { referenceOf } from "./references.ts";
import { isRebound } from "./related.ts";
import { Branch, impliedElse, isPath } from "./split.ts";
import { freshen, meetTypes, partByKey } from "./type-parts.ts";

export interface Match {
  readonly matched: Type;
  readonly rest: Type;
}

/** Matches the patterns of one case, and gathers what they capture. */
export class Matcher {
  readonly captures: [NameNode, Type][] = [];
  private readonly values = new Map<Expression, Type>();
  private readonly reported = new Set<Span>();

  constructor(readonly cx: Context) {}

  /** A pattern is tried against each member of a union, but its expressions are inferred and reported once. */
  valueOf(node: Expression): Type {
    const type = this.values.get(node) ?? infer(this.cx, node);
    this.values.set(node, type);
    return type;
  }

  reportOnce(span: Span, message: string): void {
    if (!this.reported.has(span)) this.cx.report("invalid-pattern", span, message);
    this.reported.add(span);
  }

  capture(name: NameNode | null, type: Type): void {
    if (name !== null) this.captures.push([name, type]);
  }

  /** Runs a match against one member, whose captures count only if it may succeed. */
  attempt(run: () => Match): Match {
    const mark = this.captures.length;
    const match = run();
    if (match.matched.kind === Kind.Never) this.captures.length = mark;
    return match;
  }

  match(pattern: Pattern, type: Type): Match {
    switch (pattern.kind) {
      case Syntax.ValuePattern: {
        const value = this.valueOf(pattern.value);
        const isIdentity = pattern.value.kind === Syntax.Constant;
        const equal = narrowByEquality(type, value, true, isIdentity);
        // Unlike `==`, a pattern gives a plain `str` or `int` the literal's type under every checker's settings.
        const isPlain = (member: Type) =>
          value.kind === Kind.Literal && member === value.instance && !hasOwnEquality(member);
        const matched = mapUnion(equal, (member) => (isPlain(member) ? freshen(value) : member));
        return { matched, rest: narrowByEquality(type, value, false, isIdentity) };
      }
      case Syntax.CapturePattern: {
        const match = pattern.pattern ? this.match(pattern.pattern, type) : { matched: type, rest: neverType };
        this.capture(pattern.name, match.matched);
        return match;
      }
      case Syntax.StarPattern:
        return { matched: type, rest: neverType };
      case Syntax.OrPattern: {
        let rest = type;
        const parts = pattern.alternatives.map((alternative) => {
          const match = this.attempt(() => this.match(alternative, rest));
          rest = match.rest;
          return match.matched;
        });
        return { matched: joinTypes(parts), rest };
      }
      case Syntax.SequencePattern:
        return matchSequence(this, pattern, type);
      case Syntax.MappingPattern:
        return matchMapping(this, pattern, type);
      case Syntax.ClassPattern:
        return matchClass(this, pattern, type);
    }
  }
}

function isIrrefutable(pattern: Pattern): boolean {
  if (pattern.kind === Syntax.OrPattern) return pattern.alternatives.some(isIrrefutable);
  return pattern.kind === Syntax.CapturePattern && (pattern.pattern === null || isIrrefutable(pattern.pattern));
}

export function walkMatch(cx: Context, node: MatchNode): void {
  if (cx.slice !== null && !cx.slice.evaluates(node)) {
    walkCasesOnly(cx, node);
    return;
  }
  const { subject } = node;
  let type = infer(cx, subject);
  const entry = cx.flow;
  const ends: FlowState[] = [];
  let isSubjectIntact = true;
  for (const { pattern, guard, body } of node.cases) {
    const { flow: before, clock } = cx;
    if (!before.isReachable) {
      walkBlock(cx, body);
      continue;
    }
    const matcher = new Matcher(cx);
    const { matched, rest } = matcher.match(pattern, type);
    const narrowed = (left: Type, holds: boolean) =>
      flowAfterPattern(new Branch(cx, before, pattern, holds), isSubjectIntact ? subject : null, type, left);
    let unmatched = isIrrefutable(pattern) ? unreachableFlow : narrowed(rest, false);
    cx.flow = narrowed(matched, true);
    bindCaptures(cx, pattern, matcher.captures);
    if (guard !== null && cx.flow.isReachable) {
      const { whenTrue, whenFalse } = inferCondition(cx, guard);
      const reference = referenceOf(cx, subject, false);
      isSubjectIntact &&= reference === undefined || !isRebound(cx, reference.slot, whenFalse, before, clock);
      const declined = (isSubjectIntact && reference && whenFalse.get(reference.slot)?.type) || matched;
      if (whenFalse.isReachable) unmatched = mergeFlows(cx, [unmatched, whenFalse]);
      if (!whenFalse.isReachable) type = rest;
      else if (declined !== matched) type = joinTypes([rest, declined]);
      cx.flow = whenTrue;
    } else type = rest;
    walkBlock(cx, body);
    ends.push(cx.flow);
    cx.flow = unmatched;
  }
  const fallen = impliedElse(cx, entry, cx.flow);
  if (fallen.isReachable && type.kind !== Kind.Never && cx.wants("exhaustive-match")) {
    cx.report("exhaustive-match", subject, `The cases leave values of type ${quoted(type)} unhandled`);
  }
  cx.flow = mergeFlows(cx, [...ends, fallen]);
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

/** `subject` is null once it no longer names the value being matched. */
function flowAfterPattern(branch: Branch, subject: Expression | null, type: Type, left: Type): FlowState {
  if (left === type) return branch.flow;
  if (subject !== null && isPath(subject)) branch.narrow(subject, type, left);
  else if (left.kind === Kind.Never) {
    return new FlowState([], false, null, new Fact(type, 0, null).narrowed(left, branch.origin, branch.holds));
  } else if (subject !== null) narrowParts(branch, subject, left);
  return branch.flow;
}

/** `match a, b:` narrows both, and `match type(x):` narrows `x`. */
function narrowParts(branch: Branch, subject: Expression, left: Type): void {
  const instance = argumentOfBuiltin(branch.cx, subject, "type");
  if (instance !== null && branch.holds) {
    const type = branch.typeOf(instance);
    branch.narrow(instance, type, narrowToExactClass(type, left, true));
  }
  if (subject.kind !== Syntax.Tuple || subject.items.some((item) => item.kind === Syntax.Starred)) return;
  for (const [index, item] of subject.items.entries()) {
    const parts = membersOf(left).map((member) => partByKey(member, `[${index}`) ?? unknownType);
    if (!isPath(item)) continue;
    const type = branch.typeOf(item);
    branch.narrow(item, type, meetTypes(type, joinTypes(parts)));
  }
}

function bindCaptures(cx: Context, pattern: Pattern, captures: readonly [NameNode, Type][]): void {
  if (!cx.flow.isReachable) return;
  forEachCapture(pattern, (name) => {
    const types = captures.filter(([captured]) => captured.id === name.id).map(([, type]) => type);
    assignName(cx, name, unionOf(types), null);
  });
}
