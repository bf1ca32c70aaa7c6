/** Finding a library's classes, and reading the literal values that configure it. */

import { NameSymbol, type Scope, type SourceModule } from "../../../binding/scopes.ts";
import { findExport, open } from "../../../declarations/imports.ts";
import type { Meaning } from "../../../declarations/meanings.ts";
import { meaningOf, meaningOfSymbol } from "../../../declarations/meanings.ts";
import { Member, MemberFlag } from "../../../program/member.ts";
import { program } from "../../../program/program.ts";
import type { CallNode, Expression } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassInfo } from "../../../types/classes.ts";
import { erasedInstance } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { unionOf } from "../../../types/unions.ts";

/** A module by its absolute name. Null if it is not there, or its names are all Unknown. */
export function moduleNamed(name: string): SourceModule | null {
  return open(program.resolver.resolve(name, 0, null));
}

export function classIn(module: SourceModule | null, name: string): ClassInfo | null {
  const found = module && findExport(module, name);
  const meaning = found instanceof NameSymbol ? meaningOfSymbol(found) : null;
  return meaning instanceof ClassInfo ? meaning : null;
}

/** By a dotted name such as `decimal.Decimal`. */
export function classNamed(fullName: string): ClassInfo | null {
  const dot = fullName.lastIndexOf(".");
  return classIn(moduleNamed(fullName.slice(0, dot)), fullName.slice(dot + 1));
}

/** Any instance of the classes that exist, among those named. */
export function instancesNamed(...fullNames: string[]): Type {
  return unionOf(fullNames.flatMap((fullName) => classNamed(fullName) ?? []).map(erasedInstance));
}

export function derivesFromNamed(cls: ClassInfo, fullName: string): boolean {
  return cls.header.mro.some((ancestor) => ancestor.fullName === fullName);
}

export function isInPackage({ location: { name } }: SourceModule, packageName: string): boolean {
  return name === packageName || name.startsWith(`${packageName}.`);
}

/** What a class's own body assigns to a name. */
export function valueIn(cls: ClassInfo, name: string): Expression | null {
  return cls.scope?.symbols.get(name)?.declarations.at(-1)?.value ?? null;
}

export function innerClass(cls: ClassInfo, name: string): ClassInfo | null {
  const symbol = cls.scope?.symbols.get(name);
  const meaning = symbol && meaningOfSymbol(symbol);
  return meaning instanceof ClassInfo ? meaning : null;
}

/** What is called, for `name(...)` and `name[T](...)`; for any other expression, what it names itself. */
export function headOf(node: Expression, scope: Scope): Meaning {
  const called = node.kind === Syntax.Call ? node.callee : node;
  return meaningOf(called.kind === Syntax.Subscript ? called.object : called, scope);
}

export function itemsOf(node: Expression | null): readonly Expression[] | null {
  return node?.kind === Syntax.List || node?.kind === Syntax.Tuple || node?.kind === Syntax.Set ? node.items : null;
}

export function positionalArguments({ args }: CallNode): Expression[] {
  return args.flatMap(({ name, stars, value }) => (name === null && stars === 0 ? [value] : []));
}

export function isNoneConstant(node: Expression | null): boolean {
  return node?.kind === Syntax.Constant && node.value === "None";
}

/** An attribute that a library provides. It may take more than it gives. */
export function managedMember(owner: ClassInfo, name: string, read: Type, written: Type = read): Member {
  const flags = MemberFlag.Declared | MemberFlag.InClassBody | MemberFlag.HasClassValue | MemberFlag.Managed;
  return new Member(name, owner, flags, owner.scope?.symbols.get(name) ?? null, null, () => read, written);
}
