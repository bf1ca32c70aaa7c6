import { asCallable } from "../calls/constructors.ts";
import type { Context, Trial } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { bindName } from "../program/references.ts";
import { isAssignable } from "../relations/assign.ts";
import { isPositionalKind } from "../syntax/tree/forms.ts";
import { type LambdaNode, ParameterKind, type ParameterNode } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { repeatedTuple } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { widen } from "../types/nominal.ts";
import { Parameter, Signature, SignatureFlag } from "../types/signatures.ts";
import { ClassForm, Kind, Trait, type Type, unknownType } from "../types/types.ts";
import { membersOf } from "../types/unions.ts";
import { stdInstance, strType } from "../types/universe.ts";
import { infer } from "./expressions.ts";

export function inferLambda(cx: Context, node: LambdaNode, hint: Type | null): Type {
  const hintUses = cx.hintUses;
  const options = hint === null ? [] : membersOf(hint).flatMap((member) => expectedSignature(member, node) ?? []);
  let trial: Trial<Signature> | null = null;
  for (const option of options) {
    trial = cx.attempt(() => inferWith(cx, node, option));
    if (options.length === 1 || isAssignable(trial.result, option)) break;
  }
  const signature = trial === null ? inferWith(cx, node, null) : cx.keep(trial);
  cx.hintUses = hintUses + 1;
  return signature;
}

function expectedSignature(type: Type, node: LambdaNode): Signature | null {
  const callable = type.kind === Kind.Instance && type.cls.has(ClassFlag.Protocol) ? asCallable(type) : type;
  if (callable?.kind !== Kind.Signature) return null;
  const { positional, varPositional } = callable.layout;
  const required = node.parameters.filter((own) => isPositionalKind(own.parameterKind) && !own.defaultValue);
  return required.length <= positional.length || varPositional !== null || callable.paramSpec !== null
    ? callable
    : null;
}

function expectedParameter(expected: Signature | null, node: ParameterNode, index: number): Type | null {
  if (expected === null) return null;
  const { layout, paramSpec } = expected;
  // `Callable[..., R]` says nothing of the parameters.
  if (expected.has(SignatureFlag.Gradual) && index >= layout.positional.length && profile.unknownValues === "distinct")
    return null;
  switch (node.parameterKind) {
    case ParameterKind.VarPositional:
      if (index < layout.positional.length || layout.varPositional?.isUnpacked) return null;
      return paramSpec?.withComponent("args") ?? layout.varPositional?.type ?? null;
    case ParameterKind.VarKeyword:
      return paramSpec?.withComponent("kwargs") ?? layout.varKeyword?.type ?? null;
    case ParameterKind.KeywordOnly:
      return layout.byKeyword(node.name.id)?.type ?? null;
    default:
      return (
        (
          layout.positional[index] ??
          (node.defaultValue || layout.varPositional?.isUnpacked ? null : layout.varPositional)
        )?.type ?? null
      );
  }
}

function isTypedByDefault({ parameterKind }: ParameterNode, expected: Signature | null): boolean {
  if (expected === null) return false;
  const mayBeGiven = expected.has(SignatureFlag.Gradual) && isPositionalKind(parameterKind);
  return !(mayBeGiven && profile.ellipsisOutweighsLambdaDefaults);
}

function inferWith(cx: Context, node: LambdaNode, expected: Signature | null): Signature {
  const all = node.parameters.map((own, index) => {
    const fallback = own.defaultValue && widen(infer(cx, own.defaultValue));
    const given = expectedParameter(expected, own, index);
    // A default that merely captures a variable is the only value that the parameter takes.
    const type = given ?? (fallback && isTypedByDefault(own, expected) ? fallback : unknownType);
    return new Parameter(
      own.parameterKind,
      own.name.id,
      type.traits & Trait.Unsolved ? unknownType : type,
      fallback !== null,
    );
  });
  const { flow, memo } = cx;
  cx.memo = null;
  const returnHint = expected?.returnType ?? null;
  const scope = cx.scope.child(node);
  const returns = cx.within(scope, () => {
    for (const [index, { kind, type }] of all.entries()) {
      const isWhole = type.kind === Kind.TypeVar && type.component !== null;
      const held =
        kind === ParameterKind.VarPositional
          ? repeatedTuple(type)
          : kind === ParameterKind.VarKeyword
            ? stdInstance(Known.Dict, strType(), type)
            : type;
      bindName(cx, node.parameters[index].name, isWhole ? type : held);
    }
    return infer(cx, node.body, returnHint?.kind === Kind.Any ? null : returnHint);
  });
  cx.flow = flow;
  cx.memo = memo;
  // The body chose the variables of a generic parameter, so the lambda asks nothing of it.
  const parameters = all
    .filter(({ type }) => type.kind !== Kind.TypeVar || type.component === null)
    .map((own) => (isGeneric(own.type) ? own.withType(unknownType) : own));
  const paramSpec = parameters.length < all.length ? (expected?.paramSpec ?? null) : null;
  const result = scope.isGenerator ? unknownType : returnHint === null ? widen(returns) : returns;
  return new Signature(parameters, result, [], paramSpec, SignatureFlag.Lambda);
}

function isGeneric(type: Type): boolean {
  if (type.kind === Kind.ClassObject) return (type.form & ClassForm.Bare) !== 0;
  return type.kind === Kind.Signature && type.typeParams.length > 0;
}
