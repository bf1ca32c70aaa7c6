/** Whether a method accepts every call that the one it overrides does. Both are bound. */

import { Incompatible } from "../../findings/problems/overrides.ts";
import type { Words } from "../../findings/values/wording.ts";
import { isDunder } from "../../members/members.ts";
import { type Member, MemberFlag } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import { assignCallable } from "../../relations/callables.ts";
import { ParameterKind } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { upperBound } from "../../types/nominal.ts";
import { type Callable, Parameter, type Signature, SignatureFlag, signaturesOf } from "../../types/signatures.ts";
import { collectTypeVars, gradualArgument, substituteSignature } from "../../types/substitute.ts";
import { Kind, unknownType } from "../../types/types.ts";
import { objectType } from "../../types/universe.ts";

export function withoutInferredReturn(signature: Signature): Signature {
  return typeof signature.returns === "function" ? signature.with({ returns: unknownType }) : signature;
}

export function withoutNames(signature: Signature): Signature {
  return withPositionalOnly(signature, () => false);
}

export function methodConflict(own: Member, given: Callable, base: Member, wanted: Callable): Words | null {
  const areMethods = own.has(MemberFlag.Method) && base.has(MemberFlag.Method);
  const onClass = SignatureFlag.Static | SignatureFlag.ClassMethod;
  const sources = signaturesOf(given);
  if (areMethods && signaturesOf(wanted)[0].has(onClass) && !sources[0].has(onClass)) {
    return Incompatible.needsClassMethod();
  }
  const hasNames = areMethods && !isDunder(own.name);
  let earliest = 0;
  for (const declared of signaturesOf(wanted)) {
    const target = withPositionalOnly(
      withoutLooseVariables(
        withOpenTail(withOpenMembership(base, declared)),
        wanted.kind === Kind.Overloaded && declared.has(SignatureFlag.Gradual),
      ),
      (name) => hasNames && profile.overridesKeepParameterNames && !name.startsWith("_"),
    );
    if (
      !assignCallable(given, target, null) &&
      !(profile.overridesSeeBounds && assignCallable(given, withBounds(target), null))
    ) {
      if (given.kind === Kind.Overloaded) return Incompatible.noOverloadFits(declared);
      return Incompatible.signature(given, target, declared);
    }
    if (given.kind === Kind.Signature) {
      const misrouted = hasNames ? misroutedKeyword(given, declared) : null;
      if (misrouted !== null) return misrouted;
      continue;
    }
    const fitting = sources.flatMap((source, index) => (assignCallable(source, target, null) ? [index] : []));
    const isShared =
      fitting.length === 0 && !sources.some((source) => assignCallable(source, withBounds(target), null));
    if (isShared && !profile.overloadsMayShareOverride) return Incompatible.noOverloadFits(declared);
    const next = fitting.find((index) => index >= earliest);
    if (fitting.length > 0 && next === undefined) return Incompatible.overloadOrder();
    earliest = next ?? earliest;
  }
  return null;
}

function withBounds(signature: Signature): Signature {
  const bounded = signature.typeParams.filter((variable) => variable.info.bound() !== null);
  return substituteSignature(signature, (variable) => (bounded.includes(variable) ? upperBound(variable) : undefined));
}

function withOpenMembership({ name, owner }: Member, signature: Signature): Signature {
  const isOpen = profile.plainContainerTakesAnything && name === "__contains__" && owner.known === Known.Container;
  return isOpen
    ? signature.with({ parameters: signature.parameters.map((own) => own.withType(objectType())) })
    : signature;
}

/** A final `*args` of any type says that subclasses choose their own parameters. */
function withOpenTail(signature: Signature): Signature {
  const last = signature.parameters.at(-1);
  const isOpen =
    last?.kind === ParameterKind.VarPositional && last.type.kind === Kind.Any && profile.untypedStarLeavesOverridesFree;
  return isOpen ? signature.with({ flags: signature.flags | SignatureFlag.Gradual }) : signature;
}

/** No override could keep a promise about a variable that no argument solves, or about those of an open-ended overload. */
function withoutLooseVariables(signature: Signature, isOpenOverload: boolean): Signature {
  if (signature.typeParams.length === 0) return signature;
  const solved = isOpenOverload ? [] : collectTypeVars(signature.with({ returns: unknownType, typeParams: [] }));
  return substituteSignature(signature, (variable) =>
    signature.typeParams.includes(variable) && !solved.includes(variable) ? gradualArgument(variable) : undefined,
  );
}

/** Renaming a positional parameter in an override is common, and rarely breaks a call. */
function withPositionalOnly(signature: Signature, keepsName: (name: string) => boolean): Signature {
  const parameters = signature.parameters.map((parameter) => {
    const { kind, name, type, hasDefault } = parameter;
    const isKept = kind !== ParameterKind.Standard || keepsName(name);
    return isKept ? parameter : new Parameter(ParameterKind.PositionalOnly, name, type, hasDefault);
  });
  return signature.with({ parameters });
}

/** After a renaming, the old name must not quietly reach some other parameter. */
function misroutedKeyword(given: Signature, wanted: Signature): Words | null {
  if (given.has(SignatureFlag.Gradual) || wanted.has(SignatureFlag.Gradual)) return null;
  const { layout } = given;
  for (const [index, { kind, name }] of wanted.layout.positional.entries()) {
    const byPosition = layout.positional[index];
    if (kind !== ParameterKind.Standard || name.startsWith("_") || byPosition?.kind !== ParameterKind.Standard)
      continue;
    if (byPosition.name !== name && (layout.byKeyword(name) ?? layout.varKeyword)) {
      return Incompatible.parameterName(index + 1, byPosition.name, name);
    }
  }
  return null;
}
