import type { Scope } from "../binding/scopes.ts";
import { Context } from "../program/context.ts";
import { Memo } from "../program/memo.ts";
import { QueryTable, resolveQuery } from "../program/queries.ts";
import { keywordArgument } from "../syntax/tree/forms.ts";
import { type CallNode, type Expression, Syntax, type TypeParameterNode } from "../syntax/tree/tree.ts";
import { asArgument } from "../types/classes.ts";
import { aliasRefOf } from "../types/construct.ts";
import { applyArguments } from "../types/substitute.ts";
import { type AliasDefinition, type Type, TypeVar } from "../types/types.ts";
import { evaluateType } from "./annotations.ts";
import { meaningOf } from "./meanings.ts";
import { Place } from "./place.ts";
import { addMentionedVariables, binderOf, bracketedVariables } from "./type-variables.ts";

export enum AliasStyle {
  /** `X = list[int]` */
  Implicit,
  /** `X: TypeAlias = ...` */
  Explicit,
  /** `type X = ...` */
  Statement,
  /** `X = TypeAliasType("X", ...)` */
  Call,
}

export class Alias implements AliasDefinition {
  constructor(
    readonly name: string,
    readonly style: AliasStyle,
    readonly value: Expression,
    readonly scope: Scope,
    /** Null where the parameters are whichever variables the value names. */
    private readonly declared: readonly TypeParameterNode[] | readonly Expression[] | null,
  ) {}

  get typeParams(): readonly TypeVar[] {
    return parameterLists.getOrCreate(this, () => this.findParameters());
  }

  target(): Type {
    return resolveQuery(targets, this);
  }

  /** Whether its name holds a `TypeAliasType` object at run time, rather than the type itself. */
  get isObject(): boolean {
    return this.style === AliasStyle.Statement || this.style === AliasStyle.Call;
  }

  evaluate(cx: Context): Type {
    const timing = this.style === AliasStyle.Statement ? Place.Deferred : 0;
    return cx.from(this.scope, () => evaluateType(cx, this.value, Place.FreeVariables | Place.AliasValue | timing));
  }

  apply(args: readonly Type[]): Type {
    return applyArguments(this.target(), this.typeParams, args);
  }

  private findParameters(): TypeVar[] {
    const { scope, declared } = this;
    if (this.style === AliasStyle.Statement) return bracketedVariables(declared as TypeParameterNode[], scope);
    if (declared !== null) {
      const named = (declared as Expression[]).map((node) => meaningOf(node, scope));
      return named.filter((meaning) => meaning instanceof TypeVar);
    }
    const mentioned: TypeVar[] = [];
    addMentionedVariables(this.value, scope, mentioned);
    return mentioned.filter((variable) => !variable.info.isBracketed && binderOf(variable, scope) === null);
  }
}

const parameterLists = new Memo<Alias, readonly TypeVar[]>();

const targets = new QueryTable<Alias, Type>(
  (alias) => alias.evaluate(new Context(alias.scope)),
  (alias) => aliasRefOf(alias, alias.typeParams.map(asArgument)),
);

export function aliasFromCall(name: string, node: CallNode, scope: Scope): Alias | null {
  const value = keywordArgument(node, "value") ?? (node.args[1]?.name === null ? node.args[1].value : null);
  const parameters = keywordArgument(node, "type_params");
  const declared = parameters?.kind === Syntax.Tuple ? parameters.items : [];
  return value && new Alias(name, AliasStyle.Call, value, scope, declared);
}
