/** What a protocol's definition must keep to. */

import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { inferVariances } from "../../relations/variance.ts";
import type { ClassNode } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { isObject } from "../../types/nominal.ts";
import { VariableKind, Variance } from "../../types/types.ts";

export function checkProtocol(cx: Context, cls: ClassInfo, node: ClassNode): void {
  if (!cls.has(ClassFlag.Protocol)) {
    if (cls.has(ClassFlag.RuntimeCheckable)) {
      cx.report(node.name, Problems.runtimeCheckableNonProtocol(cls.name));
    }
    return;
  }
  const { bases, mro } = cls.header;
  const ordinary = bases.find((base) => !base.cls.has(ClassFlag.Protocol) && !isObject(base));
  if (ordinary) {
    cx.report(node.name, Problems.protocolOfOrdinaryBase(ordinary.cls.name));
  }
  for (const [name, { declarations }] of cls.scope?.instanceSymbols ?? []) {
    if (cls.has(ClassFlag.UnknownBase) || mro.some(({ scope }) => scope?.symbols.has(name))) continue;
    cx.report(declarations[0].name, Problems.protocolMemberUndeclared(name));
  }
  if (!cls.has(ClassFlag.UnknownBase)) checkDeclaredVariance(cx, cls, node);
}

function checkDeclaredVariance(cx: Context, cls: ClassInfo, node: ClassNode): void {
  for (const [index, { info }] of cls.typeParams.entries()) {
    if (info.variance === Variance.Inferred || info.variableKind !== VariableKind.Plain) continue;
    const used = inferVariances(cls)[index];
    if (used === info.variance) continue;
    const wanted = Variance[used].toLowerCase();
    cx.report(node.name, Problems.protocolVarianceDiffers(info.name, wanted, cls.name));
  }
}
