/** The classes that narrowing makes up, for a value that must be of a subclass that nobody named. */

import { synthesizeClass } from "../../declarations/class-headers.ts";
import { madeMembers } from "../../members/made-members.ts";
import { findMember } from "../../members/members.ts";
import { Member, MemberFlag } from "../../program/member.ts";
import { PartMemo } from "../../program/memo.ts";
import { evaluator } from "../../program/wiring.ts";
import { assignCallable } from "../../relations/callables.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { nominal } from "../../types/nominal.ts";
import { printType } from "../../types/print.ts";
import { type Callable, isCallable } from "../../types/signatures.ts";
import { type Instance, Kind, type Type, unknownType } from "../../types/types.ts";

/** By the first base, and the second or the name of the added attribute. */
const made = new PartMemo<Type, Type | string, ClassInfo>();

const addedMemberFlags = MemberFlag.Declared | MemberFlag.InClassBody | MemberFlag.HasClassValue;

function canBeSubclassed(type: Type): boolean {
  if (type.kind === Kind.Tuple) return true;
  if (type.kind !== Kind.Instance || type.cls.has(ClassFlag.Final | ClassFlag.TypedDict)) return false;
  return !type.cls.has(ClassFlag.Enum) || type.cls.module.location.origin === "stdlib";
}

/** The nearest ancestor that fixes how instances are laid out in memory. */
function disjointBase(type: Type): ClassInfo | undefined {
  return nominal(type)?.cls.header.mro.find((cls) => cls.has(ClassFlag.DisjointBase));
}

function subclassOf(base: Type, added: Type | string, describe: () => string): ClassInfo {
  const { module } = (nominal(base) as Instance).cls;
  return made.getOrCompute(base, added, () => {
    const bases = typeof added === "string" ? [base] : [base, added];
    return synthesizeClass(describe(), module, () => ({ bases, flags: ClassFlag.Intersection }));
  });
}

/** An instance of a subclass of both. Null if there can be no such class. */
export function intersect(first: Type, second: Type): Type | null {
  if (!canBeSubclassed(first) || !canBeSubclassed(second)) return null;
  const [left, right] = [disjointBase(first), disjointBase(second)];
  if (left && right && !left.derivesFrom(right) && !right.derivesFrom(left)) return null;
  const name = () => `<subclass of ${printType(first)} and ${printType(second)}>`;
  return subclassOf(first, second, name).ownInstance;
}

const CONSTRUCTORS = new Set(["__init__", "__new__", "__init_subclass__"]);

/** Whether a class that derives from both, in either order, would hide a method by one that cannot stand in for it. */
export function haveConflictingMethods(first: Type, second: Type): boolean {
  return hidesUnlikeMethod(first, second) && hidesUnlikeMethod(second, first);
}

function hidesUnlikeMethod(earlier: Type, later: Type): boolean {
  const [own, other] = [earlier, later].map((type) => (nominal(type) as Instance).cls);
  const names = other.header.mro.flatMap((cls) => (own.derivesFrom(cls) ? [] : [...(cls.scope?.symbols.keys() ?? [])]));
  return names.some((name) => {
    const hiding = CONSTRUCTORS.has(name) ? null : findMember(own, name);
    if (!hiding?.has(MemberFlag.Method) || other.derivesFrom(hiding.owner)) return false;
    const [given, wanted] = [evaluator.readMember(earlier, name), evaluator.readMember(later, name)];
    if (given === null || wanted === null || !isCallable(given) || !isCallable(wanted)) return false;
    return !assignCallable(given, wanted, null, { ignoresNames: true });
  });
}

/** An instance of a subclass that adds an attribute of unknown type. Null if there can be no such class. */
export function withAttribute(base: Type, name: string): Type | null {
  if (!canBeSubclassed(base)) return null;
  const cls = subclassOf(base, name, () => `<subclass of ${printType(base)} with ${name}>`);
  madeMembers.set(cls, (wanted) =>
    wanted === name ? new Member(name, cls, addedMemberFlags, null, () => unknownType) : null,
  );
  return cls.ownInstance;
}

/** An instance of a subclass that can be called as a function can. Null if there can be no such class. */
export function callableAs(base: Type, callable: Callable): Type | null {
  if (!canBeSubclassed(base)) return null;
  return made.getOrCompute(base, callable, () => {
    const { module } = (nominal(base) as Instance).cls;
    const cls = synthesizeClass(`<callable subclass of ${printType(base)}>`, module, () => ({
      bases: [base],
      flags: ClassFlag.Intersection,
    }));
    madeMembers.set(cls, (name) =>
      name === "__call__" ? new Member(name, cls, addedMemberFlags, null, () => callable) : null,
    );
    return cls;
  }).ownInstance;
}
