/** `NewType`, and sentinels: distinct types that a call creates. */
import type { Scope } from "../../binding/scopes.ts";
import { evaluateType } from "../../declarations/annotations.ts";
import { synthesizeClass } from "../../declarations/class-headers.ts";
import { givenName } from "../../declarations/literal-arguments.ts";
import { Place } from "../../declarations/place.ts";
import { checkAgainstStub } from "../../expressions/call-expressions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { checkGivenName, madeMembers, methodOf, openConstructor } from "../../members/made-members.ts";
import { Context } from "../../program/context.ts";
import type { ClassMaker, Feature } from "../../program/feature.ts";
import { synthesizedMethod } from "../../program/member.ts";
import { argumentAt } from "../../syntax/tree/forms.ts";
import { type CallNode, ParameterKind, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { Parameter } from "../../types/signatures.ts";
import { anyType, Kind, Trait, type Type, unknownType } from "../../types/types.ts";
import { unalias } from "../../types/unions.ts";
import { noneType } from "../../types/universe.ts";

function baseOf(cx: Context, node: CallNode): Type {
  const base = argumentAt(node, 1, "tp");
  return base === null ? unknownType : unalias(evaluateType(cx, base, Place.FreeVariables));
}

export function defineNewType(node: CallNode, scope: Scope): ClassInfo {
  const base = () => baseOf(new Context(scope), node);
  const cls = synthesizeClass(givenName(node), scope.module, () => ({ bases: [base()], flags: ClassFlag.NewType }));
  madeMembers.set(cls, (name) => {
    if (name !== "__init__") return name === "__new__" ? openConstructor(cls, name) : null;
    const parameters = [new Parameter(ParameterKind.Standard, "item", base())];
    return synthesizedMethod(cls, name, methodOf(cls, name, parameters, noneType()));
  });
  return cls;
}

export function checkNewType(cx: Context, node: CallNode): void {
  if (node.args.length !== 2 || node.args[0].value.kind !== Syntax.String) {
    cx.report(node, Problems.newTypeArity());
    return;
  }
  checkGivenName(cx, node, "NewType");
  const base = baseOf(cx, node);
  const isClass = base.kind === Kind.Instance || base.kind === Kind.Tuple || base.kind === Kind.ClassObject;
  const isStructural = base.kind === Kind.Instance && base.cls.has(ClassFlag.Protocol | ClassFlag.TypedDict);
  if (base.kind === Kind.Any ? base === anyType : !isClass || isStructural || base.traits & Trait.TypeVars) {
    cx.report(node.args[1], Problems.newTypeBaseNotConcrete(base));
  }
}

/** A sentinel is the only instance of a class of its own. */
export function defineSentinel(node: CallNode, scope: Scope, sentinelClass: ClassInfo | null): ClassInfo | null {
  if (sentinelClass === null) return null;
  const name = givenName(node).replace(/^<|>$/g, "");
  const flags = ClassFlag.Singleton | ClassFlag.Final;
  return synthesizeClass(name, scope.module, () => ({ bases: [sentinelClass.ownInstance], flags }));
}

const sentinelMaker: ClassMaker = { define: defineSentinel, check: checkAgainstStub };

export const newTypeFeature: Feature = {
  makers: {
    [Known.NewType]: { define: defineNewType, check: ({ cx, node }) => checkNewType(cx, node) },
    [Known.Sentinel]: sentinelMaker,
    [Known.BuiltinSentinel]: sentinelMaker,
  },
};
