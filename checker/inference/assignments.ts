/** Giving a value to a target: a name, an attribute, a subscript or a list of targets. */

import { DeclarationKind, type NameSymbol, ScopeKind } from "../binding/scopes.ts";
import { narrowOnAssignment } from "../narrowing/assignment.ts";
import { assignReference } from "../narrowing/references.ts";
import { explainValue } from "../narrowing/trail.ts";
import { isAssignable } from "../relations/assign.ts";
import { mismatch } from "../relations/explain.ts";
import { checkNameWrite } from "../rules/definitions/index.ts";
import type { RuleName } from "../rules/names.ts";
import { type Expression, type NameNode, Syntax } from "../syntax/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { tupleOf } from "../types/construct.ts";
import { substitute, weightOf } from "../types/substitute.ts";
import { Kind, type Type, unknownType, unsolvedType } from "../types/types.ts";
import { assignAttribute, expectedAttributeType } from "./attribute-access.ts";
import { specialize } from "./attributes.ts";
import { classOfScope } from "./class-headers.ts";
import type { Context } from "./context.ts";
import { follows } from "./dialect.ts";
import { culpritIn } from "./displays.ts";
import { infer } from "./expressions.ts";
import { heldToFirstType } from "./first-types.ts";
import { MemberFlag, searchOrder } from "./members.ts";
import { assignSubscript, expectedItemType } from "./subscripts.ts";
import { declarationType, declaredType } from "./symbols.ts";
import { assignUnpacked } from "./unpacking.ts";

/** A variable that is wrapped in itself again and again doubles its type each time, and no real type is this big. */
export const inferredWeightLimit = 600;

/** The type that a value for this target should have, if anything declares one. */
export function expectedType(cx: Context, target: Expression): Type | null {
  switch (target.kind) {
    case Syntax.Name: {
      const symbol = cx.scope.lookUp(target.id);
      return symbol && (requiredType(cx, symbol, target) ?? inheritedType(symbol));
    }
    case Syntax.Attribute:
      return expectedAttributeType(
        cx,
        target,
        cx.silently(() => infer(cx, target.object)),
      );
    case Syntax.Subscript:
      return cx.silently(() => expectedItemType(cx, target));
    case Syntax.Tuple:
    case Syntax.List: {
      if (target.items.some((item) => item.kind === Syntax.Starred)) return null;
      const items = target.items.map((item) => expectedType(cx, item));
      return items.every((item) => item === null) ? null : tupleOf(items.map((item) => item ?? unsolvedType));
    }
    default:
      return null;
  }
}

/** An annotation declares a name's type, and so does an earlier `def` or `class`. */
function requiredType(cx: Context, symbol: NameSymbol, target: NameNode): Type | null {
  if (symbol.annotated === null && symbol.declarations.length === 1) return null;
  let type = declaredType(symbol);
  if (symbol.annotated === null) {
    const definition = symbol.declarations.findLast(
      ({ kind, name }) =>
        (kind === DeclarationKind.Function || kind === DeclarationKind.Class) && name.start < target.start,
    );
    // Wrapping a function under its own name is how decorators were once written.
    const own = symbol.declarations.find((declaration) => declaration.name === target);
    if (definition && own?.value && !wrapsItself(own.value, target.id)) type = declarationType(definition);
  } else if (symbol.declarations.length > 1) {
    // Each of several annotations holds from where it stands.
    const latest = symbol.declarations.findLast((other) => other.annotation && other.name.start <= target.start);
    if (latest && latest !== symbol.annotated && latest.scope === cx.scope && type !== null)
      type = declarationType(latest);
  }
  return type === null || cx.specialization === null ? type : substitute(type, cx.specialization);
}

function wrapsItself(value: Expression, name: string): boolean {
  if (value.kind !== Syntax.Call) return false;
  return value.args.some(
    (argument) =>
      (argument.value.kind === Syntax.Name && argument.value.id === name) || wrapsItself(argument.value, name),
  );
}

/** A class variable without annotation has the type that a base class declares. */
export function inheritedType({ scope, name, annotated }: NameSymbol): Type | null {
  if (scope.kind !== ScopeKind.Class || annotated !== null || isOwnToEachClass(name)) return null;
  const cls = classOfScope(scope);
  const member = cls.has(ClassFlag.Enum) ? null : searchOrder(cls.header.mro, name, 1);
  if (!member?.has(MemberFlag.Declared) || member.declaration?.kind !== DeclarationKind.Variable) return null;
  return specialize(member.writable ?? member.type, member, cls.ownInstance, cls.selfType);
}

function isOwnToEachClass(name: string): boolean {
  return name.startsWith("__") && (!name.endsWith("__") || ["__slots__", "__match_args__", "__doc__"].includes(name));
}

export function reportAssignment(
  cx: Context,
  node: Expression,
  value: Type,
  wanted: Type,
  target: string,
  rule: RuleName = "assignment",
): void {
  if (!cx.isChecking) return;
  const message = mismatch(
    value,
    wanted,
    (source, declared) => `${source} is not assignable to ${target}, which is ${declared}`,
  );
  explainValue(cx, cx.report(rule, culpritIn(node), message), node, (member) => !isAssignable(member, wanted));
}

/** `source` is the expression that the value came from, where there is one. */
export function assignTarget(cx: Context, target: Expression, value: Type, source: Expression | null): void {
  switch (target.kind) {
    case Syntax.Name:
      assignName(cx, target, value, source);
      return;
    case Syntax.Attribute:
      if (cx.slice?.target === target.name) cx.slice.found = value;
      else assignAttribute(cx, target, infer(cx, target.object), value, source);
      return;
    case Syntax.Subscript:
      assignSubscript(cx, target, value, source);
      return;
    case Syntax.Tuple:
    case Syntax.List:
      assignUnpacked(cx, target, value, source);
      return;
    case Syntax.Starred:
      assignTarget(cx, target.value, value, source);
  }
}

export function assignName(cx: Context, node: NameNode, value: Type, source: Expression | null): void {
  const symbol = cx.scope.lookUp(node.id);
  if (cx.slice?.target === node) cx.slice.found = value;
  if (symbol === null) return;
  const declared = requiredType(cx, symbol, node) ?? (cx.isChecking ? inheritedType(symbol) : null);
  let stored = weightOf(value) > inferredWeightLimit ? unknownType : value;
  if (declared !== null) {
    const fits = isAssignable(value, declared);
    if (!fits) reportAssignment(cx, source ?? node, value, declared, `"${node.id}"`);
    stored = fits ? narrowOnAssignment(declared, value) : declared;
  } else if (follows("mypy") && symbol.declarations.length > 1)
    stored = heldToFirstType(cx, symbol, node, stored, source);
  if (cx.isChecking) checkNameWrite(cx, node, symbol);
  cx.check?.types?.set(node, stored);
  bindName(cx, node, stored.kind === Kind.Never && declared !== null ? declared : stored);
}

/** Binds a name without checking the value. */
export function bindName(cx: Context, node: NameNode, type: Type | (() => Type) | null): void {
  const symbol = cx.scope.lookUp(node.id);
  if (symbol === null || cx.module.isStub) return;
  assignReference(cx, cx.references.root(symbol, cx.tracks(symbol)), type, node);
}
