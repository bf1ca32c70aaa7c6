/** A literal format string, against the values to the right of `%`. */

import { Problems } from "../../findings/problems/index.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import type { Statement } from "../../syntax/tree/tree.ts";
import { type BinaryNode, type Expression, type StringNode, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { asTuple, nominal } from "../../types/nominal.ts";
import { Kind, type Type } from "../../types/types.ts";
import { someMember, unionOf } from "../../types/unions.ts";
import { stdClass, stdInstance } from "../../types/universe.ts";
import { checkNotBytes, isWanted, type TypedCode, trustsTypes } from "./values.ts";

/** A `%` conversion: its key, its width and precision, and its letter. */
const CONVERSION = /%(?:\(([^)]*)\))?[#0 +-]*((?:\*|\d+)?(?:\.(?:\*|\d*))?)[hlL]?(.?)/gs;

function checkConverted(
  view: TypedCode,
  format: StringNode,
  letter: string,
  node: Expression,
  type: Type | null,
): void {
  if (letter === "s" && !format.isBytes) checkNotBytes(view, node, type);
  if (type === null || !trustsTypes(view.cx)) return;
  const place = profile.places === "mypy" ? format : node;
  if (format.isBytes && /[sb]/.test(letter) && someMember(type, (member) => nominal(member)?.cls.known === Known.Str))
    view.cx.report(place, Problems.conversionNeedsBytes(letter, type));
  if (!/[diuoxXeEfFgG*]/.test(letter)) return;
  const number = unionOf(
    [Known.SupportsInt, Known.SupportsFloat, Known.SupportsIndex].map((known) => stdInstance(known)),
  );
  if (!isAssignable(type, number)) view.cx.report(place, Problems.conversionNeedsNumber(letter, type));
}

/** The values to the right of `%`. Null if their number is not known. */
function interpolatedValues(view: TypedCode, right: Expression): { node: Expression; type: Type | null }[] | null {
  if (right.kind === Syntax.Tuple) {
    if (right.items.some((item) => item.kind === Syntax.Starred)) return null;
    return right.items.map((node) => ({ node, type: view.typeOf(node) }));
  }
  const type = view.typeOf(right);
  const tuple = type && asTuple(type);
  if (tuple) return tuple.variadic < 0 ? tuple.items.map((item) => ({ node: right, type: item })) : null;
  const cls = type && type.kind !== Kind.Union && type.kind !== Kind.Any ? nominal(type)?.cls : null;
  // Any other iterable may be a tuple of its items.
  const isText = cls?.derivesFrom(stdClass(Known.Str)) || cls?.known === Known.Bytes;
  const isSingle = cls && (isText || (findMember(cls, "__iter__") === null && cls.known !== Known.Object));
  return isSingle ? [{ node: right, type }] : null;
}

function checkKeys({ cx }: TypedCode, keys: readonly string[], right: Expression): void {
  if (right.kind !== Syntax.Dict) return;
  const given = right.entries.map(({ key }) => (key?.kind === Syntax.String ? key.value : null));
  const missing = given.includes(null) ? undefined : keys.find((key) => !given.includes(key));
  if (missing !== undefined) cx.report(right, Problems.formatKeyMissing(missing));
}

function reportCount({ cx }: TypedCode, node: Expression, wanted: number, given: number): void {
  cx.report(node, Problems.formatValueCount(wanted, given));
}

function checkInterpolation(view: TypedCode, node: BinaryNode, format: StringNode): void {
  const conversions = [...format.value.matchAll(CONVERSION)].filter(([, , , letter]) => letter !== "%");
  const known = format.isBytes ? /[diuoxXeEfFgGcrsab]/ : /[diuoxXeEfFgGcrsa]/;
  const unknown = conversions.find(([, , , letter]) => !known.test(letter));
  const keys = conversions.flatMap(([, key]) => key ?? []);
  if (unknown) view.cx.report(format, Problems.unknownConversion(unknown[0].trim()));
  else if (keys.length > 0) checkKeys(view, keys, node.right);
  if (unknown || keys.length > 0) return;
  const letters = conversions.flatMap(([, , size, letter]) => [...(size.match(/\*/g) ?? []), letter]);
  const values = interpolatedValues(view, node.right);
  if (values === null) return;
  if (values.length === letters.length) {
    for (const [index, value] of values.entries()) checkConverted(view, format, letters[index], value.node, value.type);
  } else if (letters.length > 0 || node.right.kind === Syntax.Tuple)
    reportCount(view, node, letters.length, values.length);
}

/** An operator that has just been applied, with `right` as the type of its second operand. */
export function checkFormatOperator(cx: Context, node: Expression | Statement, right: Type): void {
  if (node.kind !== Syntax.Binary || node.operator !== "%" || node.left.kind !== Syntax.String || !isWanted(cx)) return;
  const items = node.right.kind === Syntax.Tuple ? node.right.items : [];
  const typeOf = (part: Expression) =>
    part === node.right ? right : (asTuple(right)?.items[items.indexOf(part)] ?? null);
  checkInterpolation({ cx, typeOf }, node, node.left);
}
