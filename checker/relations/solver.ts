import { profile } from "../program/program.ts";
import { ClassFlag } from "../types/classes.ts";
import { tupleOf } from "../types/construct.ts";
import { isSameType } from "../types/equality.ts";
import { widen } from "../types/nominal.ts";
import { type Signature, SignatureFlag } from "../types/signatures.ts";
import { collectTypeVars, gradualArgument, substitute, withOwnCopies } from "../types/substitute.ts";
import { emptyElement, Kind, Trait, type Type, type TypeVar, unsolvedType } from "../types/types.ts";
import { filterUnion, membersOf, union, unionOf } from "../types/unions.ts";
import { isAssignable, isEquivalent } from "./assign.ts";
import { assignParameterLists } from "./callables.ts";
import { joinOf } from "./join.ts";

interface Bounds {
  readonly variable: TypeVar;
  readonly lower: Type | null;
  readonly upper: Type | null;
  /** The Any that the variable met, for when nothing better turns up. */
  readonly fallback: Type | null;
}

export type SavedBounds = readonly Bounds[];

/** Solves type variables by keeping a lower and an upper bound for each. */
export class Solver {
  private bounds: Bounds[];

  constructor(variables: readonly TypeVar[]) {
    this.bounds = variables.map(unbounded);
  }

  get variables(): TypeVar[] {
    return this.bounds.map((bounds) => bounds.variable);
  }

  owns(variable: TypeVar): boolean {
    return this.indexOf(variable) >= 0;
  }

  /** Whether nothing has been given for a variable of this solver. */
  lacksValues(variable: TypeVar): boolean {
    const bounds = this.bounds[this.indexOf(variable)];
    return bounds?.lower === null && bounds.fallback === null;
  }

  mentionsOwn(type: Type): boolean {
    if ((type.traits & Trait.TypeVars) === 0) return false;
    return type.kind === Kind.TypeVar ? this.owns(type) : collectTypeVars(type).some((inner) => this.owns(inner));
  }

  save(): SavedBounds {
    return this.bounds.slice();
  }

  restore(saved: SavedBounds): void {
    this.bounds = saved.slice();
  }

  hasUnion(): boolean {
    return this.bounds.some(({ lower }) => lower?.kind === Kind.Union);
  }

  /** Replaces each union that the latest argument made of a variable's value by a join, if nothing limits it. */
  joinSince(saved: SavedBounds): void {
    for (const [index, { lower: before }] of saved.entries()) {
      const { variable, lower, upper } = this.bounds[index];
      if (before === null || lower?.kind !== Kind.Union || lower === before || upper !== null) continue;
      const earlier = membersOf(before);
      const added = filterUnion(lower, (member) => !earlier.includes(member));
      if (variable.isVariadic || lower.traits & (Trait.Any | Trait.TypeVars) || isAssignable(before, added)) continue;
      const joined = joinOf([widen(before), widen(added)]);
      if ((joined.traits & Trait.Any) === 0 && this.admit(variable, joined, joined) === joined)
        this.update(index, joined, null);
    }
  }

  /** Takes over the variables of a generic function that is itself an argument. */
  adopt(signature: Signature): Signature {
    const copy = withOwnCopies(signature, signature.typeParams);
    this.bounds.push(...copy.typeParams.map(unbounded));
    return copy;
  }

  addLower(variable: TypeVar, given: Type): boolean {
    const index = this.indexOf(variable);
    const type = given.kind === Kind.TypeVar && this.owns(given) ? (this.valueOf(given) ?? given) : given;
    if (type === variable || type.traits & Trait.Unsolved) return true;
    const { lower, upper } = this.bounds[index];
    if (type === lower) return true;
    if (variable.isParamSpec) return this.addParameters(index, type);
    // An Any has nothing to add to a pinned variable, and one that is pinned to Any takes anything.
    if (lower !== null && lower === upper && (type.kind === Kind.Any || lower.kind === Kind.Any)) return true;
    const merged = this.admit(variable, lower === null ? type : this.merge(variable, lower, type), type);
    if (merged === null) return profile.anyExcusesBound && this.hasMetAny(index);
    this.update(index, merged, upper);
    return upper === null || isAssignable(variable.info.constraints().length > 0 ? merged : type, upper, this);
  }

