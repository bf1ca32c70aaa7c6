import { Problems } from "../findings/problems/index.ts";
import type { Context } from "../program/context.ts";
import { TypeMemo } from "../program/memo.ts";
import { evaluator } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { Solver } from "../relations/solver.ts";
import { spokenName } from "../syntax/tree/forms.ts";
import type { Expression } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import { concrete, nominal, openInstance, tupleItemType, upcast } from "../types/nominal.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";
import { isNone, mapUnion, membersOf, readEach, unalias, unionOf } from "../types/unions.ts";
import { intType, stdClass } from "../types/universe.ts";
import { callSpecialMethod } from "./calls.ts";

const itemTypes = new TypeMemo<Type, null, Type | null>();

/** What iterating over a value that is no union gives. Null if it is not iterable. */
export function itemTypeOf(type: Type): Type | null {
  if (type.kind === Kind.Any) return type;
  if (type.kind === Kind.Tuple) return tupleItemType(type);
  return itemTypes.getOrCompute(type, null, () => {
    const iterator = callSpecialMethod(type, "__iter__", []);
    if (iterator === null) return callSpecialMethod(type, "__getitem__", [intType()]);
    return readEach(iterator, (member) => callSpecialMethod(member, "__next__", []));
  });
}

export function asyncItemTypeOf(type: Type): Type | null {
  const iterator = callSpecialMethod(type, "__aiter__", []);
  const next = iterator && readEach(iterator, (member) => callSpecialMethod(member, "__anext__", []));
  return next && readEach(next, awaitedTypeOf);
}

/** Reports what is not iterable. `isPart`: the type is one member of the value's union. */
export function iteratedType(cx: Context, type: Type, node: Expression, isAsync = false, isPart = false): Type {
  const isUnion = isPart || unalias(type).kind === Kind.Union;
  return mapUnion(type, (member) => {
    const item = isAsync ? asyncItemTypeOf(member) : itemTypeOf(member);
    if (item !== null) return unalias(item);
    const what = isAsync ? "an asynchronous iterable" : "iterable";
    if (!isNone(member)) cx.report(node, Problems.notIterable(member, what));
    else if (cx.settings.strictOptional) {
      evaluator.explainValue(
        cx,
        cx.report(node, Problems.noneIterated(spokenName(node), isUnion ? "may be" : "is", what)),
        node,
        isNone,
      );
    }
    return isUnion && isNone(member) ? null : unknownType;
  });
}

/** The type arguments with which a value is an instance of a standard class or protocol. */
export function argumentsAs(type: Type, fullName: Known): readonly Type[] | null {
  const cls = stdClass(fullName);
  if (type.kind === Kind.Any) return cls.typeParams.map(() => type);
  const instance = nominal(type);
  const ancestor = instance && upcast(instance, cls);
  if (ancestor) return ancestor.args;
  const open = openInstance(cls.ownInstance);
  const solver = new Solver(open.variables);
  if (!isAssignable(type, open.instance, solver)) return null;
  return open.variables.map((variable) => solver.apply(variable, () => unknownType));
}

/** What awaiting a value that is no union gives. Null if it is not awaitable. */
export function awaitedTypeOf(type: Type): Type | null {
  if (type.kind === Kind.Any) return type;
  const instance = nominal(type);
  const declared = instance && upcast(instance, stdClass(Known.Awaitable));
  if (declared) return declared.args[0];
  const generator = callSpecialMethod(type, "__await__", []);
  return generator && readEach(generator, (member) => argumentsAs(member, Known.Generator)?.[2] ?? unknownType);
}

/** The keys and values that `**` takes from a value. Null if it is no mapping. */
export function mappingTypes(type: Type): { key: Type; value: Type } | null {
  const keys: Type[] = [];
  const values: Type[] = [];
  for (const member of membersOf(concrete(type))) {
    const instance = nominal(member);
    const args =
      (instance && upcast(instance, stdClass(Known.Mapping))?.args) ??
      argumentsAs(member, Known.SupportsKeysAndGetItem);
    if (!args) return null;
    keys.push(args[0]);
    values.push(args[1]);
  }
  return { key: unionOf(keys), value: unionOf(values) };
}
