/** Declaring type variables, and finding which of them a scope binds. */

import { type Scope, ScopeKind } from "../binding/scopes.ts";
import { Problems } from "../findings/problems/index.ts";
import { Context } from "../program/context.ts";
import { Memo } from "../program/memo.ts";
import { QueryTable, resolveQuery } from "../program/queries.ts";
import { forEachChild } from "../syntax/tree/children.ts";
import { keywordArgument, subscriptItems } from "../syntax/tree/forms.ts";
import { type CallNode, type Expression, Syntax, type TypeParameterNode } from "../syntax/tree/tree.ts";
import { tupleOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { Kind, type Type, TypeVar, type TypeVarInfo, unknownType, VariableKind, Variance } from "../types/types.ts";
import { mapUnion } from "../types/unions.ts";
import { evaluateType } from "./annotations.ts";
import { classOfScope } from "./class-headers.ts";
import { deferredMeaningOf, meaningOfSymbol, unquote } from "./meanings.ts";
import { Place } from "./place.ts";
import { evaluateParameterList, evaluateUnpacked, unpackedOperand } from "./type-arguments.ts";

const limitPlace = Place.Deferred | Place.FreeVariables;

export class DeclaredTypeVar implements TypeVarInfo {
  readonly selfOf = null;

  constructor(
    readonly name: string,
    readonly variableKind: VariableKind,
    readonly variance: Variance,
    readonly isBracketed: boolean,
    readonly scope: Scope,
    readonly boundNode: Expression | null,
    readonly constraintNodes: readonly Expression[],
    readonly defaultNode: Expression | null,
  ) {}

  bound(): Type | null {
    return this.boundNode === null || this.variableKind !== VariableKind.Plain ? null : resolveQuery(limits, this)[0];
  }

  constraints(): readonly Type[] {
    return this.boundNode !== null || this.constraintNodes.length < 2 ? none : resolveQuery(limits, this);
  }

  defaultType(): Type | null {
    return this.defaultNode && resolveQuery(defaults, this);
  }

  /** Also serves to report what is wrong with the default. */
  evaluateDefault(cx: Context): Type | null {
    const node = this.defaultNode;
    if (node === null) return null;
    if (this.variableKind === VariableKind.ParamSpec) return evaluateParameterList(cx, node, limitPlace);
    if (this.variableKind === VariableKind.Plain) return evaluateType(cx, node, limitPlace);
    const operand = unpackedOperand(cx, node);
    if (operand !== null) return evaluateUnpacked(cx, operand, limitPlace);
    cx.report(node, Problems.variadicDefaultNotUnpacked(this.name));
    return tupleOf([unknownType], 0);
  }

  evaluateLimits(cx: Context): Type[] {
    return (this.boundNode ? [this.boundNode] : this.constraintNodes).map((node) => evaluateType(cx, node, limitPlace));
  }
}

const none: readonly Type[] = [];

const limits = new QueryTable<DeclaredTypeVar, readonly Type[]>(
  (variable) => variable.evaluateLimits(new Context(variable.scope)).map(withoutBareVariables),
  () => [unknownType],
);

/** A limit that is itself a variable is an error, and following it could lead back to where it started. */
function withoutBareVariables(limit: Type): Type {
  return mapUnion(limit, (member) => (member.kind === Kind.TypeVar ? unknownType : member));
}

const defaults = new QueryTable<DeclaredTypeVar, Type | null>(
  (variable) => variable.evaluateDefault(new Context(variable.scope)),
  () => null,
);

const kindsByConstructor = new Map<string, VariableKind>([
  [Known.TypeVar, VariableKind.Plain],
  [Known.ParamSpec, VariableKind.ParamSpec],
  [Known.TypeVarTuple, VariableKind.TypeVarTuple],
]);

export function typeVarFromCall(callee: string, name: string, node: CallNode, scope: Scope): TypeVar | null {
  const kind = kindsByConstructor.get(callee);
  if (kind === undefined) return null;
  const isSet = (keyword: string): boolean => {
    const value = keywordArgument(node, keyword);
    return value?.kind === Syntax.Constant && value.value === "True";
  };
  const declared = isSet("covariant") ? Variance.Covariant : isSet("contravariant") ? Variance.Contravariant : null;
  const variance = declared ?? (isSet("infer_variance") ? Variance.Inferred : Variance.Invariant);
  const constraints = node.args.slice(1).flatMap((argument) => (argument.name === null ? [argument.value] : []));
  const bound = keywordArgument(node, "bound");
  const boundNode = bound?.kind === Syntax.Constant && bound.value === "None" ? null : bound;
  const defaultNode = keywordArgument(node, "default");
  return new TypeVar(new DeclaredTypeVar(name, kind, variance, false, scope, boundNode, constraints, defaultNode));
}

export function typeVarFromParameter({ name, stars, bound, defaultValue }: TypeParameterNode, scope: Scope): TypeVar {
  const kind = stars === 0 ? VariableKind.Plain : stars === 1 ? VariableKind.TypeVarTuple : VariableKind.ParamSpec;
  const constraints = bound?.kind === Syntax.Tuple ? bound.items : [];
  const boundNode = bound?.kind === Syntax.Tuple ? null : bound;
  const info = new DeclaredTypeVar(name.id, kind, Variance.Inferred, true, scope, boundNode, constraints, defaultValue);
  return new TypeVar(info);
}

/** The variables that a definition declares in brackets. `scope` is the one that holds them. */
export function bracketedVariables(nodes: readonly TypeParameterNode[], scope: Scope): TypeVar[] {
  return nodes.flatMap((node) => {
    const symbol = scope.symbols.get(node.name.id);
    const meaning = symbol && meaningOfSymbol(symbol);
    return meaning instanceof TypeVar ? [meaning] : [];
  });
}

/** Adds the type variables that a type expression names, without evaluating it. */
export function addMentionedVariables(node: Expression, scope: Scope, found: TypeVar[]): void {
  const visit = (part: Expression): void => {
    if (part.kind === Syntax.Name || part.kind === Syntax.Attribute) {
      const meaning = deferredMeaningOf(part, scope);
      if (meaning instanceof TypeVar && !found.includes(meaning)) found.push(meaning);
      else if (meaning === null && part.kind === Syntax.Attribute) visit(part.object);
    } else if (part.kind === Syntax.String) {
      const inner = unquote(part, scope);
      if (inner !== null) visit(inner);
    } else if (part.kind === Syntax.Subscript) {
      const head = deferredMeaningOf(part.object, scope);
      if (head === "Annotated") subscriptItems(part.index).slice(0, 1).forEach(visit);
      else if (head !== "Literal") visit(part.index);
    } else forEachChild(part, visit);
  };
  visit(node);
}

const functionVariables = new Memo<Scope, readonly TypeVar[]>();

/** The variables that a function binds: those in its signature that nothing around it binds. */
export function variablesOfFunction(scope: Scope): readonly TypeVar[] {
  return functionVariables.getOrCompute(scope, () => {
    const { node, header, outer } = scope;
    if (node?.kind !== Syntax.Function || outer === null) return [];
    const mentioned: TypeVar[] = [];
    for (const { annotation } of node.parameters) if (annotation) addMentionedVariables(annotation, header, mentioned);
    if (node.returns) addMentionedVariables(node.returns, header, mentioned);
    const own = mentioned.filter((variable) => !variable.info.isBracketed && binderOf(variable, outer) === null);
    return [...bracketedVariables(node.typeParameters, header), ...own];
  });
}

/** The class or function that binds a variable as seen from a scope. A class's are hidden from classes inside it. */
export function binderOf(variable: TypeVar, from: Scope, seesOuterClasses = false): Scope | null {
  let seesClass = true;
  for (let scope: Scope | null = from; scope !== null; scope = scope.parent) {
    if (scope.kind === ScopeKind.Function) {
      if (variablesOfFunction(scope).includes(variable)) return scope;
      seesClass = true;
    } else if (scope.kind === ScopeKind.Class) {
      if (seesClass && classOfScope(scope).typeParams.includes(variable)) return scope;
      seesClass = seesOuterClasses;
    }
  }
  return null;
}
