/** `len(x)` compared with a number, for tuples. */
import { packOf, tupleAtLength, unrollTuple } from "../../relations/tuples.ts";
import type { CompareOperator } from "../../syntax/tree/tree.ts";
import { asTuple } from "../../types/nominal.ts";
import { Kind, type Tuple, type Type } from "../../types/types.ts";
import { unionOf } from "../../types/unions.ts";
import { narrowMembers } from "./type-parts.ts";

/** An unbounded tuple is not spelt out to more items than this. */
const spelledLengthLimit = 32;

const comparisons: Partial<Record<CompareOperator, (length: number, count: number) => boolean>> = {
  "==": (length, count) => length === count,
  "!=": (length, count) => length !== count,
  "<": (length, count) => length < count,
  "<=": (length, count) => length <= count,
  ">": (length, count) => length > count,
  ">=": (length, count) => length >= count,
};

/** With `isMirrored`, the number stands on the left. */
export function narrowByLength(
  type: Type,
  operator: CompareOperator,
  count: number,
  isMirrored: boolean,
  holds: boolean,
): Type {
  const compare = comparisons[operator];
  if (compare === undefined) return type;
  const fits = (length: number) => (isMirrored ? compare(count, length) : compare(length, count)) === holds;
  return narrowMembers(type, (member) => {
    const tuple = asTuple(member);
    if (tuple === null) return member;
    if (tuple.variadic < 0) return fits(tuple.items.length) ? member : null;
    const isSpellable = member.kind === Kind.Tuple && packOf(tuple) === null && count <= spelledLengthLimit;
    return isSpellable ? narrowUnbounded(tuple, count, fits) : member;
  });
}

/** Every length above `count` fares alike. */
function narrowUnbounded(tuple: Tuple, count: number, fits: (length: number) => boolean): Type {
  const shortest = tuple.items.length - 1;
  const lengths: number[] = [];
  for (let length = shortest; length <= Math.max(shortest, count + 1); length++) if (fits(length)) lengths.push(length);
  if (!fits(Number.POSITIVE_INFINITY)) return unionOf(lengths.map((length) => tupleAtLength(tuple, length) as Tuple));
  return lengths[0] === shortest ? tuple : unrollTuple(tuple, tuple.variadic + lengths[0] - shortest, 0);
}
