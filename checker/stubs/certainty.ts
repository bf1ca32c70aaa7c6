/**
 * A member's inferred type is *certain* only if its relatives agree:
 *
 *     class Shape:
 *         def area(self): pass          # not None, since
 *     class Square(Shape):
 *         def area(self): return 1.0
 */

import type { Scope } from "../binding/scopes.ts";
import { classDefinedBy } from "../coverage/slots.ts";
import { declaredTypes, functionInfo } from "../declarations/functions.ts";
import { remember } from "../files/remember.ts";
import { ownMember, searchOrder } from "../members/members.ts";
import { type Member, MemberFlag } from "../program/member.ts";
import { isAssignable } from "../relations/assign.ts";
import { inferredReturnType } from "../statements/inferred-returns.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import { isCallable, signaturesOf } from "../types/signatures.ts";
import { eraseTypeVars } from "../types/substitute.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { isNone } from "../types/unions.ts";

function resultOf(member: Member): Type {
  const statement = member.declaration?.statement;
  if (statement?.kind !== Syntax.Function || !member.owner.scope) return member.type;
  const info = functionInfo(statement, member.owner.scope);
  const { type } = member;
  const getter =
    type.kind === Kind.Property && isCallable(type.getter) ? signaturesOf(type.getter)[0].definition : null;
  return declaredTypes(getter ?? info).returns ?? inferredReturnType(getter ?? info);
}

function isAnnotated({ declaration, flags }: Member): boolean {
  const statement = declaration?.statement;
  return statement?.kind === Syntax.Function ? statement.returns !== null : (flags & MemberFlag.Declared) !== 0;
}

export class Hierarchy {
  private readonly heirs = new Map<ClassInfo, ClassInfo[]>();

  addClassesIn(scope: Scope): void {
    for (const cls of [...scope.symbols.values()].flatMap((symbol) => classDefinedBy(symbol) ?? [])) {
      for (const ancestor of cls.header.mro.slice(1)) remember(this.heirs, ancestor, () => []).push(cls);
      if (cls.scope) this.addClassesIn(cls.scope);
    }
  }

  /** `type` is that of an attribute, or what a method returns. */
  isCertain(cls: ClassInfo, name: string, type: Type): boolean {
    const own = eraseTypeVars(type);
    const isMethod = ownMember(cls, name)?.has(MemberFlag.Method) ?? false;
    const inherited = searchOrder(cls.header.mro, name, 1);
    if (inherited && isAnnotated(inherited) && !isAssignable(own, eraseTypeVars(resultOf(inherited)))) return false;
    return (this.heirs.get(cls) ?? []).every((heir) => {
      const member = ownMember(heir, name);
      if (!member) return true;
      const result = eraseTypeVars(resultOf(member));
      const isPlaceholder = isNone(own) || own.kind === Kind.Never;
      if (member.has(MemberFlag.Method) !== isMethod || (isPlaceholder && result.kind === Kind.Any)) return false;
      return isAssignable(result, own);
    });
  }
}
