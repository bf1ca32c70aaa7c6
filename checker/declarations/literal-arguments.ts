/** Reading the literal arguments and the annotated fields from which features build classes. */

import { type Declaration, DeclarationKind, type Scope } from "../binding/scopes.ts";
import { Context } from "../program/context.ts";
import { QueryTable, resolveQuery } from "../program/queries.ts";
import { evaluator } from "../program/wiring.ts";
import { type CallNode, type Expression, Syntax } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import { stringValue } from "../types/nominal.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";

const scopes = new WeakMap<Expression, Scope>();
/** In `row = namedtuple("Row", row.keys())(...)`, the argument depends on the class that it describes. */
const argumentTypes = new QueryTable<Expression, Type>(
  (node) => evaluator.infer(new Context(scopes.get(node) as Scope), node),
  () => unknownType,
);

function typeOfArgument(node: Expression, scope: Scope): Type {
  scopes.set(node, scope);
  return resolveQuery(argumentTypes, node);
}

/** A string literal, or the name of a constant that holds one. */
export function stringOf(node: Expression | null, scope: Scope): string | null {
  if (node?.kind === Syntax.String) return node.isBytes ? null : node.value;
  const isNamed = node?.kind === Syntax.Name || node?.kind === Syntax.Attribute;
  return isNamed ? stringValue(typeOfArgument(node, scope)) : null;
}

/** `"a b"`, `"a, b"` or `["a", "b"]`. Null if the names cannot be read. */
export function namesOf(node: Expression | null, scope: Scope): string[] | null {
  if (node === null) return null;
  let names: (string | null)[];
  if (node.kind === Syntax.List || node.kind === Syntax.Tuple) names = node.items.map((item) => stringOf(item, scope));
  else {
    const type = typeOfArgument(node, scope);
    if (type.kind === Kind.Tuple && type.variadic < 0) names = type.items.map(stringValue);
    else
      names = stringValue(type)
        ?.split(/[\s,]+/)
        .filter(Boolean) ?? [null];
  }
  return names.every((name) => name !== null) ? names : null;
}

/** The name that a call such as `NamedTuple("Point", ...)` gives its class. */
export function givenName(node: CallNode): string {
  const first = node.args[0]?.value;
  return first?.kind === Syntax.String ? first.value : "?";
}

/** The annotated variables of a class body, in order. */
export function annotatedFields({ scope }: ClassInfo): Declaration[] {
  const fields: Declaration[] = [];
  for (const { annotated } of scope?.symbols.values() ?? []) {
    if (annotated?.kind === DeclarationKind.Variable) fields.push(annotated);
  }
  return fields;
}
