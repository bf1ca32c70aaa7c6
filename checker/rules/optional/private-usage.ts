import { NameSymbol, type Scope, ScopeKind, SourceModule } from "../../binding/scopes.ts";
import { classOfScope } from "../../declarations/class-headers.ts";
import { dunderAll, findExport, importSource } from "../../declarations/imports.ts";
import { meaningOf } from "../../declarations/meanings.ts";
import { exportType } from "../../declarations/symbols.ts";
import { Problems } from "../../findings/problems/index.ts";
import { findMember, isDunder } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { type NameNode, Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { nominal } from "../../types/nominal.ts";
import { Kind, type Type } from "../../types/types.ts";
import type { ModuleView } from "./module-view.ts";

function isPrivate({ id }: NameNode): boolean {
  return id.length > 1 && id.startsWith("_") && !isDunder(id);
}

function checkModuleMember(cx: Context, name: NameNode, module: SourceModule): void {
  if (module === cx.module || dunderAll(module)?.names.has(name.id)) return;
  if (findExport(module, name.id) instanceof NameSymbol)
    cx.report(name, Problems.privateToModule(name.id, module.location.name));
}

/** A class inside the owner shares its rights, but one inside a subclass does not. */
function hasAccess(scope: Scope, owner: ClassInfo): boolean {
  const classes: ClassInfo[] = [];
  for (let outer: Scope | null = scope; outer !== null; outer = outer.parent) {
    if (outer.kind === ScopeKind.Class) classes.push(classOfScope(outer));
  }
  return classes.includes(owner) || (classes[0]?.derivesFrom(owner) ?? false);
}

function checkClassMember(cx: Context, name: NameNode, receiver: Type, scope: Scope): void {
  const cls = nominal(receiver.kind === Kind.ClassObject ? receiver.instance : receiver)?.cls;
  const member = cls && findMember(cls, name.id);
  if (!member?.symbol || member.owner.module.isStub || hasAccess(scope, member.owner)) return;
  cx.report(name, Problems.privateToClass(name.id, member.owner.name));
}

export function checkPrivateUsage(view: ModuleView): void {
  const { cx } = view;
  if (cx.module.isStub) return;
  for (const { node } of view.statements) {
    if (node.kind !== Syntax.ImportFrom) continue;
    const source = importSource(node, cx.module);
    for (const { name } of node.names) if (source !== null && isPrivate(name)) checkModuleMember(cx, name, source);
  }
  for (const { node, scope } of view.expressions) {
    if (node.kind !== Syntax.Attribute || !isPrivate(node.name)) continue;
    // Annotations and bases have no recorded types.
    const named = view.typeOf(node.object) === null ? meaningOf(node.object, scope) : null;
    const receiver = named instanceof SourceModule ? exportType(named) : view.typeOf(node.object);
    if (receiver?.kind === Kind.Module) checkModuleMember(cx, node.name, receiver.module);
    else if (receiver !== null) checkClassMember(cx, node.name, receiver, scope);
  }
}
