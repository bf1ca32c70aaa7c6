/** Classes that work as written, but leave unsaid what a reader or a subclass needs to know. */

import { type Declaration, DeclarationKind } from "../../binding/scopes.ts";
import { classOf } from "../../declarations/class-headers.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { Problems } from "../../findings/problems/index.ts";
import { isDunder, ownMember, searchOrder } from "../../members/members.ts";
import { MemberFlag } from "../../program/member.ts";
import { isAssignable } from "../../relations/assign.ts";
import { isMangled } from "../../syntax/tree/forms.ts";
import type { ArgumentNode, ClassNode } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { stripLiterals } from "../../types/nominal.ts";
import { FunctionFlag, isCallable } from "../../types/signatures.ts";
import { eraseTypeVars } from "../../types/substitute.ts";
import { Kind } from "../../types/types.ts";
import { abstractMembers } from "../uses/abstract-classes.ts";
import type { ModuleView } from "./module-view.ts";
import { ownParameters } from "./signatures.ts";

function classesOf({ statements }: ModuleView): { cls: ClassInfo; node: ClassNode }[] {
  return statements.flatMap(({ node, scope }) =>
    node.kind === Syntax.Class ? { cls: classOf(node, scope), node } : [],
  );
}

/** The first assignment of each attribute that the class never annotates. */
function unannotatedAttributes({ scope }: ClassInfo): Declaration[] {
  if (scope === null) return [];
  return [...new Set([...scope.symbols.keys(), ...scope.instanceSymbols.keys()])].flatMap((name) => {
    const declarations = [scope.symbols, scope.instanceSymbols].flatMap((table) => table.get(name)?.declarations ?? []);
    const isPlain = declarations.every(
      ({ kind, annotation }) => kind === DeclarationKind.Variable && annotation === null,
    );
    return isPlain && !isMangled(name) ? declarations[0] : [];
  });
}

export function checkUnannotatedAttributes(view: ModuleView): void {
  for (const { cls } of classesOf(view)) {
    if (cls.has(ClassFlag.Final | ClassFlag.Enum)) continue;
    for (const { name } of unannotatedAttributes(cls)) {
      const isProperty = searchOrder(cls.header.mro, name.id, 1)?.has(MemberFlag.Method);
      if (!isProperty) view.cx.report(name, Problems.attributeUnannotated(name.id));
    }
  }
}

export function checkUnannotatedOverrides(view: ModuleView): void {
  for (const { cls } of classesOf(view)) {
    if (cls.has(ClassFlag.Enum)) continue;
    for (const { name } of unannotatedAttributes(cls)) {
      const base = searchOrder(cls.header.mro, name.id, 1);
      const own = ownMember(cls, name.id);
      if (base === null || own === null || base.has(MemberFlag.Declared) || isDunder(name.id)) continue;
      const [given, wanted] = [own, base].map(({ type }) => stripLiterals(type));
      if (isCallable(wanted) || isAssignable(given, eraseTypeVars(wanted))) continue;
      view.cx.report(name, Problems.unannotatedOverridden(name.id, given, wanted, base.owner.name));
    }
  }
}

/** It names `ABC`, `ABCMeta` or `Protocol` itself, rather than inheriting from a class that does. */
function isDeclaredAbstract(cls: ClassInfo): boolean {
  const { node, scope } = cls;
  if (node === null || scope === null) return false;
  const namesAbc = ({ value }: ArgumentNode) =>
    [Known.ABC, Known.ABCMeta].some((known) => known === fullNameOf(meaningOf(value, scope.header)));
  return cls.has(ClassFlag.Protocol) || node.args.some(namesAbc);
}

export function checkImplicitlyAbstract(view: ModuleView): void {
  for (const { cls, node } of classesOf(view)) {
    const inherited = isDeclaredAbstract(cls) ? [] : abstractMembers(cls).filter(({ owner }) => owner !== cls);
    if (inherited.length > 0)
      view.cx.report(
        node.name,
        Problems.implicitlyAbstract(
          cls.name,
          inherited.map(({ name }) => name),
        ),
      );
  }
}

export function checkPointlessAbstractMethods({ cx, functions }: ModuleView): void {
  for (const info of functions) {
    const { owner } = info;
    if (owner === null || !info.has(FunctionFlag.Abstract) || owner.has(ClassFlag.UnknownBase | ClassFlag.Protocol))
      continue;
    const { metaclass } = owner.header;
    if (
      metaclass?.kind === Kind.Any ||
      (metaclass?.kind === Kind.Instance && metaclass.cls.derivesFromKnown(Known.ABCMeta))
    )
      continue;
    cx.report(info.node.name, Problems.abstractMethodInPlainClass(info.name, owner.name));
  }
}

export function checkEmptyAbstractCalls({ cx, expressions }: ModuleView): void {
  for (const { node, scope } of expressions) {
    const cls = node.kind === Syntax.Call ? meaningOf(node.callee, scope) : null;
    if (!(cls instanceof ClassInfo) || cls.has(ClassFlag.Protocol) || cls.module.isStub || !isDeclaredAbstract(cls))
      continue;
    if (abstractMembers(cls).length === 0) cx.report(node, Problems.emptyAbstractInstantiated(cls.name));
  }
}

export function checkReceiverDefaults({ cx, functions }: ModuleView): void {
  for (const info of functions) {
    const [first] = info.node.parameters;
    if (first?.defaultValue && !ownParameters(info).includes(first))
      cx.report(first.defaultValue, Problems.receiverHasDefault(first.name.id));
  }
}
