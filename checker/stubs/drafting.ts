import { type Scope, ScopeKind, type SourceModule } from "../binding/scopes.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { restOfLine } from "../rules/repairs/imports.ts";
import type { ArgumentNode, CallNode, Expression, Span, TypeParameterNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { Hierarchy } from "./certainty.ts";
import type { Code } from "./entries.ts";
import { code, joinCode, plain } from "./entries.ts";
import { dottedText, type Namespace } from "./namespace.ts";

/** What every part of a stub is drafted with. */
export interface Drafting {
  readonly names: Namespace;
  readonly hierarchy: Hierarchy;
  /** The module or class. */
  readonly scope: Scope;
}

export function ownerOf({ scope }: Drafting): ClassInfo | null {
  return scope.kind === ScopeKind.Class ? classOfScope(scope) : null;
}

/** What a checker was told to overlook in a declaration it would find in the stub too. */
export function ignoreCommentIn({ start, end }: Span, { parsed }: SourceModule): string {
  const lines = parsed.text.slice(start, end) + restOfLine(parsed.text, end);
  const found = /#\s*type:\s*ignore(?:\[[^\]\n]*\])?/.exec(lines);
  return found ? `  ${found[0]}` : "";
}

export function typeParametersOf(parameters: readonly TypeParameterNode[], scope: Scope, names: Namespace): Code {
  const each = parameters.map(({ name, stars, bound, defaultValue }) => {
    const limit = bound ? code`: ${names.annotation(bound, scope)}` : "";
    return code`${"*".repeat(stars)}${name.id}${limit}${defaultValue ? code` = ${names.annotation(defaultValue, scope)}` : ""}`;
  });
  return each.length === 0 ? plain("") : code`[${joinCode(each, ", ")}]`;
}

/** A call with those of its keyword arguments that are literals or names. Null if it has others that `mayDrop` refuses. */
export function simpleCall(
  node: CallNode,
  { names, scope }: Drafting,
  mayDrop: (argument: ArgumentNode) => boolean,
): Code | null {
  const callee = dottedText(node.callee) ? names.written(node.callee, scope) : null;
  const args: Code[] = [];
  for (const argument of node.args) {
    const { value, name, stars } = argument;
    const isName = dottedText(value) !== null || (value.kind === Syntax.Tuple && value.items.every(dottedText));
    const text = value.kind === Syntax.String ? plain(names.textOf(value)) : names.literal(value);
    const given = stars > 0 ? null : (text ?? (isName ? names.written(value, scope) : null));
    if (given) args.push(name ? code`${name.id}=${given}` : given);
    else if (!mayDrop(argument)) return null;
  }
  return callee && code`${callee}(${joinCode(args, ", ")})`;
}

export function decoratorCode(node: Expression, drafting: Drafting): Code | null {
  const { names, scope } = drafting;
  const written =
    node.kind === Syntax.Call
      ? simpleCall(node, drafting, ({ name, stars }) => name !== null || stars === 2)
      : dottedText(node) && names.written(node, scope);
  return written ? code`@${written}` : null;
}
