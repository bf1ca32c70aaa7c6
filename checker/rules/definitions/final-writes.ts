/** Assignments to names and attributes that are meant to keep their first value. */

import { type Declaration, DeclarationKind, NameSymbol, type Scope, ScopeKind } from "../../binding/scopes.ts";
import { type Export, findInStarImports, importTarget } from "../../declarations/imports.ts";
import { meaningOfDeclaration } from "../../declarations/meanings.ts";
import { annotationOf } from "../../declarations/qualifiers.ts";
import { hasQualifier } from "../../declarations/symbols.ts";
import { Problems } from "../../findings/problems/index.ts";
import { ownMember } from "../../members/members.ts";
import { Qualifier } from "../../program/annotation.ts";
import type { Context } from "../../program/context.ts";
import type { WriteTarget } from "../../program/member.ts";
import { type Member, MemberFlag } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import { isMangled } from "../../syntax/tree/forms.ts";
import { type AttributeNode, type NameNode, Syntax } from "../../syntax/tree/tree.ts";
import { ClassInfo } from "../../types/classes.ts";
import { nominal } from "../../types/nominal.ts";
import { Kind, type Type } from "../../types/types.ts";
import { declarationOfTarget } from "./attributes.ts";

export function isInitializer({ node, outer }: Scope): boolean {
  if (node?.kind !== Syntax.Function || outer?.kind !== ScopeKind.Class) return false;
  return node.name.id === "__init__" || node.name.id === "__post_init__";
}

function givesValue({ statement }: Declaration): boolean {
  return statement?.kind !== Syntax.AnnotatedAssign || statement.value !== null;
}

function isQualified(declaration: Declaration, qualifier: Qualifier): boolean {
  if (declaration.kind !== DeclarationKind.Variable || declaration.annotation === null) return false;
  return (annotationOf(declaration).qualifiers & qualifier) !== 0;
}

function isFinalDeclaration(declaration: Declaration): boolean {
  return isQualified(declaration, Qualifier.Final);
}

function isAliasDeclaration(declaration: Declaration): boolean {
  return declaration.kind === DeclarationKind.Alias || isQualified(declaration, Qualifier.TypeAlias);
}

function isFinalExport(found: Export | null, visited: readonly NameSymbol[] = []): boolean {
  if (!(found instanceof NameSymbol) || visited.includes(found)) return false;
  const [first] = found.declarations;
  return first.kind === DeclarationKind.Import
    ? isFinalExport(importTarget(first), [...visited, found])
    : hasQualifier(found, Qualifier.Final);
}

export function checkFinalNameWrite(cx: Context, node: NameNode, symbol: NameSymbol): void {
  const { declarations, scope, annotated } = symbol;
  const [first] = declarations;
  if (isAliasDeclaration(first) && declarations.some(({ name, annotation }) => name === node && annotation === null)) {
    cx.report(node, Problems.aliasReassigned(node.id));
    return;
  }
  let isFinal: boolean;
  if (first.kind === DeclarationKind.Import) {
    isFinal = isFinalExport(symbol);
  } else if (annotated !== null) {
    isFinal =
      (isFinalDeclaration(first) || isFinalDeclaration(annotated)) &&
      declarations.find((other) => other.kind !== DeclarationKind.Module && givesValue(other))?.name !== node;
  } else {
    const isAfterStar = scope.starImports !== null && scope.starImports[0].start < node.start;
    isFinal = isAfterStar && isFinalExport(findInStarImports(scope.module, node.id));
  }
  if (isFinal) cx.report(node, Problems.finalReassigned(node.id));
}

export function checkConstantWrite(cx: Context, node: NameNode, { declarations }: NameSymbol): void {
  if (declarations.length === 1 || !cx.wants("constant-redefinition") || !/^_*[A-Z][A-Z0-9_]*$/.test(node.id)) return;
  // The value in an `except` block is a fallback for the others, wherever it stands.
  const first = declarations.find((other) => givesValue(other) && !other.isInHandler) ?? declarations.find(givesValue);
  if (first?.name === node) return;
  cx.report(node, Problems.constantReassigned(node.id));
}

export function checkFinalAttributeWrite(
  cx: Context,
  node: AttributeNode,
  receiver: Type,
  target: WriteTarget | null,
): void {
  const name = node.name.id;
  if (target?.problem === "frozen") {
    cx.report(node.name, Problems.readOnlyAssigned(name, target.member?.owner.name ?? ""));
    return;
  }
  const member = target?.problem === "final" ? target.member : target === null ? finalMember(receiver, name) : null;
  if (member === null ? target?.problem === "final" : !initializes(cx, node, member)) {
    cx.report(node.name, Problems.finalReassigned(name));
  }
}

/** An assignment through `self` may seem to declare an attribute that an ancestor has made final. */
function finalMember(receiver: Type, name: string): Member | null {
  const cls = nominal(receiver.kind === Kind.ClassObject ? receiver.instance : receiver)?.cls;
  for (const ancestor of isMangled(name) ? [] : (cls?.header.mro ?? [])) {
    const member = ownMember(ancestor, name);
    if (member?.has(MemberFlag.Final)) return member;
  }
  return null;
}

/** Whether this is the assignment that gives a final attribute its value. */
function initializes(cx: Context, node: AttributeNode, member: Member): boolean {
  const declaration = declarationOfTarget(cx, node);
  if (declaration?.symbol.scope !== member.owner.scope || member.has(MemberFlag.HasClassValue)) return false;
  if (member.symbol === declaration.symbol)
    return declaration.symbol.declarations.find(isFinalDeclaration) === declaration;
  return isInitializer(declaration.scope);
}

/** Where a first definition stands for good, a class's name cannot be given to another. */
export function checkClassWrite(cx: Context, node: NameNode, symbol: Export | null): void {
  if (profile.variableType !== "first-value" || !(symbol instanceof NameSymbol)) return;
  const [first] = symbol.declarations;
  const isImport = symbol.declarations.some(({ name, kind }) => name === node && kind === DeclarationKind.Import);
  const origin = first.kind === DeclarationKind.Import ? importTarget(first) : symbol;
  if (!(origin instanceof NameSymbol) || origin.declarations[0].isVariable || isImport || first.name === node) return;
  if (meaningOfDeclaration(first) instanceof ClassInfo) cx.report(node, Problems.classReassigned(node.id));
}
