/**
 * A *slot* is a place for one annotation: a parameter, a return, a variable or an attribute.
 *
 *     def total(self, count, rate: float) -> int: ...     # three slots, of which `count` has a gap
 */

import {
  type Declaration,
  DeclarationKind,
  type NameSymbol,
  type Scope,
  ScopeKind,
  SourceModule,
} from "../binding/scopes.ts";
import { Alias } from "../declarations/aliases.ts";
import { classOf, classOfScope } from "../declarations/class-headers.ts";
import { decoratedType, infoOfDeclaration, overloadsBefore } from "../declarations/decorators.ts";
import { declaredTypes } from "../declarations/functions.ts";
import { chooseDeclaration, meaningOfSymbol } from "../declarations/meanings.ts";
import { annotationOf } from "../declarations/qualifiers.ts";
import { declarationType } from "../declarations/symbols.ts";
import { searchOrder, slotNames } from "../members/members.ts";
import { type Member, MemberFlag } from "../program/member.ts";
import { ownParameters } from "../rules/optional/signatures.ts";
import { type NameNode, Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../types/classes.ts";
import { isSameType } from "../types/equality.ts";
import { classValue, widen } from "../types/nominal.ts";
import { printType } from "../types/print.ts";
import { FunctionFlag } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { Kind, TypeVar, unknownType } from "../types/types.ts";
import { isNone, membersOf } from "../types/unions.ts";
import { noneType } from "../types/universe.ts";
import { isPartlyUnknown } from "./gaps.ts";

export interface Slot {
  readonly kind: "parameter" | "return" | "variable";
  readonly name: NameNode;
  /** How a sentence names it. */
  readonly subject: string;
  /** What is missing from its declaration, or null. */
  readonly gap: string | null;
  readonly type: Type | null;
}

/** Their types are the interpreter's business. */
const SPECIAL_VARIABLES =
  /^__(?:all|author|copyright|email|license|title|uri|version|class|dict|doc|module|qualname|slots|weakref)__$/;

function slotFor(kind: Slot["kind"], name: NameNode, subject: string, type: Type | null): Slot {
  const gap =
    type === null
      ? `${subject} has no annotation`
      : isPartlyUnknown(type)
        ? `${subject} is ${type.kind === Kind.Any ? "unknown" : `partly unknown: "${printType(type)}"`}`
        : null;
  return { kind, name, subject, gap, type };
}

function slotsOfFunction(declaration: Declaration): Slot[] {
  const info = infoOfDeclaration(declaration);
  const { node } = info;
  const declared = declaredTypes(info);
  const parameters = ownParameters(info).map((parameter) => {
    const type = declared.parameters[node.parameters.indexOf(parameter)]?.type ?? null;
    return slotFor("parameter", parameter.name, `parameter "${parameter.name.id}"`, type);
  });
  const isInitializer = info.owner !== null && info.name === "__init__";
  const returns = slotFor(
    "return",
    node.name,
    "the return type",
    declared.returns ?? (isInitializer ? noneType() : null),
  );
  const isHidden = returns.gap === null && node.decorators.length > 0 && decoratedType(declaration) === unknownType;
  return [...parameters, isHidden ? { ...returns, gap: "a decorator without types hides the signature" } : returns];
}

/** The definitions that callers see: the overloads, a property's accessors, or else the last. */
function visibleFunctions(chosen: Declaration): Declaration[] {
  const overloads = overloadsBefore(chosen);
  if (overloads.length > 0) return overloads;
  const functions = chosen.symbol.declarations.filter(({ kind }) => kind === DeclarationKind.Function);
  return infoOfDeclaration(functions[0]).has(FunctionFlag.Property) ? functions : [chosen];
}

/** Whether every checker would infer the same: from a literal, from another name, or for a constant of one plain type. */
function isObvious({ value, name, annotation, symbol, scope }: Declaration, type: Type): boolean {
  if (value === null) return false;
  const isLiteral = (member: Type) =>
    member.kind === Kind.Literal || member.kind === Kind.LiteralString || (isNone(member) && symbol.scope === scope);
  if (value.kind === Syntax.Name || membersOf(type).every(isLiteral)) return true;
  const isConstant = annotation !== null || /^[A-Z_][A-Z0-9_]*$/.test(name.id);
  return isConstant && !holdsUnion(widen(type));
}

function holdsUnion(type: Type): boolean {
  return type.kind === Kind.Union || (type.kind === Kind.Instance && type.args.some(holdsUnion));
}

function declarationInBase({ scope, name }: NameSymbol): Member | null {
  const inherited = scope.kind === ScopeKind.Class ? searchOrder(classOfScope(scope).header.mro, name, 1) : null;
  return inherited?.has(MemberFlag.Declared) ? inherited : null;
}

function slotsOfVariable(symbol: NameSymbol): Slot[] {
  const { scope, name } = symbol;
  const isInClass = scope.kind === ScopeKind.Class;
  const assigned = isInClass ? scope.instanceSymbols.get(name) : undefined;
  const declarations = [...new Set([...symbol.declarations, ...(assigned?.declarations ?? [])])];
  const annotated = symbol.annotated ?? assigned?.annotated;
  const first = annotated ?? declarations[0];
  const slot = (type: Type | null) => [
    slotFor("variable", first.name, isInClass ? "the attribute" : "the variable", type),
  ];

  const meaning = symbol === assigned ? null : meaningOfSymbol(symbol);
  if (meaning instanceof Alias) return slot(meaning.target());
  if (meaning instanceof ClassInfo) return slot(classValue(meaning));
  if (meaning instanceof TypeVar || meaning instanceof SourceModule) return slot(noneType());
  const declared = annotated && annotationOf(annotated).type;
  if (declared) return slot(declared);
  if (SPECIAL_VARIABLES.test(name)) return [];
  if (isInClass && symbol !== assigned && classOfScope(scope).has(ClassFlag.Enum)) return slot(noneType());
  const type = declarationType(first);
  const inherited = declarationInBase(symbol);
  // Checkers disagree on whether a narrower value in a subclass narrows the attribute.
  if (inherited) return inherited.has(MemberFlag.Method) || isSameType(widen(type), inherited.type) ? [] : slot(null);
  const isDeclaredOnce = declarations.length === 1 && !(isInClass && slotNames(classOfScope(scope))?.includes(name));
  return slot(isDeclaredOnce && isObvious(first, type) ? widen(type) : null);
}

/** None for a class or an import. */
export function slotsOf(symbol: NameSymbol): Slot[] {
  const chosen = chooseDeclaration(symbol.declarations);
  if (chosen.kind === DeclarationKind.Function) return visibleFunctions(chosen).flatMap(slotsOfFunction);
  return chosen.kind === DeclarationKind.Variable || chosen.kind === DeclarationKind.Alias
    ? slotsOfVariable(symbol)
    : [];
}

/** What a module or class declares, a class's instance attributes included. */
export function symbolsIn(scope: Scope): NameSymbol[] {
  const assigned = scope.kind === ScopeKind.Class ? [...scope.instanceSymbols.values()] : [];
  return [...scope.symbols.values(), ...assigned.filter(({ name }) => !scope.symbols.has(name))];
}

export function classDefinedBy({ declarations }: NameSymbol): ClassInfo | null {
  const { statement, scope, kind } = chooseDeclaration(declarations);
  return kind === DeclarationKind.Class && statement?.kind === Syntax.Class ? classOf(statement, scope) : null;
}
