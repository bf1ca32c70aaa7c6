/** `a, *b, c = value`. */

import { iteratedType } from "../calls/iteration.ts";
import { Problems } from "../findings/problems/index.ts";
import { relateUnpacked } from "../narrowing/flow/related.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { isAssignable } from "../relations/assign.ts";
import { packOf, tupleAtLength, unrollTuple } from "../relations/tuples.ts";
import { type Expression, type ListNode, Syntax, type TupleNode } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import { asTuple, concrete, nominal, stripLiterals } from "../types/nominal.ts";
import { emptyElement, type Tuple, type Type, unknownType } from "../types/types.ts";
import { membersOf, unionOf } from "../types/unions.ts";
import { stdInstance } from "../types/universe.ts";
import { assignTarget, expectedType } from "./assignments.ts";

export function assignUnpacked(
  cx: Context,
  target: TupleNode | ListNode,
  value: Type,
  source: Expression | null,
): void {
  const { items } = target;
  const star = items.findIndex((item) => item.kind === Syntax.Starred);
  const members = membersOf(concrete(value));
  const rows: Type[][] = [];
  for (const member of members) {
    const tuple = asTuple(member);
    if (profile.rejectsUnpackedStrings && nominal(member)?.cls.known === Known.Str) {
      cx.report(source ?? target, Problems.stringUnpacked());
    }
    if (tuple === null) {
      const item = iteratedType(cx, member, source ?? target, false, members.length > 1);
      rows.push(items.map(() => item));
      continue;
    }
    const row = spread(tuple, items.length, star);
    if (row === null) {
      const wanted = { count: star < 0 ? items.length : items.length - 1, isMinimum: star >= 0 };
      cx.report(source ?? target, Problems.unpackedCountDiffers(wanted, member));
    }
    rows.push(row ?? items.map(() => unknownType));
  }
  const isParallel = source?.kind === Syntax.Tuple && source.items.length === items.length && star < 0;
  for (const [index, item] of items.entries()) {
    const type = unionOf(rows.map((row) => row[index]));
    assignTarget(cx, item, index === star ? listFor(cx, item, type) : type, isParallel ? source.items[index] : null);
  }
  if (rows.length > 1) relateUnpacked(cx, items, rows);
}

function listFor(cx: Context, target: Expression, item: Type): Type {
  const declared = target.kind === Syntax.Starred ? expectedType(cx, target.value) : null;
  const wanted = declared && cx.silently(() => iteratedType(cx, declared, target));
  return stdInstance(Known.List, wanted && isAssignable(item, wanted) ? wanted : stripLiterals(item));
}

/** The type for each target, with one item's type for the starred one. Null if the lengths cannot agree. */
function spread(given: Tuple, count: number, star: number): Type[] | null {
  if (star < 0) {
    // The caller chooses how long a TypeVarTuple is.
    if (packOf(given) !== null) return null;
    const tuple = given.variadic < 0 ? given : tupleAtLength(given, count);
    return tuple?.items.length === count ? [...tuple.items] : null;
  }
  const after = count - star - 1;
  const { items } = given.variadic < 0 ? given : unrollTuple(given, star, after);
  if (items.length < count - 1) return null;
  const middle = items.slice(star, items.length - after);
  return [
    ...items.slice(0, star),
    middle.length > 0 ? unionOf(middle) : emptyElement,
    ...items.slice(items.length - after),
  ];
}
