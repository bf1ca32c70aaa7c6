import type { Problem } from "../../findings/values/problem.ts";
import type { Context } from "../../program/context.ts";
import { Fact, FlowState } from "../../program/flow-state.ts";
import { evaluator } from "../../program/wiring.ts";
import { type Expression, type NameNode, type Pattern, type Span, Syntax } from "../../syntax/tree/tree.ts";
import { Kind, neverType, type Type, unknownType } from "../../types/types.ts";
import { mapUnion, membersOf } from "../../types/unions.ts";
import { hasOwnEquality, narrowByEquality } from "../filters/equality.ts";
import { narrowToExactClass } from "../filters/instances.ts";
import { freshen, meetTypes, partByKey } from "../filters/type-parts.ts";
import { joinTypes } from "../flow/merge.ts";
import { type Branch, isNarrowable, isPath } from "../flow/split.ts";
import { argumentOfBuiltin } from "../guards/guards.ts";
import { matchClass } from "./class-patterns.ts";
import { matchMapping, matchSequence } from "./container-patterns.ts";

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
    const type = this.values.get(node) ?? evaluator.infer(this.cx, node);
    this.values.set(node, type);
    return type;
  }

  reportOnce(span: Span, problem: Problem): void {
    if (!this.reported.has(span)) this.cx.report(span, problem);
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

/** `subject` is null once it no longer names the value being matched. */
export function flowAfterPattern(branch: Branch, subject: Expression | null, type: Type, left: Type): FlowState {
  if (left === type) return branch.flow;
  if (subject !== null && (isPath(subject) || (isNarrowable(subject) && left.kind !== Kind.Never)))
    branch.narrow(subject, type, left);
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
    const part = joinTypes(parts);
    // As with `isinstance`, a class that is unknown makes the value unknown.
    const isUnknown = branch.holds && part.kind === Kind.Any && left.kind === Kind.Tuple;
    branch.narrow(item, type, isUnknown ? part : meetTypes(type, part));
  }
}