  addUpper(variable: TypeVar, type: Type): boolean {
    const index = this.indexOf(variable);
    if (variable.isParamSpec) return this.addParameters(index, type);
    const { lower, upper } = this.bounds[index];
    if (type === upper) return true;
    if (type.traits & Trait.Unsolved) return lower === null || isAssignable(lower, type);
    if (type.kind === Kind.Any) return this.addFallback(variable, type);
    const narrowed = upper === null ? this.withinDeclared(variable, type) : meet(upper, type);
    if (narrowed === null) return lower !== null && isAssignable(lower, type, this);
    this.update(index, lower, narrowed);
    return lower === null || isAssignable(lower, type, this);
  }

  equate(variable: TypeVar, type: Type): boolean {
    if (type.traits & Trait.Unsolved) return true;
    const index = this.indexOf(variable);
    const { lower, upper } = this.bounds[index];
    if (type.kind === Kind.Any) {
      // The element of `[]` gives way to whatever comes later; any other Any settles the matter.
      if (lower === null) this.update(index, type, type === emptyElement ? upper : type);
      return true;
    }
    if (lower !== null && lower === upper) return isEquivalent(type, lower, this);
    if (lower !== null && !isAssignable(lower, type, this)) return false;
    if (upper !== null && !isAssignable(type, upper, this)) return false;
    const admitted = this.admit(variable, type, type);
    if (admitted === null || (admitted !== type && !isEquivalent(admitted, type))) return false;
    this.update(index, type, type);
    return true;
  }

  addFallback(variable: TypeVar, any: Type): boolean {
    const index = this.indexOf(variable);
    const { lower, upper } = this.bounds[index];
    this.bounds[index] = { variable, lower, upper, fallback: any };
    return true;
  }

  /** The best value so far, which may mention other variables of this solver. */
  valueOf(variable: TypeVar): Type | undefined {
    const bounds = this.bounds[this.indexOf(variable)];
    if (bounds === undefined) return undefined;
    const { lower, upper, fallback } = bounds;
    if (lower === null) return (fallback === emptyElement ? upper : null) ?? fallback ?? upper ?? undefined;
    if (lower === upper) return lower;
    // An Any among the arguments could have been anything wider.
    if (fallback !== null && upper === null && lower.kind === Kind.Never) return fallback;
    const widened = widen(lower);
    if (widened === lower) return lower;
    const bound = variable.info.bound();
    const fits = (upper === null || isAssignable(widened, upper)) && (bound === null || isAssignable(widened, bound));
    return fits ? widened : lower;
  }

  /** Puts in what is solved; `otherwise` decides about the rest, which stay by default. */
  apply(type: Type, otherwise: (variable: TypeVar) => Type | undefined = () => undefined): Type {
    const open: TypeVar[] = [];
    const { bounds } = this;
    // A lazy return type may be substituted later, when this solver has moved on.
    const frozen = new Solver([]);
    frozen.bounds = type.kind === Kind.TypeVar ? bounds : bounds.slice();
    const resolve = (variable: TypeVar): Type | undefined => {
      if (!frozen.owns(variable)) return undefined;
      const value = open.includes(variable) ? undefined : frozen.valueOf(variable);
      if (value === undefined) return otherwise(variable);
      if ((value.traits & Trait.TypeVars) === 0) return value;
      open.push(variable);
      const resolved = substitute(value, resolve);
      open.pop();
      return resolved;
    };
    return substitute(type, resolve);
  }

  /** The type to expect of an argument: only what no later argument can change, unless `isEager`. */
  hint(type: Type, isEager: boolean): Type {
    return substitute(type, (variable) => {
      const bounds = this.bounds[this.indexOf(variable)];
      if (bounds === undefined) return undefined;
      const isKnown = isEager || variable.isParamSpec;
      const value = isKnown ? this.valueOf(variable) : (bounds.upper ?? undefined);
      if (value !== undefined) return this.apply(value, unsolvedArgument);
      const bound = variable.info.bound();
      // A bound tells a display what to be, as with a TypedDict, but must not fix what a call infers.
      return bound === null || bound.kind !== Kind.Signature ? unsolvedArgument(variable) : bound;
    });
  }

  private indexOf(variable: TypeVar): number {
    const { bounds } = this;
    for (let index = 0; index < bounds.length; index++) if (bounds[index].variable === variable) return index;
    return -1;
  }

  private hasMetAny(index: number): boolean {
    const { fallback } = this.bounds[index];
    return fallback !== null && fallback !== emptyElement;
  }

  private update(index: number, lower: Type | null, upper: Type | null): void {
    const { variable, fallback } = this.bounds[index];
    this.bounds[index] = { variable, lower, upper, fallback };
  }

