/** What a protocol's definition must keep to. */
import type { Context } from "../../program/context.ts";
import { inferVariances } from "../../relations/variance.ts";
import type { ClassNode } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { isObject } from "../../types/nominal.ts";
import { VariableKind, Variance } from "../../types/types.ts";

export function checkProtocol(cx: Context, cls: ClassInfo, node: ClassNode): void {
  if (!cls.has(ClassFlag.Protocol)) {
    if (cls.has(ClassFlag.RuntimeCheckable)) {
      cx.report("invalid-protocol", node.name, `"${cls.name}" is not a protocol, so it cannot be runtime-checkable`);
    }
    return;
  }
  const { bases, mro } = cls.header;
  const ordinary = bases.find((base) => !base.cls.has(ClassFlag.Protocol) && !isObject(base));
  if (ordinary) {
    cx.report("invalid-protocol", node.name, `A protocol cannot derive from "${ordinary.cls.name}", which is not one`);
  }
  for (const [name, { declarations }] of cls.scope?.instanceSymbols ?? []) {
    if (cls.has(ClassFlag.UnknownBase) || mro.some(({ scope }) => scope?.symbols.has(name))) continue;
    cx.report("invalid-protocol", declarations[0].name, `"${name}" must be declared in the body of the protocol`);
  }
  if (!cls.has(ClassFlag.UnknownBase)) checkDeclaredVariance(cx, cls, node);
}

function checkDeclaredVariance(cx: Context, cls: ClassInfo, node: ClassNode): void {
  for (const [index, { info }] of cls.typeParams.entries()) {
    if (info.variance === Variance.Inferred || info.variableKind !== VariableKind.Plain) continue;
    const used = inferVariances(cls)[index];
    if (used === info.variance) continue;
    const wanted = Variance[used].toLowerCase();
    cx.report("variance", node.name, `"${info.name}" must be ${wanted}, as that is how protocol "${cls.name}" uses it`);
  }
}
