/** Giving a value to a target: a name, an attribute, a subscript or a list of targets. */

import { DeclarationKind, type NameSymbol, ScopeKind } from "../binding/scopes.ts";
import { declarationType, declaredType, symbolType } from "../declarations/symbols.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Problem } from "../findings/values/problem.ts";
import { inheritedType } from "../members/members.ts";
import { narrowOnAssignment } from "../narrowing/filters/assignment.ts";
import { explainValue } from "../narrowing/flow/trail.ts";
import type { Context } from "../program/context.ts";
import { atCulprit, culpritIn } from "../program/culprits.ts";
import { profile } from "../program/program.ts";
import { assignReference, bindName, ensureReference, type Reference, textKey } from "../program/references.ts";
import { isTypedDict, itemForKey } from "../program/typed-dict-shapes.ts";
import { checks } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { isDisplay } from "../syntax/tree/forms.ts";
import type { DictNode } from "../syntax/tree/tree.ts";
import { type Expression, type NameNode, Syntax } from "../syntax/tree/tree.ts";
import { tupleOf } from "../types/construct.ts";
import { inferredWeightLimit, substitute, weightOf } from "../types/substitute.ts";
import { type Instance, Kind, type Type, unknownType, unsolvedType } from "../types/types.ts";
import { filterUnion, isNone, someMember } from "../types/unions.ts";
import { assignAttribute, expectedAttributeType } from "./attribute-access.ts";
import { infer } from "./expressions.ts";
import { filledTypeOf, firstTypeOf, isRedefinable } from "./first-types.ts";
import { returnedContainerType } from "./growing-containers.ts";
import { assignSubscript, expectedItemType } from "./subscripts.ts";
import { assignUnpacked } from "./unpacking.ts";

/** The type that a value for this target should have, if anything declares one. */
export function expectedType(cx: Context, target: Expression): Type | null {
  switch (target.kind) {
    case Syntax.Name: {
      const symbol = cx.scope.lookUp(target.id);
      if (symbol === null) return null;
      return (
        requiredType(cx, symbol, target) ??
        inheritedType(symbol) ??
        filledTypeOf(symbol.declarations, target) ??
        returnedContainerType(cx, symbol)
      );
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
  // An annotation that comes after the first value has been reported, and declares nothing.
  if (
    profile.variableType === "first-value" &&
    symbol.declarations[0].name === target &&
    symbol.declarations[0].annotation === null &&
    symbol.scope.kind === ScopeKind.Function
  )
    return null;
  if (symbol.annotated === null && profile.variableType === "first-value") type = firstTypeOf(cx, symbol, target);
  else if (symbol.annotated === null) {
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

export function reportAssignment(cx: Context, node: Expression, wanted: Type, problem: Problem): void {
  if (cx.isChecking)
    explainValue(
      cx,
      cx.report(culpritIn(cx, node), atCulprit(cx, node, problem)),
      node,
      (member) => !isAssignable(member, wanted),
    );
}

/** `source` is the expression that the value came from, where there is one. */
export function assignTarget(cx: Context, target: Expression, value: Type, source: Expression | null): void {
  switch (target.kind) {
    case Syntax.Name:
      assignName(cx, target, value, source);
      if (source?.kind === Syntax.Dict && isTypedDict(value))
        noteKeysGiven(cx, ensureReference(cx, target), value, source);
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

/** A display with a wrong item is still of its class. */
function despiteMismatch(declared: Type, value: Type, source: Expression | null): Type {
  if (source === null || !isDisplay(source) || value.kind !== Kind.Instance) return declared;
  const ofClass = filterUnion(declared, (member) => member.kind === Kind.Instance && value.cls.derivesFrom(member.cls));
  return ofClass.kind === Kind.Never ? declared : ofClass;
}

/** The keys that a display gives a TypedDict are there, required or not. */
function noteKeysGiven(cx: Context, reference: Reference | undefined, dict: Instance, display: DictNode): void {
  for (const { key, value } of display.entries) {
    const item = key?.kind === Syntax.String ? itemForKey(dict, key.value) : null;
    if (reference === undefined || item === null || key?.kind !== Syntax.String) continue;
    const isNested = value.kind === Syntax.Dict && isTypedDict(item.type);
    if (item.isRequired && !isNested) continue;
    const child = cx.references.child(reference, textKey(key.value));
    assignReference(cx, child, item.type, key);
    if (value.kind === Syntax.Dict && isTypedDict(item.type)) noteKeysGiven(cx, child, item.type, value);
  }
}

/** A first None only holds the place of the value that another function gives. */
function awaitsValue(cx: Context, { declarations: [first] }: NameSymbol, node: NameNode): boolean {
  return profile.variableType === "first-value" && cx.slice === null && first.name === node;
}

export function assignName(cx: Context, node: NameNode, value: Type, source: Expression | null): void {
  const symbol = cx.scope.lookUp(node.id);
  if (cx.slice?.target === node) cx.slice.found = value;
  if (symbol === null) return;
  const declared = requiredType(cx, symbol, node) ?? (cx.isChecking ? inheritedType(symbol) : null);
  let stored = weightOf(value) > inferredWeightLimit ? unknownType : value;
  const fits = declared === null || isAssignable(value, declared);
  if (declared !== null && !((!fits || value.kind === Kind.Any) && isRedefinable(cx, symbol, node))) {
    if (!fits) reportAssignment(cx, source ?? node, declared, Problems.variableMismatch(value, declared, node.id));
    // A type that was only inferred gives way to an Any.
    const isOverruled = value.kind === Kind.Any && symbol.annotated === null && profile.variableType === "first-value";
    if (!isOverruled || someMember(declared, isNone))
      stored = fits ? narrowOnAssignment(declared, value) : despiteMismatch(declared, value, source);
  }
  if (symbol.isAssignedElsewhere && isNone(value) && awaitsValue(cx, symbol, node)) stored = symbolType(symbol);
  if (cx.isChecking) checks.nameWritten(cx, node, symbol);
  cx.check?.types?.set(node, stored);
  bindName(cx, node, stored.kind === Kind.Never && declared !== null ? declared : stored);
}