  private merge(variable: TypeVar, current: Type, added: Type): Type | null {
    if (variable.isVariadic && current.kind === Kind.Tuple && added.kind === Kind.Tuple) {
      if (isAssignable(added, current)) return current;
      if (isAssignable(current, added)) return added;
      if (current.variadic !== added.variadic || current.items.length !== added.items.length) return null;
      const items = current.items.map((item, index) => wider(item, added.items[index]));
      return tupleOf(items, current.variadic);
    }
    if (variable.info.constraints().length > 0 && (current.kind === Kind.Any || added.kind === Kind.Any)) {
      return current.kind === Kind.Any ? added : current;
    }
    return wider(current, added);
  }

  /** Checks a value against the variable's declaration, and rounds it up to a constraint. */
  private admit(variable: TypeVar, value: Type | null, added: Type): Type | null {
    if (value === null || value.kind === Kind.Any) return value;
    if (value.kind === Kind.TypeVar && this.owns(value)) return haveCommonValue(variable, value) ? value : null;
    const constraints = variable.info.constraints();
    if (constraints.length === 0) {
      const bound = variable.info.bound();
      return bound === null || isAssignable(added, bound) ? value : null;
    }
    const fitting = constraints.filter((constraint) => isAssignable(value, constraint));
    if (fitting.length > 0) {
      return fitting.reduce((best, other) => (isAssignable(other, best) && !isAssignable(best, other) ? other : best));
    }
    if (value.kind !== Kind.TypeVar) return null;
    const own = value.info.constraints();
    const isCovered = own.every((choice) => constraints.some((constraint) => isAssignable(choice, constraint)));
    return own.length > 0 && isCovered ? value : null;
  }

  /** The part of an upper bound that the variable's declaration allows. */
  private withinDeclared(variable: TypeVar, upper: Type): Type | null {
    if (this.mentionsOwn(upper)) return upper;
    const constraints = variable.info.constraints();
    if (constraints.length === 0) {
      const bound = variable.info.bound();
      return bound === null ? upper : meet(bound, upper);
    }
    if (upper.kind === Kind.TypeVar) return this.admit(variable, upper, upper);
    const fitting = constraints.filter((constraint) => isAssignable(constraint, upper));
    return fitting.length === 0 ? null : fitting.reduce(union);
  }

  /** Every function that a ParamSpec meets must accept its value, so the value is the strictest list. */
  private addParameters(index: number, list: Type): boolean {
    const current = this.bounds[index].lower;
    const isGradual = (type: Type) =>
      type.kind === Kind.Any || (type.kind === Kind.Signature && type.has(SignatureFlag.Gradual));
    if (current !== null && !isGradual(current)) {
      if (isSameType(current, list) || assignParameterLists(list, current, this)) return true;
      if (!assignParameterLists(current, list, this)) return false;
    }
    this.update(index, list, null);
    return true;
  }
}

function unbounded(variable: TypeVar): Bounds {
  return { variable, lower: null, upper: null, fallback: null };
}

function unsolvedArgument(variable: TypeVar): Type {
  return gradualArgument(variable, unsolvedType);
}

function wider(current: Type, added: Type): Type {
  // An empty display has no items to widen the others by.
  if (current === emptyElement || added === emptyElement) return current === emptyElement ? added : current;
  if (current.kind === Kind.Any) return current;
  if (added.kind === Kind.Any) return added;
  const coversAdded = isAssignable(added, current);
  // Of two types that fit each other, the one without an Unknown says more.
  if (coversAdded && (current.traits & Trait.Unknown) === 0) return current;
  if (isAssignable(current, added)) return added;
  return coversAdded ? current : union(current, added);
}

/** The values that two upper bounds both allow, where that can be written. */
function meet(first: Type, second: Type): Type | null {
  if (isAssignable(second, first)) return second;
  if (isAssignable(first, second)) return first;
  const common = union(
    filterUnion(first, (member) => isAssignable(member, second)),
    filterUnion(second, (member) => isAssignable(member, first)),
  );
  return common.kind === Kind.Never ? null : common;
}

/** Whether the bounds of two variables leave them a value to share. */
function haveCommonValue(first: TypeVar, second: TypeVar): boolean {
  const [one, other] = [first, second].map(({ info }) =>
    info.constraints().length > 0 ? unionOf(info.constraints()) : info.bound(),
  );
  if (one === null || other === null) return true;
  const isOpen = (part: Type) => part.kind !== Kind.Instance || part.cls.has(ClassFlag.Protocol);
  return membersOf(one).some((part) =>
    membersOf(other).some(
      (rival) => isOpen(part) || isOpen(rival) || isAssignable(part, rival) || isAssignable(rival, part),
    ),
  );
}
