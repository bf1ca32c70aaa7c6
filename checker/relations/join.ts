/**
 * A *join* is one class that stands for values of several, where a union would list them:
 *
 *     [Cat(), Dog()]    # list[Animal]
 *     [1, "a"]          # list[object]
 */

import { ClassFlag } from "../types/classes.ts";
import { repeatedTuple, tupleOf } from "../types/construct.ts";
import { nominal, normalInstance, upcast } from "../types/nominal.ts";
import { isCallable } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { type Instance, Kind, Trait, type Tuple, unknownType, Variance } from "../types/types.ts";
import { isNone, union, unionOf } from "../types/unions.ts";
import { objectType } from "../types/universe.ts";
import { isAssignable, isEquivalent, simplifiedUnion } from "./assign.ts";
import { varianceOf } from "./variance.ts";

export function joinOf(types: readonly Type[]): Type {
  return types.reduce(join);
}

function join(first: Type, second: Type): Type {
  if (first.kind === Kind.Any) return first;
  if (second.kind === Kind.Any) return second;
  const isListed = (type: Type) => type.kind === Kind.Union || type.kind === Kind.Never || isNone(type);
  if (isListed(first) || isListed(second)) return simplifiedUnion([first, second]);
  if ((second.traits & (Trait.Any | Trait.Unknown)) === Trait.Any && isAssignable(first, second)) return second;
  // Of two types that fit each other, the one without an Unknown says more.
  if (isAssignable(second, first) && (first.traits & Trait.Unknown) === 0) return first;
  if (isAssignable(first, second)) return second;
  if (isAssignable(second, first)) return first;
  if (first.kind === Kind.Tuple && second.kind === Kind.Tuple) return joinTuples(first, second);
  // What classes and functions have in common is a way to be called, which no one type of ours says.
  const isCalled = (type: Type) => type.kind === Kind.ClassObject || isCallable(type);
  if (isCalled(first) && isCalled(second)) return unionOf([first, second, unknownType]);
  const [one, other] = [nominal(first), nominal(second)];
  return one && other ? joinInstances(one, other) : objectType();
}

function joinTuples(first: Tuple, second: Tuple): Type {
  const areAlike = first.variadic < 0 && second.variadic < 0 && first.items.length === second.items.length;
  if (areAlike) return tupleOf(first.items.map((item, index) => join(item, second.items[index])));
  return repeatedTuple(joinOf([...first.items, ...second.items]));
}

function joinInstances(first: Instance, second: Instance): Type {
  if (first.cls.has(ClassFlag.UnknownBase) || second.cls.has(ClassFlag.UnknownBase)) return unknownType;
  if (first.cls.has(ClassFlag.TypedDict) && second.cls.has(ClassFlag.TypedDict)) return union(first, second);
  const shared = first.cls.header.mro.filter((ancestor) => second.cls.derivesFrom(ancestor));
  const cls = shared.reduce((best, other) => (other.header.mro.length > best.header.mro.length ? other : best));
  const [one, other] = [upcast(first, cls), upcast(second, cls)] as Instance[];
  const args: Type[] = [];
  for (const [index, argument] of one.args.entries()) {
    const rival = other.args[index];
    if (varianceOf(cls, index) === Variance.Covariant) args.push(join(argument, rival));
    else if (isEquivalent(argument, rival)) args.push(argument.traits & Trait.Unknown ? rival : argument);
    else return objectType();
  }
  return normalInstance(cls, args);
}
