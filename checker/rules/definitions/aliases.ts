/** The definition of a type alias, in any of its spellings. */

import { ScopeKind } from "../../binding/scopes.ts";
import { Alias, AliasStyle } from "../../declarations/aliases.ts";
import { meaningOfDeclaration } from "../../declarations/meanings.ts";
import { addMentionedVariables, binderOf } from "../../declarations/type-variables.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import type { AssignNode } from "../../syntax/tree/tree.ts";
import { type AnnotatedAssignNode, type Span, Syntax, type TypeAliasNode } from "../../syntax/tree/tree.ts";
import { type AliasDefinition, Kind, type Type, type TypeVar } from "../../types/types.ts";
import { checkRedefinition } from "./redefinitions.ts";
import {
  checkParameterOrder,
  checkTypeParameters,
  isFreeTraditional,
  reportTraditionalVariable,
} from "./type-variables.ts";

export function checkAliasDefinition(cx: Context, node: AnnotatedAssignNode | TypeAliasNode, alias: Alias): void {
  const name = node.kind === Syntax.TypeAlias ? node.name : node.target;
  if (node.kind === Syntax.TypeAlias) {
    checkTypeParameters(cx, node.typeParameters, alias.scope);
    checkRedefinition(cx, cx.scope.declarationAt(node.name));
    if (cx.scope.kind === ScopeKind.Function && !profile.allowsAliasInFunction) {
      cx.report(name, Problems.typeStatementMisplaced());
    }
  }
  alias.evaluate(cx);
  checkAlias(cx, name, alias);
}

/** `Name = list[T]`, whose value the walk has already evaluated. */
export function checkImplicitAlias(cx: Context, { targets: [target], value }: AssignNode): void {
  const maySpellType = value.kind === Syntax.Subscript || (value.kind === Syntax.Binary && value.operator === "|");
  if (!maySpellType || target.kind !== Syntax.Name || cx.scope.kind === ScopeKind.Function) return;
  const declaration = cx.scope.declarationAt(target);
  const alias = declaration && meaningOfDeclaration(declaration);
  if (alias instanceof Alias) checkAlias(cx, target, alias);
}

/** What holds for an alias whose value has been checked as a type. */
export function checkAlias(cx: Context, place: Span, alias: Alias): void {
  if (standsForItself(alias)) cx.report(place, Problems.aliasOfItself(alias.name));
  if (alias.style !== AliasStyle.Statement) checkParameterOrder(cx, alias.typeParams, () => place);
  if (alias.typeParams.filter((parameter) => parameter.isVariadic).length > 1) {
    cx.report(place, Problems.aliasWithTwoVariadics());
  }
  const mentioned: TypeVar[] = [];
  addMentionedVariables(alias.value, alias.scope, mentioned);
  for (const variable of mentioned) {
    if (alias.typeParams.includes(variable)) continue;
    if (isFreeTraditional(variable, alias.scope)) reportTraditionalVariable(cx, alias.value, variable);
    else if (!alias.isObject && binderOf(variable, alias.scope)?.kind === ScopeKind.Class) {
      cx.report(alias.value, Problems.aliasUsesClassVariable(variable.info.name));
    }
  }
}

/** An alias may contain itself, as in `list[Tree]`, but not be itself or one of its own alternatives. */
function standsForItself(alias: Alias): boolean {
  const opened = new Set<AliasDefinition>();
  const reaches = (type: Type): boolean => {
    if (type.kind === Kind.Union) return type.members.some(reaches);
    if (type.kind !== Kind.AliasRef || opened.has(type.alias)) return false;
    opened.add(type.alias);
    return type.alias === alias || reaches(type.alias.target());
  };
  return reaches(alias.target());
}
