/** Whether a class can have the bases that it lists. */

import type { Scope } from "../../binding/scopes.ts";
import { baseExpressions, baseMarker, evaluateBase } from "../../declarations/class-headers.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { dataclassSlots } from "../../features/dataclasses/members.ts";
import { Problems } from "../../findings/problems/index.ts";
import { withMypyCode } from "../../findings/values/problem.ts";
import { slotNames } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { evaluator } from "../../program/wiring.ts";
import { type ClassNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { nominal } from "../../types/nominal.ts";
import { anyType, type Instance, Kind } from "../../types/types.ts";

/** A base that is known to be a class. */
export interface WrittenBase {
  readonly node: Expression;
  readonly instance: Instance;
}

export function checkBases(cx: Context, cls: ClassInfo, node: ClassNode): WrittenBase[] {
  const bases: WrittenBase[] = [];
  for (const written of baseExpressions(node)) {
    const instance = baseMarker(written, cx.scope) === null ? checkBase(cx, cls, written) : null;
    if (instance === null) continue;
    if (bases.some((earlier) => earlier.instance.cls === instance.cls)) {
      cx.report(written, Problems.baseRepeated(instance.cls.name));
    } else bases.push({ node: written, instance });
  }
  if (cls.has(ClassFlag.InconsistentOrder) && !cls.has(ClassFlag.TypedDict)) {
    cx.report(node.name, Problems.inconsistentResolutionOrder(cls.name));
  } else if (bases.length > 1) checkLayouts(cx, node, bases);
  if (cls.has(ClassFlag.DisjointBase) && cls.has(ClassFlag.TypedDict | ClassFlag.Protocol)) {
    const decorator = node.decorators.find((one) => fullNameOf(meaningOf(one, cx.scope)) === Known.DisjointBase);
    cx.report(decorator ?? node.name, Problems.structuralDisjointBase());
  }
  return bases;
}

function isKnownToBeAny(cx: Context, node: Expression): boolean {
  if (meaningOf(node, cx.scope) === "Any") return true;
  return !profile.anyBaseIsUntyped && cx.attempt(() => evaluator.infer(cx, node)).result === anyType;
}

function checkBase(cx: Context, cls: ClassInfo, node: Expression): Instance | null {
  if (leadsTo(cls, node, cx.scope, new Set())) {
    cx.report(node, Problems.classDerivesFromItself(cls.name));
    return null;
  }
  const trial = cx.attempt(() => evaluateBase(cx, node));
  const type = cx.keep(trial);
  const isCallableType = node.kind === Syntax.Subscript && meaningOf(node.object, cx.scope) === "Callable";
  if ((type === null || isCallableType) && trial.diagnostics.length === 0) {
    // mypy looks for `self.kind` as it would for a module's class.
    const isPath = node.kind === Syntax.Attribute && meaningOf(node, cx.scope) === null;
    cx.report(node, withMypyCode(Problems.baseNotClass(), isPath ? "name-defined" : undefined));
  }
  if (type?.kind === Kind.Any && cx.wants("untyped-base-class") && !isKnownToBeAny(cx, node)) {
    cx.report(node, Problems.unknownBase(cls.name));
  }
  const instance = type && nominal(type);
  if (instance?.cls.has(ClassFlag.NewType)) {
    cx.report(node, Problems.newTypeSubclassed(instance.cls.name));
  } else if (instance?.cls.has(ClassFlag.Final)) {
    cx.report(node, Problems.finalClassSubclassed(instance.cls.name));
  }
  return instance;
}

/** A header leaves out a base that closes a cycle, so cycles are found from the syntax. */
function leadsTo(cls: ClassInfo, base: Expression, scope: Scope, seen: Set<ClassInfo>): boolean {
  if (!cls.has(ClassFlag.UnknownBase)) return false;
  const named = meaningOf(base.kind === Syntax.Subscript ? base.object : base, scope);
  if (named === cls) return true;
  if (!(named instanceof ClassInfo) || named.node === null || seen.has(named)) return false;
  seen.add(named);
  return baseExpressions(named.node).some((next) => leadsTo(cls, next, (named.scope as Scope).header, seen));
}

function isDisjointBase(cls: ClassInfo): boolean {
  if (cls.has(ClassFlag.DisjointBase)) return true;
  if (cls.has(ClassFlag.Protocol)) return false;
  return (slotNames(cls) ?? dataclassSlots(cls) ?? []).length > 0;
}

/** A disjoint base fixes the layout of its instances, so all those of one class must lie on one line of descent. */
function checkLayouts(cx: Context, node: ClassNode, bases: readonly WrittenBase[]): void {
  let deepest: ClassInfo | undefined;
  for (const { instance } of bases) {
    const own = instance.cls.header.mro.find(isDisjointBase);
    if (own === undefined || deepest?.derivesFrom(own)) continue;
    if (deepest !== undefined && !own.derivesFrom(deepest)) {
      cx.report(node.name, Problems.disjointBasesCombined(deepest.name, own.name));
      return;
    }
    deepest = own;
  }
}
