/**
 * An object that wraps a generic function stays generic in the calls that it passes on:
 *
 *     def first[T](items: list[T]) -> T: ...
 *     task = Task(first)    # Task[(items: list[Unknown]), Unknown]
 *     task([1])             # int
 *
 * An instance cannot own type variables, so its arguments are erased. Its parameter list, which has no result of its
 * own, holds a *recipe* in that place: a signature that owns the variables, and returns the instance with them in it.
 */

import { instanceOf } from "./construct.ts";
import { isSameType } from "./equality.ts";
import { Signature, SignatureFlag } from "./signatures.ts";
import { collectTypeVars, withOwnCopies } from "./substitute.ts";
import { type Instance, Kind, Trait, type Type, type TypeVar } from "./types.ts";

function isParameterList(type: Type): type is Signature {
  return type.kind === Kind.Signature && type.has(SignatureFlag.ParameterList);
}

/** Adds a recipe if the instance's parameter list mentions some of these variables, which are about to be erased. */
export function withRecipe(instance: Instance, open: readonly TypeVar[]): Instance {
  const list = instance.args.find(isParameterList);
  const own = list === undefined ? [] : collectTypeVars(list).filter((variable) => open.includes(variable));
  if (list === undefined || own.length === 0) return instance;
  const holder = list.with({ returns: withOwnCopies(new Signature([], instance), own) });
  return instanceOf(instance.cls, instance.args.with(instance.args.indexOf(list), holder));
}

/** A parameter list that was passed on to another object brings a recipe which is not for that one. */
export function recipeOf({ cls, args }: Instance): Signature | null {
  const held = args.find(isParameterList)?.returnType;
  if (held?.kind !== Kind.Signature) return null;
  const made = held.returnType as Instance;
  const isAsMade = (argument: Type, index: number) =>
    isParameterList(argument) ||
    ((argument.traits & Trait.Any) !== 0 && (made.args[index].traits & Trait.TypeVars) !== 0) ||
    isSameType(argument, made.args[index]);
  return made.cls === cls && args.every(isAsMade) ? held : null;
}
