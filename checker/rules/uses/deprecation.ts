import { resultWithTypes } from "../../calls/calls.ts";
import { infoOfDeclaration } from "../../declarations/decorators.ts";
import { deprecationIn } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { readSpecialMethod } from "../../members/attributes.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { type AttributeNode, type Expression, type Span, Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { nominal } from "../../types/nominal.ts";
import { FunctionFlag, type FunctionInfo, type Signature } from "../../types/signatures.ts";
import { ClassForm, Kind, type Type } from "../../types/types.ts";
import { membersOf } from "../../types/unions.ts";

function reportFunction(cx: Context, node: Span, info: FunctionInfo | null | undefined): void {
  if (!info || info.deprecation === null || cx.body?.info === info) return;
  const name = info.owner === null ? info.name : `${info.owner.name}.${info.name}`;
  const deprecated = info.has(FunctionFlag.Overload) ? Problems.deprecatedOverload : Problems.deprecatedFunction;
  cx.report(node, deprecated(name, info.deprecation));
}

export function reportDeprecatedClass(
  cx: Context,
  node: Span,
  { node: definition, scope, name, module }: ClassInfo,
): void {
  if (definition === null || scope === null || definition.decorators.length === 0 || !cx.wants("deprecated")) return;
  if (module === cx.module && definition.start <= node.start && node.end <= definition.end) return;
  for (const decorator of definition.decorators) {
    const reason = deprecationIn(decorator, scope.header);
    if (reason !== null) cx.report(node, Problems.deprecatedClass(name, reason));
  }
}

/** A name, imported or read, that holds this value. */
export function reportDeprecatedValue(cx: Context, node: Span, value: Type): void {
  if (value.kind === Kind.Signature) {
    if (!value.definition?.has(FunctionFlag.Overload)) reportFunction(cx, node, value.definition);
  } else if (value.kind === Kind.Overloaded && cx.wants("deprecated")) {
    const first = value.signatures[0].definition;
    const last = first?.scope.outer?.symbols.get(first.name)?.declarations.at(-1);
    const implementation = last?.statement?.kind === Syntax.Function ? infoOfDeclaration(last) : null;
    if (!implementation?.has(FunctionFlag.Overload)) reportFunction(cx, node, implementation);
  } else if (value.kind === Kind.ClassObject && value.form & ClassForm.Exact && value.instance.kind === Kind.Instance) {
    reportDeprecatedClass(cx, node, value.instance.cls);
  }
}

/** The signature that a call chose, unless naming the function has been reported already. */
export function reportDeprecatedCall(cx: Context, callee: Expression, { definition }: Signature): void {
  const isImplicit =
    definition?.name === "__call__" || definition?.name === "__init__" || definition?.name === "__new__";
  if (isImplicit || definition?.has(FunctionFlag.Overload))
    reportFunction(cx, callee.kind === Syntax.Attribute ? callee.name : callee, definition);
}

export function reportDeprecatedAccess(
  cx: Context,
  node: AttributeNode,
  receiver: Type,
  value: Type,
  access: "get" | "set",
): void {
  if (!cx.wants("deprecated")) return;
  if (access === "get") reportDeprecatedValue(cx, node.name, value);
  for (const member of membersOf(receiver)) {
    const cls = member.kind === Kind.ClassObject || member.kind === Kind.Module ? undefined : nominal(member)?.cls;
    const held = cls && findMember(cls, node.name.id)?.onClass?.();
    const accessor =
      held?.kind === Kind.Property
        ? access === "get"
          ? held.getter
          : held.setter
        : held?.kind === Kind.Instance
          ? readSpecialMethod(held, `__${access}__`)
          : null;
    if (accessor?.kind === Kind.Signature) reportFunction(cx, node.name, accessor.definition);
  }
}

/** `methods` are the special methods that the operator tries, in order. */
export function reportDeprecatedOperator(
  cx: Context,
  node: Span,
  left: Type,
  methods: readonly string[],
  right: Type,
): void {
  if (!cx.wants("deprecated")) return;
  for (const member of membersOf(left)) {
    const method = methods.map((name) => readSpecialMethod(member, name)).find(Boolean);
    if (method) reportFunction(cx, node, resultWithTypes(method, [right]).signature?.definition);
  }
}

/** The standard library's stubs deprecate ways to annotate, which differ from one checker's release to the next. */
export function reportDeprecatedDecorator(cx: Context, decorator: Expression, signature: Signature): void {
  const isStandard = signature.definition?.scope.module.location.origin === "stdlib";
  if (!isStandard || profile.stubsDeprecateDecorators) reportDeprecatedCall(cx, decorator, signature);
}
