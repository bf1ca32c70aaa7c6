/** `functools.partial` and `functools.total_ordering`. */

import { matchArguments } from "../../calls/argument-matching.ts";
import { collectArguments, reportArguments, settledType } from "../../calls/arguments.ts";
import { callType } from "../../calls/calls.ts";
import { asCallable } from "../../calls/constructors.ts";
import { synthesizeClass } from "../../declarations/class-headers.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { Problems } from "../../findings/problems/index.ts";
import { readSpecialMethod } from "../../members/attributes.ts";
import { madeMembers } from "../../members/made-members.ts";
import { declaredMember } from "../../members/members.ts";
import type { Argument } from "../../program/call.ts";
import type { Context } from "../../program/context.ts";
import type { Feature } from "../../program/feature.ts";
import { type Member, synthesizedMethod } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import { type CallNode, type ClassNode, type Expression, ParameterKind } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { instanceOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { erasedIfOneClass } from "../../types/nominal.ts";
import { callableOf, isCallable, Parameter, Signature, SignatureFlag, signaturesOf } from "../../types/signatures.ts";
import { collectTypeVars, gradualArgument, substitute } from "../../types/substitute.ts";
import { ClassForm, Kind, type Type, unknownType } from "../../types/types.ts";
import { unionOf } from "../../types/unions.ts";
import { stdClass, stdInstance } from "../../types/universe.ts";

/** Null where the function's parameters are not known, which leaves the call to the stub. */
export function inferPartial(cx: Context, node: CallNode): Type | null {
  if (node.args[0]?.name !== null || node.args.some((argument) => argument.stars !== 0)) return null;
  const [subject, ...args] = collectArguments(cx, node.args);
  const inner = settledType(cx, subject);
  const callable = inner.kind === Kind.Instance ? readSpecialMethod(inner, "__call__") : asCallable(inner);
  if (callable === null || !isCallable(callable) || signaturesOf(callable).some(({ paramSpec }) => paramSpec !== null))
    return null;
  // How many arguments `*args: *Ts` takes is not known until the last of them is given.
  const takesPack = signaturesOf(callable).some(({ layout }) => layout.varPositional?.isUnpacked);
  if (takesPack && args.some(({ name }) => name === null)) return null;
  const steps = signaturesOf(callable).map((signature) => asFirstStep(signature, args));
  const remainders = steps.flatMap((step) => {
    const apply = () => callType({ cx, node, args, hint: null }, step);
    const { type, isValid } = steps.length === 1 ? apply() : cx.silently(apply);
    return type.kind === Kind.Signature && (isValid || steps.length === 1) ? [type] : [];
  });
  if (remainders.length === 0 && profile.checksPartialOfOverloads)
    callType({ cx, node, args, hint: null }, callableOf(steps));
  reportArguments(cx, [subject, ...args]);
  if (remainders.length === 0) return stdInstance(Known.Partial, unknownType);
  const base = stdClass(Known.Partial);
  const cls = synthesizeClass("partial", base.module, () => ({ bases: [base.ownInstance], flags: 0 }), base.typeParams);
  madeMembers.set(cls, (name) => (name === "__call__" ? synthesizedMethod(cls, name, callableOf(remainders)) : null));
  const results = remainders.map(({ returnType, typeParams }) =>
    substitute(returnType, (variable) => (typeParams.includes(variable) ? gradualArgument(variable) : undefined)),
  );
  return instanceOf(cls, [erasedIfOneClass(results) ?? unionOf(results)]);
}

/** A function that takes these arguments, and returns the function that takes the rest. */
function asFirstStep(signature: Signature, args: readonly Argument[]): Signature {
  const { pairs } = matchArguments(signature, args);
  const rest: Parameter[] = [];
  let isAfterKeyword = false;
  for (const parameter of signature.parameters) {
    const { kind, name, type, hasDefault } = parameter;
    const argument = pairs.find((pair) => pair.parameter === parameter)?.argument;
    if (kind === ParameterKind.VarKeyword || (kind === ParameterKind.VarPositional && !isAfterKeyword))
      rest.push(parameter);
    if (kind === ParameterKind.VarKeyword || kind === ParameterKind.VarPositional || argument?.name === null) continue;
    // Once a parameter is given by name, those after it cannot be reached by position.
    isAfterKeyword ||= argument !== undefined;
    rest.push(
      new Parameter(
        isAfterKeyword ? ParameterKind.KeywordOnly : kind,
        name,
        type,
        hasDefault || argument !== undefined,
      ),
    );
  }
  const flags = (signature.flags & SignatureFlag.Gradual) | SignatureFlag.Bound;
  const remainder = new Signature(rest, signature.returnType, [], null, flags, null, signature.name);
  // A variable that later arguments also bear on is theirs to solve.
  const later = collectTypeVars(remainder.with({ returns: unknownType })).filter((variable) =>
    signature.typeParams.includes(variable),
  );
  const loosen = (type: Type) =>
    substitute(type, (variable) =>
      later.includes(variable)
        ? gradualArgument(variable, (type === variable && variable.info.bound()) || unknownType)
        : undefined,
    );
  const parameters = signature.parameters.map(
    ({ kind, name, type, isUnpacked }) => new Parameter(kind, name, loosen(type), true, isUnpacked),
  );
  const typeParams = signature.typeParams.filter((variable) => !later.includes(variable));
  return signature.with({ parameters, typeParams, returns: remainder.with({ typeParams: later }) });
}

export const orderings = ["__lt__", "__le__", "__gt__", "__ge__"];

export function hasTotalOrdering({ node, scope }: ClassInfo): boolean {
  return (
    node?.decorators.some(
      (decorator) => scope && fullNameOf(meaningOf(decorator, scope.header)) === Known.TotalOrdering,
    ) ?? false
  );
}

function givenOrdering(cls: ClassInfo): Member | null {
  const members = cls.header.mro.flatMap((ancestor) =>
    orderings.flatMap((name) => declaredMember(ancestor, name) ?? []),
  );
  return members[0] ?? null;
}

/** The missing comparisons have the signature of the one that is there. */
export function derivedOrdering(cls: ClassInfo, name: string): Member | null {
  const given = givenOrdering(cls);
  if (given === null || cls.header.mro.some((ancestor) => declaredMember(ancestor, name) !== null)) return null;
  return synthesizedMethod(given.owner, name, given.type);
}

export function checkTotalOrdering(cx: Context, cls: ClassInfo): void {
  if (givenOrdering(cls) !== null || cls.has(ClassFlag.UnknownBase)) return;
  const { decorators, name } = cls.node as ClassNode;
  const isOrdering = (decorator: Expression) => fullNameOf(meaningOf(decorator, cx.scope)) === Known.TotalOrdering;
  cx.report(decorators.find(isOrdering) ?? name, Problems.totalOrderingLacksMethod());
}

export const functoolsFeature: Feature = {
  calls: {
    [Known.Partial]: ({ cx, node, callee }) =>
      callee.kind === Kind.ClassObject && callee.form & ClassForm.Bare ? inferPartial(cx, node) : null,
  },
  synthesizedMember: (cls, name) =>
    orderings.includes(name) && hasTotalOrdering(cls) ? derivedOrdering(cls, name) : null,
  checkClass(cx, cls) {
    if (hasTotalOrdering(cls)) checkTotalOrdering(cx, cls);
  },
};
