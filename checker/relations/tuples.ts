import { Leniency, relation } from "../program/relation-state.ts";
import { tupleOf } from "../types/construct.ts";
import { Kind, type Tuple, type Type, type TypeVar } from "../types/types.ts";
import { unionOf } from "../types/unions.ts";
import { objectType } from "../types/universe.ts";
import { isAssignable } from "./assign.ts";
import type { Solver } from "./solver.ts";

/** The TypeVarTuple that a tuple unpacks, if any. */
export function packOf(tuple: Tuple): TypeVar | null {
  const item = tuple.variadic < 0 ? null : tuple.items[tuple.variadic];
  return item?.kind === Kind.TypeVar && item.isVariadic ? item : null;
}

export function sliceTuple(tuple: Tuple, start: number, end: number): Tuple {
  const isKept = tuple.variadic >= start && tuple.variadic < end;
  return tupleOf(tuple.items.slice(start, end), isKept ? tuple.variadic - start : -1);
}

/** Repeats the unbounded item until at least this many fixed items stand before and after it. */
export function unrollTuple(tuple: Tuple, before: number, after: number): Tuple {
  const { items, variadic } = tuple;
  const repeated = (count: number) => new Array<Type>(Math.max(0, count)).fill(items[variadic]);
  const head = [...items.slice(0, variadic), ...repeated(before - variadic)];
  const tail = [...repeated(after - (items.length - variadic - 1)), ...items.slice(variadic + 1)];
  return tupleOf([...head, items[variadic], ...tail], head.length);
}

/** An unbounded tuple at one exact length, or null if it cannot be that short. */
export function tupleAtLength(tuple: Tuple, length: number): Tuple | null {
  const { items, variadic } = tuple;
  const repeats = length - (items.length - 1);
  if (repeats < 0) return null;
  const middle = new Array<Type>(repeats).fill(items[variadic]);
  return tupleOf([...items.slice(0, variadic), ...middle, ...items.slice(variadic + 1)]);
}

export function assignTuple(given: Tuple, target: Tuple, solver: Solver | null): boolean {
  const givenPack = packOf(given);
  const targetPack = packOf(target);
  if (solver !== null && givenPack !== null && solver.owns(givenPack) && !(targetPack && solver.owns(targetPack))) {
    return matchAround(target, given, (middle) => solver.addUpper(givenPack, middle), flipped(solver));
  }
  const source = fitGradual(given, target);
  if (target.variadic < 0) {
    if (source.variadic >= 0 || source.items.length !== target.items.length) return false;
    return source.items.every((item, index) => isAssignable(item, target.items[index], solver));
  }
  const repeated = target.items[target.variadic];
  const matchMiddle = (middle: Tuple): boolean => {
    if (targetPack === null) return middle.items.every((item) => isAssignable(item, repeated, solver));
    if (solver?.owns(targetPack)) return solver.addLower(targetPack, middle);
    return middle.variadic === 0 && middle.items.length === 1 && isAssignable(middle.items[0], targetPack);
  };
  return matchAround(source, target, matchMiddle, (item, wanted) => isAssignable(item, wanted, solver));
}

function flipped(solver: Solver): (first: Type, second: Type) => boolean {
  return (first, second) => isAssignable(second, first, solver);
}

/** `tuple[Any, ...]` has whatever length is wanted. */
function fitGradual(source: Tuple, target: Tuple): Tuple {
  if (source.variadic < 0 || source.items[source.variadic].kind !== Kind.Any) return source;
  if (relation.leniency & Leniency.StrictAny) return source;
  if (target.variadic < 0) return tupleAtLength(source, target.items.length) ?? source;
  return unrollTuple(source, target.variadic, target.items.length - target.variadic - 1);
}

/** Matches the fixed ends of an unbounded pattern item by item, and what lies between them whole. */
function matchAround(
  tuple: Tuple,
  pattern: Tuple,
  matchMiddle: (middle: Tuple) => boolean,
  matchItem: (item: Type, patternItem: Type) => boolean,
): boolean {
  const before = pattern.variadic;
  const after = pattern.items.length - before - 1;
  const end = tuple.items.length - after;
  if (end < before || (tuple.variadic >= 0 && (tuple.variadic < before || tuple.variadic >= end))) return false;
  for (let index = 0; index < before; index++) if (!matchItem(tuple.items[index], pattern.items[index])) return false;
  for (let index = 0; index < after; index++) {
    if (!matchItem(tuple.items[end + index], pattern.items[before + 1 + index])) return false;
  }
  return matchMiddle(sliceTuple(tuple, before, end));
}

export function itemAt(tuple: Tuple, position: number): Type | null {
  const { items, variadic } = tuple;
  if (variadic < 0) return items.at(position) ?? null;
  const fixed = position >= 0 ? variadic : items.length - variadic - 1;
  const distance = position >= 0 ? position : -position - 1;
  if (distance < fixed) return items.at(position) ?? null;
  if (packOf(tuple) !== null) return objectType();
  const reach = distance - fixed;
  return unionOf(
    position >= 0
      ? items.slice(variadic, variadic + reach + 2)
      : items.slice(Math.max(0, variadic - reach - 1), variadic + 1),
  );
}
