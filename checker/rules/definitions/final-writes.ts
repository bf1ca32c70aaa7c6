/** Assignments to names and attributes that are meant to keep their first value. */
import { type Declaration, DeclarationKind, NameSymbol, type Scope, ScopeKind } from "../../binding/scopes.ts";
import type { WriteTarget } from "../../inference/attribute-writes.ts";
import type { Context } from "../../inference/context.ts";
import { type Export, findInStarImports, importTarget } from "../../inference/imports.ts";
import { type Member, MemberFlag } from "../../inference/members.ts";
import { annotationOf, Qualifier } from "../../inference/qualifiers.ts";
import { hasQualifier } from "../../inference/symbols.ts";
import { type AttributeNode, type NameNode, Syntax } from "../../syntax/tree.ts";
import { declarationOfTarget } from "./attributes.ts";

/** Re-exports are followed this far, which also ends a cycle of them. */
const importDepthLimit = 8;

export function isInitializer({ node, outer }: Scope): boolean {
  if (node?.kind !== Syntax.Function || outer?.kind !== ScopeKind.Class) return false;
  return node.name.id === "__init__" || node.name.id === "__post_init__";
}

function givesValue({ statement }: Declaration): boolean {
  return statement?.kind !== Syntax.AnnotatedAssign || statement.value !== null;
}

function isFinalDeclaration(declaration: Declaration): boolean {
  if (declaration.kind !== DeclarationKind.Variable || declaration.annotation === null) return false;
  return (annotationOf(declaration).qualifiers & Qualifier.Final) !== 0;
}

function isFinalExport(found: Export | null, depth = 0): boolean {
  if (!(found instanceof NameSymbol) || depth > importDepthLimit) return false;
  const [first] = found.declarations;
  return first.kind === DeclarationKind.Import
    ? isFinalExport(importTarget(first), depth + 1)
    : hasQualifier(found, Qualifier.Final);
}

export function checkFinalNameWrite(cx: Context, node: NameNode, symbol: NameSymbol): void {
  const { declarations, scope, annotated } = symbol;
  const [first] = declarations;
  let isFinal: boolean;
  if (first.kind === DeclarationKind.Import) {
    // A fallback for a failed import replaces nothing.
    isFinal = isFinalExport(symbol) && !declarations.some(({ name, isInHandler }) => name === node && isInHandler);
  } else if (annotated !== null) {
    isFinal =
      (isFinalDeclaration(first) || isFinalDeclaration(annotated)) && declarations.find(givesValue)?.name !== node;
  } else {
    const isAfterStar = scope.starImports !== null && scope.starImports[0].start < node.start;
    isFinal = isAfterStar && isFinalExport(findInStarImports(scope.module, node.id));
  }
  if (isFinal) cx.report("final", node, `"${node.id}" is final, and cannot be assigned again`);
}

export function checkConstantWrite(cx: Context, node: NameNode, { declarations }: NameSymbol): void {
  if (declarations.length === 1 || !cx.wants("constant-redefinition") || !/^_*[A-Z][A-Z0-9_]*$/.test(node.id)) return;
  if (declarations.find(givesValue)?.name === node) return;
  cx.report("constant-redefinition", node, `"${node.id}" is named as a constant, and is assigned again`);
}

export function checkFinalAttributeWrite(cx: Context, node: AttributeNode, { problem, member }: WriteTarget): void {
  const name = node.name.id;
  if (problem === "frozen") cx.report("read-only", node.name, `"${name}" is read-only in "${member?.owner.name}"`);
  else if (problem === "final" && !(member !== null && initializes(cx, node, member))) {
    cx.report("final", node.name, `"${name}" is final, and cannot be assigned again`);
  }
}

/** Whether this is the assignment that gives a final attribute its value. */
function initializes(cx: Context, node: AttributeNode, member: Member): boolean {
  const declaration = declarationOfTarget(cx, node);
  if (declaration?.symbol.scope !== member.owner.scope || member.has(MemberFlag.HasClassValue)) return false;
  if (member.symbol === declaration.symbol)
    return declaration.symbol.declarations.find(isFinalDeclaration) === declaration;
  return isInitializer(declaration.scope);
}
