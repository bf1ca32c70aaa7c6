/** The `{}` fields of a literal format string or an f-string, against their values. */

import { Problems } from "../../findings/problems/index.ts";
import { operandType } from "../../narrowing/flow/split.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import {
  type CallNode,
  type Expression,
  type FormattedStringNode,
  type StringNode,
  Syntax,
} from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { nominal } from "../../types/nominal.ts";
import type { Type } from "../../types/types.ts";
import { someMember } from "../../types/unions.ts";
import type { ModuleView } from "../optional/module-view.ts";
import { checkNotBytes, isWanted, type TypedCode, trustsTypes } from "./values.ts";

/** A doubled brace, or a `{}` field: its argument, the path into that, its conversion and its specification. */
const FIELD = /\{\{|\}\}|\{([^{}.[!:]*)((?:\.[^{}.[!:]*|\[[^\]]*\])*)(![^{}:]*)?(:(?:[^{}]|\{[^{}]*\})*)?\}/g;

/** A subclass of these may bring a `__format__` of its own. */
const NO_NUMBERS = new Set<Known | null>([Known.None, Known.Bytes, Known.Str]);

interface Field {
  readonly argument: string;
  /** The argument is formatted just as it is. */
  readonly isPlain: boolean;
  /** The letter that asks for a number, as in `{:.2f}`. */
  readonly presentation: string | undefined;
}

/** Nested fields included. */
function fieldsOf(format: string): Field[] {
  return [...format.matchAll(FIELD)].flatMap(([, argument, path, conversion, specification = ""]) => {
    const presentation = /[bcdeEfFgGnoxX%]$/.exec(specification)?.[0];
    return argument === undefined
      ? []
      : [{ argument, isPlain: !path && !conversion, presentation }, ...fieldsOf(specification)];
  });
}

function checkPresentation({ cx, typeOf }: TypedCode, format: StringNode, value: Expression, letter: string): void {
  const type = trustsTypes(cx) ? typeOf(value) : null;
  // A declared `float` may hold an `int`.
  const refusesFloat = /[bcdoxX]/.test(letter) && !profile.floatIncludesInt;
  const refuses = (member: Type) => {
    const known = nominal(member)?.cls.known ?? null;
    return NO_NUMBERS.has(known) || (refusesFloat && known === Known.Float);
  };
  if (type !== null && someMember(type, refuses))
    cx.report(profile.places === "mypy" ? format : value, Problems.presentationUnfit(letter, type));
}

function checkFormatCall(view: TypedCode, node: CallNode, format: StringNode): void {
  if (/[{}]/.test(format.value.replace(FIELD, ""))) {
    view.cx.report(format, Problems.unpairedBrace());
    return;
  }
  if (node.args.some(({ stars }) => stars > 0)) return;
  const given = new Map(node.args.map(({ name, value }, index) => [name?.id ?? String(index), value]));
  const unused = new Set(given.keys());
  let automatic = 0;
  for (const { argument, isPlain, presentation } of fieldsOf(format.value)) {
    const key = argument === "" ? String(automatic++) : argument.replace(/^0+(?=\d)/, "");
    const value = given.get(key);
    if (value === undefined) {
      view.cx.report(node, Problems.formatFieldLacksArgument(key));
      return;
    }
    unused.delete(key);
    if (isPlain) checkNotBytes(view, value);
    if (isPlain && presentation !== undefined) checkPresentation(view, format, value, presentation);
  }
  if (unused.size > 0) view.cx.report(node, Problems.formatArgumentUnused([...unused][0]));
}

function checkFormattedString(view: ModuleView, { values, converted }: FormattedStringNode): void {
  for (const value of values) if (!converted.includes(value)) checkNotBytes(view, value);
}

export function checkFormattedStrings(view: ModuleView): void {
  for (const { node } of view.expressions) {
    if (node.kind === Syntax.FormattedString && !node.isTemplate) checkFormattedString(view, node);
  }
}

export function checkFormatMethod(cx: Context, node: CallNode): void {
  const { callee } = node;
  if (callee.kind !== Syntax.Attribute || callee.name.id !== "format" || callee.object.kind !== Syntax.String) return;
  if (!callee.object.isBytes && isWanted(cx))
    checkFormatCall({ cx, typeOf: (part) => operandType(cx, part) }, node, callee.object);
}
