/**
 * Another checker may find a fault where we find none, and then the ignore comment written for it is needed. A *plain*
 * statement leaves no room for that: its values have declared types, and nothing is narrowed, generic or unknown.
 */

import { NameSymbol, type Scope, ScopeKind, SourceModule } from "../../binding/scopes.ts";
import { declaredTypes, enclosingFunction } from "../../declarations/functions.ts";
import { importTarget, isReexported } from "../../declarations/imports.ts";
import { symbolType } from "../../declarations/symbols.ts";
import { readMember } from "../../members/attributes.ts";
import { findMember, isDunder } from "../../members/members.ts";
import { MemberFlag } from "../../program/member.ts";
import type { AttributeNode, Expression, NameNode } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { nominal } from "../../types/nominal.ts";
import { FunctionFlag, isCallable, signaturesOf } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { Kind, unknownType } from "../../types/types.ts";
import { isNone } from "../../types/unions.ts";
import type { ModuleView, PlacedStatement } from "./module-view.ts";

function isOwnOrStandard({ location }: SourceModule): boolean {
  return location.origin === "stdlib" || location.origin === "project";
}

function isPlainType(type: Type): boolean {
  if (type.kind === Kind.Literal || type.kind === Kind.LiteralString) return true;
  if (type.kind === Kind.Module) return isOwnOrStandard(type.module);
  if (type.kind !== Kind.Instance || !type.args.every(isPlainType)) return false;
  const unusual =
    ClassFlag.Protocol | ClassFlag.TypedDict | ClassFlag.UnknownBase | ClassFlag.Intersection | ClassFlag.Metaclass;
  return !type.cls.has(unusual) && type.cls.header.mro.every(({ module }) => isOwnOrStandard(module));
}

function isPlainCallee(type: Type): boolean {
  if (!isCallable(type)) return false;
  return signaturesOf(type).every(({ definition, typeParams }) => {
    if (definition === null || typeParams.length > 0 || definition.has(FunctionFlag.Unannotated)) return false;
    const { location } = definition.scope.module;
    return location.name === "builtins" || (location.origin === "project" && definition.node.decorators.length === 0);
  });
}

function hasOneMeaning(name: NameNode, scope: Scope): boolean {
  return (scope.lookUp(name.id)?.declarations.length ?? 1) === 1;
}

function isAsDeclared(view: ModuleView, node: NameNode | AttributeNode, scope: Scope, type: Type): boolean {
  if (node.kind === Syntax.Attribute) {
    const receiver = view.typeOf(node.object);
    const cls = receiver?.kind === Kind.Module ? undefined : receiver && nominal(receiver)?.cls;
    if (cls && !findMember(cls, node.name.id)?.has(MemberFlag.Declared)) return false;
    return receiver !== null && readMember(receiver, node.name.id) === type && isPlain(view, node.object, scope);
  }
  const symbol = scope.lookUp(node.id);
  if (symbol === null) return true;
  const [{ isVariable, annotation }] = symbol.declarations;
  return hasOneMeaning(node, scope) && (!isVariable || annotation !== null) && symbolType(symbol) === type;
}

function isPlain(view: ModuleView, node: Expression, scope: Scope): boolean {
  const type = view.typeOf(node);
  if (type === null || !isPlainType(type)) return false;
  if (node.kind === Syntax.Name || node.kind === Syntax.Attribute) return isAsDeclared(view, node, scope, type);
  if (node.kind !== Syntax.Call) return [Syntax.String, Syntax.Number, Syntax.Constant].includes(node.kind);
  const { callee, args } = node;
  const called = view.typeOf(callee);
  if (called === null || !isPlainCallee(called) || (callee.kind !== Syntax.Name && callee.kind !== Syntax.Attribute))
    return false;
  const isResultUnused = (value: Expression) => value.kind === Syntax.Call && isNone(view.typeOf(value) ?? unknownType);
  return (
    isAsDeclared(view, callee, scope, called) &&
    args.every(({ stars, value }) => stars === 0 && !isResultUnused(value) && isPlain(view, value, scope))
  );
}

function isPlainImport(name: NameNode, scope: Scope): boolean {
  const declaration = scope.declarationAt(name);
  const target = declaration && importTarget(declaration);
  if (!hasOneMeaning(name, scope) || scope.module.scope.bound().starImports !== null) return false;
  if (target instanceof SourceModule) return target.location.hasSource && isOwnOrStandard(target);
  return target instanceof NameSymbol && target.scope.module.location.origin === "project" && isReexported(target);
}

function isPlainStatement(view: ModuleView, { node, scope }: PlacedStatement): boolean {
  switch (node.kind) {
    case Syntax.Import:
      return node.modules.every(({ alias, parts }) => parts.length === 1 && isPlainImport(alias ?? parts[0], scope));
    case Syntax.ImportFrom:
      return !node.isStar && node.names.every(({ alias, name }) => isPlainImport(alias ?? name, scope));
    case Syntax.ExpressionStatement:
      return isPlain(view, node.value, scope);
    case Syntax.Return: {
      const info = enclosingFunction(scope);
      const returns = info && !info.scope.isGenerator ? declaredTypes(info).returns : null;
      return returns !== null && isPlainType(returns) && node.value !== null && isPlain(view, node.value, scope);
    }
    case Syntax.Assign:
    case Syntax.AnnotatedAssign: {
      const targets = node.kind === Syntax.Assign ? node.targets : [node.target];
      const isNew = (target: Expression) => {
        const symbol = target.kind === Syntax.Name && !isDunder(target.id) ? scope.symbols.get(target.id) : undefined;
        return symbol?.declarations.length === 1 && isPlainType(symbolType(symbol)) && !isNone(symbolType(symbol));
      };
      if (scope.kind === ScopeKind.Class || scope.bound().starImports !== null) return false;
      return targets.every(isNew) && node.value !== null && isPlain(view, node.value, scope);
    }
    default:
      return false;
  }
}

/** Only a statement with a comment on its last line is worth judging. */
export function findPlainStatements(view: ModuleView): void {
  const { comments, text } = view.cx.module.parsed;
  const endsBeforeComments = new Set<number>();
  for (let { start } of comments) {
    while (text[start - 1] === " " || text[start - 1] === "\t") start--;
    endsBeforeComments.add(start);
  }
  for (const placed of view.statements) {
    if (endsBeforeComments.has(placed.node.end) && isPlainStatement(view, placed)) view.check.plain.push(placed.node);
  }
}
