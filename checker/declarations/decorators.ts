/** The value that a `def` binds: its decorators applied, and its overloads or accessors gathered. */

import { type Declaration, DeclarationKind, ScopeKind } from "../binding/scopes.ts";
import { typedArgument } from "../program/call.ts";
import { Context } from "../program/context.ts";
import { QueryTable, resolveQuery } from "../program/queries.ts";
import { checks, evaluator, features } from "../program/wiring.ts";
import { type Expression, type FunctionNode, Syntax } from "../syntax/tree/tree.ts";
import { ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { erasedInstance, nominal } from "../types/nominal.ts";
import type { Callable } from "../types/signatures.ts";
import {
  callableOf,
  FunctionFlag,
  type FunctionInfo,
  isCallable,
  mapSignatures,
  Property,
  type Signature,
  SignatureFlag,
  signaturesOf,
} from "../types/signatures.ts";
import { anyType, Kind, type Type, unknownType } from "../types/types.ts";
import { membersOf } from "../types/unions.ts";
import { deprecationIn, flagsOfDecorator, functionInfo, signatureOf } from "./functions.ts";
import { meaningOf } from "./meanings.ts";
import { preservedBy } from "./plain-decorators.ts";

export function infoOfDeclaration({ statement, scope }: Declaration): FunctionInfo {
  return functionInfo(statement as FunctionNode, scope);
}

const decorated = new QueryTable<Declaration, Type>(
  (declaration) => applyDecorators(new Context(declaration.scope).applySettings(), declaration),
  () => unknownType,
);

/** One `def` alone, with its decorators. */
export function decoratedType(declaration: Declaration): Type {
  const info = infoOfDeclaration(declaration);
  return info.node.decorators.length === 0 ? signatureOf(info) : resolveQuery(decorated, declaration);
}

function isSetter({ node }: FunctionInfo): boolean {
  return node.decorators.some((decorator) => decorator.kind === Syntax.Attribute && decorator.name.id === "setter");
}

/** The `@overload` definitions that end with this one, or that this one implements. */
export function overloadsBefore(declaration: Declaration): Declaration[] {
  const { declarations } = declaration.symbol;
  const isOverload = (other: Declaration | undefined) =>
    other?.kind === DeclarationKind.Function &&
    infoOfDeclaration(other).has(FunctionFlag.Overload) &&
    !isSetter(infoOfDeclaration(other));
  const own = declarations.indexOf(declaration);
  const end = isOverload(declaration) ? own + 1 : own;
  let start = end;
  while (start > 0 && isOverload(declarations[start - 1])) start--;
  return declarations.slice(start, end);
}

export function functionType(declaration: Declaration): Type {
  const overloads = declaration.symbol.declarations.length > 1 ? overloadsBefore(declaration) : [];
  if (overloads.length === 0) return decoratedType(declaration);
  const signatures: Signature[] = [];
  for (const overload of overloads) {
    const type = decoratedType(overload);
    if (!isCallable(type)) return type.kind === Kind.Any ? type : decoratedType(declaration);
    signatures.push(...signaturesOf(type));
  }
  return callableOf(signatures);
}

/** Also serves to report what is wrong with the decorators. */
export function applyDecorators(cx: Context, declaration: Declaration): Type {
  const info = infoOfDeclaration(declaration);
  const plain = signatureOf(info);
  let type: Type = plain;
  for (const decorator of info.node.decorators.toReversed()) {
    const flags = flagsOfDecorator(decorator, cx.scope);
    const accessor = withAccessor(declaration, decorator, type);
    if (accessor !== null) type = accessor;
    // Outside a class, it makes an object that is yet to be put into one.
    else if (flags & FunctionFlag.ClassMethod && info.owner === null && cx.scope.kind === ScopeKind.Function)
      type = unknownType;
    else if (flags & FunctionFlag.Property) {
      const cls = meaningOf(decorator, cx.scope);
      type = cls instanceof ClassInfo ? new Property(erasedInstance(cls), type, null, null) : unknownType;
    } else if (flags === 0 && deprecationIn(decorator, cx.scope) === null) type = applyDecorator(cx, decorator, type);
    else if (cx.isChecking && decorator.kind === Syntax.Call) evaluator.infer(cx, decorator);
  }
  if (type === plain || !isCallable(type)) return type;
  const kept = plain.flags & (SignatureFlag.Static | SignatureFlag.ClassMethod);
  return mapSignatures(type, (signature) =>
    signature.with({
      flags: (signature.flags & ~SignatureFlag.Bound) | kept,
      definition: signature.definition ?? info,
      name: info.name,
    }),
  );
}

export function applyDecorator(cx: Context, node: Expression, decoratedValue: Type): Type {
  const decorator = evaluator.infer(cx, node);
  // Reached through a variable, these say how the function is bound only when the class is built.
  const cls = decorator.kind === Kind.ClassObject ? nominal(decorator.instance)?.cls.known : null;
  if (cls === Known.ClassMethod || cls === Known.StaticMethod) return unknownType;
  const { type: result, signature } = evaluator.callType(
    { cx, node, args: [typedArgument(decoratedValue, node)], hint: null },
    decorator,
  );
  if (cx.isChecking && signature !== null) checks.decoratorApplied(cx, node, signature);
  const known = preservedFunction(decorator, decoratedValue) ?? features.decorated(result, decoratedValue);
  if (known !== null) return known;
  // What an unannotated decorator's wrapper looks like says nothing of how it is meant to be used.
  const isGuess = (member: Type) =>
    member.kind === Kind.Any ||
    (member.kind === Kind.Signature &&
      (member.definition?.has(FunctionFlag.Unannotated) ||
        (typeof member.returns === "function" && result !== decoratedValue)));
  return membersOf(decorator).some((member) => isGuess(member) && member !== anyType) ? unknownType : result;
}

function preservedFunction(decorator: Type, value: Type): Type | null {
  if (decorator.kind !== Kind.Signature || decorator.definition === null || value.kind !== Kind.Signature) return null;
  const { definition, parameters } = decorator;
  const preserved =
    typeof decorator.returns === "function" && definition.node.decorators.length === 0
      ? preservedBy(definition, definition.node.parameters.length - parameters.length)
      : null;
  if (preserved === null) return null;
  return value.with({
    flags: value.flags | SignatureFlag.OpenAttributes,
    returns: preserved === "signature" ? value.returns : unknownType,
  });
}

/** `@name.setter` and its kin give a new property. */
function withAccessor(declaration: Declaration, decorator: Expression, accessor: Type): Type | null {
  if (decorator.kind !== Syntax.Attribute) return null;
  const role = decorator.name.id;
  if (role !== "setter" && role !== "deleter" && role !== "getter") return null;
  const { object } = decorator;
  const { declarations } = declaration.symbol;
  const previous = declarations[declarations.indexOf(declaration) - 1];
  const isOwn = object.kind === Syntax.Name && object.id === declaration.name.id;
  const property =
    isOwn && previous?.kind === DeclarationKind.Function
      ? decoratedType(previous)
      : evaluator.infer(new Context(declaration.scope), object);
  if (property.kind !== Kind.Property)
    return isOwn && previous !== undefined && property.kind === Kind.Any ? property : null;
  const { instance, getter, setter, deleter } = property;
  return new Property(
    instance,
    role === "getter" ? accessor : getter,
    role === "setter" ? withOverloads(setter, accessor) : setter,
    role === "deleter" ? accessor : deleter,
  );
}

/** A setter's overloads are gathered, and speak for its implementation. */
function withOverloads(earlier: Type | null, added: Type): Type {
  const isOverload = (type: Type | null): type is Callable =>
    type !== null && isCallable(type) && (signaturesOf(type)[0].definition?.has(FunctionFlag.Overload) ?? false);
  if (!isOverload(earlier)) return added;
  return isOverload(added) ? callableOf([...signaturesOf(earlier), ...signaturesOf(added)]) : earlier;
}
