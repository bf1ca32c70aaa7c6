/** A name that is declared twice, so that one declaration hides the other. */

import { shareBlock } from "../../binding/nesting.ts";
import { type Declaration, DeclarationKind, NameSymbol } from "../../binding/scopes.ts";
import { infoOfDeclaration } from "../../declarations/decorators.ts";
import { flagsOfDecorator, signatureOf } from "../../declarations/functions.ts";
import { findInStarImports } from "../../declarations/imports.ts";
import { annotationOf } from "../../declarations/qualifiers.ts";
import { declarationType, hasQualifier } from "../../declarations/symbols.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import { Qualifier } from "../../program/annotation.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { isSameType } from "../../types/equality.ts";
import { FunctionFlag } from "../../types/signatures.ts";
import { withoutInferredReturn, withoutNames } from "../overrides/method-conflicts.ts";

function isDeclared({ kind, annotation }: Declaration): boolean {
  const isDefinition = kind === DeclarationKind.Function || kind === DeclarationKind.Class;
  return isDefinition || kind === DeclarationKind.Alias || annotation !== null;
}

export function checkRedefinition(cx: Context, later: Declaration | null): void {
  if (later === null || later.name.id === "_") return;
  if (profile.variableType === "first-value" && hidesStarImport(later))
    cx.report(later.name, Problems.definedTwice(later.name.id));
  if (later.symbol.declarations.length === 1) return;
  const { declarations } = later.symbol;
  if (profile.variableType === "first-value" && cannotRedefine(cx, declarations[0], later)) {
    cx.report(later.name, Problems.definedTwice(later.name.id));
    return;
  }
  let index = declarations.indexOf(later) - 1;
  while (index >= 0 && !isDeclared(declarations[index])) index--;
  const earlier = declarations[index];
  const problem = earlier && redefinitionProblem(cx, earlier, rivalOf(earlier, later));
  if (problem) cx.report(profile.redefinitionPlace === "hidden" ? earlier.name : later.name, problem);
}

/** Where the last variant of a function hides the others, each is compared with that one. */
function rivalOf(earlier: Declaration, later: Declaration): Declaration {
  const isFunction = ({ kind }: Declaration) => kind === DeclarationKind.Function;
  const areVariants = isFunction(earlier) && isFunction(later) && !shareBlock(earlier, later);
  return (
    (areVariants && profile.redefinitionPlace === "hidden" && later.symbol.declarations.findLast(isFunction)) || later
  );
}

/** Where the first definition stands for good, only a plain function or an assignment may follow it. */
function cannotRedefine(cx: Context, first: Declaration, later: Declaration): boolean {
  if (first === later || first.scope !== later.scope) return false;
  if (later.kind === DeclarationKind.Class) return true;
  if (later.annotation !== null) return !cx.settings.allowRedefinition && later.symbol.scope === later.scope;
  if (later.kind !== DeclarationKind.Function || first.kind !== DeclarationKind.Import) return false;
  return infoOfDeclaration(later).node.decorators.length > 0;
}

function redefinitionProblem(cx: Context, earlier: Declaration, later: Declaration): Problem | null {
  const name = later.name.id;
  if (earlier.kind === DeclarationKind.Alias || later.kind === DeclarationKind.Alias)
    return Problems.definedTwice(name);
  if (later.annotation !== null && hasQualifier(later.symbol, Qualifier.TypeAlias))
    return shareBlock(earlier, later) ? Problems.definedTwice(name) : null;
  if (earlier.annotation !== null && later.annotation !== null) {
    const [first, second] = [earlier, later].map((declaration) =>
      declaration.kind === DeclarationKind.Parameter ? declarationType(declaration) : annotationOf(declaration).type,
    );
    if (first === null || second === null || cx.settings.allowRedefinition || isSameType(first, second)) return null;
    return Problems.declaredWithTwoTypes(name, first, second);
  }
  if (earlier.annotation !== null || later.annotation !== null) {
    const [variable, definition] = earlier.annotation !== null ? [earlier, later] : [later, earlier];
    if (variable === earlier && hasQualifier(variable.symbol, Qualifier.Final)) return Problems.finalRedefined(name);
    if (variable === earlier && hasQualifier(variable.symbol, Qualifier.InitVar)) return null;
    const declared = declarationType(variable);
    if (isAssignable(declarationType(definition), declared)) return null;
    return Problems.definitionDiffersFromDeclared(name, declared);
  }
  if (earlier.kind !== DeclarationKind.Function || later.kind !== DeclarationKind.Function) {
    return shareBlock(earlier, later) ? Problems.definedTwice(name) : null;
  }
  const [first, second] = [earlier, later].map(infoOfDeclaration);
  // A decorator may register the function, or extend the earlier one as a property's setter does.
  const hasOwnDecorator = [first, second].some(({ node }) =>
    node.decorators.some((decorator) => flagsOfDecorator(decorator, later.scope) === 0),
  );
  const differsInAsync = first.node.isAsync !== second.node.isAsync && profile.redefinitionPlace === "hidden";
  if (first.has(FunctionFlag.Overload)) return null;
  if (differsInAsync && !shareBlock(earlier, later)) return Problems.definedWithTwoSignatures(name);
  if (hasOwnDecorator) return null;
  if (shareBlock(earlier, later)) return Problems.definedTwice(name);
  const [one, other] = [first, second]
    .map((info) => withoutInferredReturn(signatureOf(info)))
    .map((signature) => (profile.variantsMayRenameParameters ? withoutNames(signature) : signature));
  if (first.has(FunctionFlag.Unannotated) || second.has(FunctionFlag.Unannotated | FunctionFlag.Overload)) return null;
  return isAssignable(one, other) && isAssignable(other, one) ? null : Problems.definedWithTwoSignatures(name);
}

function hidesStarImport({ scope, statement, name }: Declaration): boolean {
  const isDefinition =
    statement?.kind === Syntax.Class || (statement?.kind === Syntax.Function && statement.decorators.length > 0);
  if (!isDefinition || scope.module.isStub || !scope.starImports?.every(({ end }) => end < name.start)) return false;
  const imported = findInStarImports(scope.module, name.id);
  return imported instanceof NameSymbol && imported.scope !== scope;
}
