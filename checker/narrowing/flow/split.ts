/** Putting what a guard says about a type into the flow. */

import type { Context } from "../../program/context.ts";
import type { Branches } from "../../program/flow-state.ts";
import { emptiedFlow, excludedFlow, Fact, type FlowState } from "../../program/flow-state.ts";
import { profile } from "../../program/program.ts";
import { ensureReference, findReference, isKey, keyOf, type Reference, readFact } from "../../program/references.ts";
import { evaluator } from "../../program/wiring.ts";
import { isAssignable } from "../../relations/assign.ts";
import { isName, someExpression } from "../../syntax/tree/searches.ts";
import type { WalrusNode } from "../../syntax/tree/tree.ts";
import { type Expression, type Span, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { concrete } from "../../types/nominal.ts";
import { Kind, regularTwin, type Type } from "../../types/types.ts";
import { filterUnion, isNone, someMember } from "../../types/unions.ts";
import { type Filter, isSingleValue, mayOverlap, meetTypes, narrowMembers, partByKey } from "../filters/type-parts.ts";
import { lookupOf, narrowByLookup, testedLookup } from "./lookups.ts";
import { isPassingLiteral } from "./merge.ts";
import { followCorrelations } from "./related.ts";

/** The type of a part of the test being narrowed by. It is inferred again only if it was not recorded. */
export function operandType(cx: Context, node: Expression): Type {
  const subject = node.kind === Syntax.Walrus ? node.target : node;
  return cx.operands?.get(subject) ?? cx.silently(() => evaluator.infer(cx, subject));
}

/** The flow on one side of a test, a pattern or an assertion. */
export class Branch {
  constructor(
    readonly cx: Context,
    public flow: FlowState,
    readonly origin: Span,
    readonly holds: boolean,
  ) {}

  /** The current flow, where `origin` is known to hold. */
  static holding(cx: Context, origin: Span): Branch {
    return new Branch(cx, cx.flow, origin, true);
  }

  /** The type of a part of the test, after what this branch has narrowed so far. */
  typeOf(node: Expression): Type {
    const reference = this.flow === this.cx.flow ? undefined : findReference(this.cx, node);
    const fact = reference && this.flow.get(reference.slot);
    if (fact?.origin === this.origin) return fact.type;
    const lookup = lookupOf(node);
    return lookup === null ? operandType(this.cx, node) : testedLookup(this, lookup, operandType(this.cx, node));
  }

  /** Narrows an expression, the unions that it is a part of, and the variables that are related to it. */
  narrow(node: Expression, type: Type, narrowed: Type, tellsNumbersApart = false): void {
    if ((narrowed === type && !tellsNumbersApart) || !this.flow.isReachable) return;
    const { cx } = this;
    const lookup = lookupOf(node);
    if (lookup !== null) narrowByLookup(this, lookup, narrowed);
    // Little ties an entry under a variable key to its container, so one of unknown type is left as it is.
    const isLoose = hasVariableKey(cx, node);
    const reference =
      isLoose && (type.kind === Kind.Any || narrowed.kind === Kind.Never) ? undefined : ensureReference(cx, node);
    if (reference === undefined) return;
    const fact = this.factFor(reference, type).narrowed(narrowed, this.origin, this.holds);
    fact.hasExactNumbers ||= tellsNumbersApart;
    fact.isIndirect ||= isLoose;
    if (narrowed.kind !== Kind.Never) {
      reference.lastNarrowed[Number(this.holds)] = fact;
      this.narrowParent(node, narrowed);
      if (node.kind === Syntax.Walrus) this.narrowAssigned(node, narrowed);
    } else if (
      profile.emptiedPathBranch === "dead" &&
      node.kind !== Syntax.Name &&
      mayHaveChanged(cx, node, fact.previous)
    ) {
      // The branch may well run, so it is left unchecked without being called dead.
      this.flow = excludedFlow;
      return;
    } else if (staysReachable(cx, node, fact)) cx.hasEmptyFacts = true;
    else {
      this.flow = emptiedFlow(this.flow.set(reference.slot, fact), fact);
      return;
    }
    this.flow = followCorrelations(cx, withFact(cx, this.flow, reference, fact), reference, this);
  }

  /** Narrows in a way that some releases of the team's checker do not, so that no cast or test is called needless. */
  narrowIndirectly(node: Expression, filter: (type: Type) => Type): void {
    const type = this.typeOf(node);
    const narrowed = filter(type);
    if (narrowed === type || !isPath(node)) return;
    this.narrow(node, type, narrowed);
    const reference = findReference(this.cx, node);
    const fact = reference && this.flow.get(reference.slot);
    if (fact?.origin === this.origin) fact.isIndirect = true;
  }

  /** Gives a reference a type that need not be part of the one it had. */
  replace(reference: Reference, type: Type): void {
    const replaced = readFact(this.cx, reference, this.flow);
    const fact = new Fact(type, replaced?.stamp ?? 0, this.origin);
    fact.outcome = this.holds;
    fact.sources = replaced ? [replaced] : null;
    this.flow = withFact(this.cx, this.flow, reference, fact);
  }

  factFor(reference: Reference, type: Type): Fact {
    const known = readFact(this.cx, reference, this.flow);
    if (known !== undefined) return known;
    // Both sides of a test must start from one fact, for a merge to see that they do.
    if (reference.unnarrowed?.type !== type) reference.unnarrowed = new Fact(type, 0, null);
    return reference.unnarrowed;
  }

  /** What is found out about the target of `:=` holds for its value too. */
  private narrowAssigned({ target, value }: WalrusNode, narrowed: Type): void {
    if (!isNarrowable(value) || someExpression(value, (part) => isName(part, target.id))) return;
    const type = this.typeOf(value);
    const common = type.kind === Kind.Any ? type : meetTypes(type, narrowed);
    if (common.kind !== Kind.Never) this.narrow(value, type, common);
  }

  /** A tagged union keeps the members whose tag may be what is left of it. */
  private narrowParent(node: Expression, narrowed: Type): void {
    if (node.kind !== Syntax.Attribute && node.kind !== Syntax.Subscript) return;
    const whole = this.typeOf(node.object);
    const key = keyOf(this.cx, node);
    if (key === null || concrete(whole).kind !== Kind.Union) return;
    const tags = narrowed.kind === Kind.Union && narrowed.members.every(isSingleValue) ? narrowed : null;
    const kept = narrowMembers(whole, (member) => {
      const tag = partByKey(member, key);
      if (tag === null) return member;
      return (tags !== null && isSingleValue(tag) ? tags.has(tag) : mayOverlap(tag, narrowed)) ? member : null;
    });
    if (kept.kind !== Kind.Never) this.narrow(node.object, whole, kept);
  }
}

/** Both sides of one test. */
export class Split {
  readonly sides: readonly [Branch, Branch];

  constructor(
    readonly cx: Context,
    test: Span,
  ) {
    this.sides = [new Branch(cx, cx.flow, test, true), new Branch(cx, cx.flow, test, false)];
  }

  get branches(): Branches {
    return { whenTrue: this.sides[0].flow, whenFalse: this.sides[1].flow };
  }

  /** With `isNegated`, the filter describes the opposite of the test. */
  filter(node: Expression, filter: Filter, isNegated = false): void {
    if (!isNarrowable(node)) return;
    for (const side of this.sides) {
      const type = side.typeOf(node);
      side.narrow(node, type, filter(type, side.holds !== isNegated));
    }
  }
}

/** Whether an expression has the form of a reference. */
export function isPath(node: Expression): boolean {
  if (node.kind === Syntax.Name || node.kind === Syntax.Walrus) return true;
  return (
    (node.kind === Syntax.Attribute || (node.kind === Syntax.Subscript && isKey(node.index))) && isPath(node.object)
  );
}

/** Whether a test of an expression may tell something about a reference. */
export function isNarrowable(node: Expression): boolean {
  return isPath(node) || lookupOf(node) !== null;
}

function hasVariableKey(cx: Context, node: Expression): boolean {
  if (node.kind === Syntax.Attribute) return hasVariableKey(cx, node.object);
  return node.kind === Syntax.Subscript && (keyOf(cx, node) === null || hasVariableKey(cx, node.object));
}

/** A `list[int] | list[str]` of an owner that turns out to declare the first is not the second, though both are lists. */
function partLeftBy(known: Type, declared: Type): Type {
  const met = meetTypes(known, declared);
  const fitting = met.kind === Kind.Union ? filterUnion(met, (member) => isAssignable(member, declared)) : met;
  return fitting.kind === Kind.Never ? met : fitting;
}

/** Whether a walk is after the type that a first value declares, which must be what the team's checker makes of it. */
export function declaresByFirstValue(cx: Context): boolean {
  return cx.slice !== null && profile.variableType === "first-value";
}

/** Sets a narrowed fact. What is known of the paths through the reference is brought in line with its new type. */
export function withFact(cx: Context, flow: FlowState, reference: Reference, fact: Fact): FlowState {
  let result = flow.set(reference.slot, fact);
  for (const [key, child] of reference.children ?? []) {
    const known = flow.get(child.slot);
    const declared = known && partByKey(fact.type, key);
    if (!known || declared === known.type) continue;
    const type = declared ? partLeftBy(known.type, declared) : known.type;
    const isStale = declared ? type.kind === Kind.Never : type === child.unnarrowed?.type;
    if (!isStale && type === known.type) continue;
    readFact(cx, child, flow);
    result = isStale
      ? result.set(child.slot, undefined)
      : withFact(cx, result, child, known.narrowed(type, fact.origin, null));
  }
  return result;
}

/** Whether a branch that leaves nothing of a type may run all the same, and so is still checked. */
function staysReachable(cx: Context, node: Expression, { root, origin, outcome, previous }: Fact): boolean {
  const symbol = node.kind === Syntax.Name ? cx.scope.lookUp(node.id) : null;
  const tested = (previous ?? root).type;
  if (profile.emptiedPathBranch === "live" && node.kind !== Syntax.Name) return true;
  // A number or a string is only for the moment the literal that it was compared with.
  if (mayHaveChanged(cx, node, previous) || someMember(tested, isPassingLiteral)) return true;
  if (origin === node) {
    // A subclass could make instances false.
    const isOpenClass = (member: Type) => member.kind === Kind.Instance && !member.cls.has(ClassFlag.Final);
    const isTrusted = symbol?.annotated && profile.declaredInstancesAreTrue;
    if (outcome === false && !isTrusted && someMember(tested, isOpenClass)) return true;
    // A first None that nothing replaces declares the variable to be None.
    const isDeclaredNone = profile.variableType === "first-value" && symbol?.declarations.length === 1;
    const isPlaceholder = isNone(root.type) ? !isDeclaredNone : root.type.kind === Kind.Tuple;
    if (symbol?.annotated === null && root.stamp > 0 && isPlaceholder) return true;
  }
  // After `DEBUG = False`, the code under `if DEBUG:` is meant to work too.
  return symbol?.annotated?.value !== null && someMember(root.type, (member) => member !== regularTwin(member));
}

/** A call since the last test or assignment may have changed an attribute, or a variable that a closure assigns. */
function mayHaveChanged(cx: Context, node: Expression, known: Fact | null): boolean {
  const isShared = node.kind !== Syntax.Name || cx.scope.lookUp(node.id)?.isAssignedElsewhere === true;
  return isShared && known?.origin != null && known.origin.end < cx.lastCallEnd;
}

/** The flow past the last of several tests, which is dead if they left nothing of a variable, however it was typed. */
export function impliedElse(cx: Context, entry: FlowState, rest: FlowState): FlowState {
  let result = rest;
  if (cx.hasEmptyFacts) {
    rest.forEachDifference(entry, (slot) => {
      const fact = rest.get(slot);
      if (fact !== undefined && fact.outcome !== null && fact.type.kind === Kind.Never) result = excludedFlow;
    });
  }
  return result;
}
