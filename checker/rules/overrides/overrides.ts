/** Which members of a class override which, and the rules that do not depend on their types. */

import type { Scope } from "../../binding/scopes.ts";
import { type Declaration, DeclarationKind } from "../../binding/scopes.ts";
import { infoOfDeclaration } from "../../declarations/decorators.ts";
import { Problems } from "../../findings/problems/index.ts";
import { readOnInstance } from "../../members/attributes.ts";
import { declaredMember, isDunder, ownMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { type Member, MemberFlag } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { isMangled } from "../../syntax/tree/forms.ts";
import type { ClassNode, NameNode, Span } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { FunctionFlag, type FunctionInfo } from "../../types/signatures.ts";
import { eraseTypeVars } from "../../types/substitute.ts";
import { Kind } from "../../types/types.ts";
import { isNone } from "../../types/unions.ts";
import type { Conflict } from "./override-conflicts.ts";
import { findConflict } from "./override-conflicts.ts";

/** A subclass is not expected to be constructed as its base is. */
const constructors = new Set(["__init__", "__new__", "__init_subclass__", "__post_init__", "__attrs_post_init__"]);

/** Each class gives these for itself alone. */
const perClassNames = new Set(["__slots__", "__match_args__", "__doc__", "__module__", "__qualname__", "_"]);

function isInherited(name: string): boolean {
  return !isMangled(name) && !perClassNames.has(name);
}

function definitionsOf({ symbol }: Member): FunctionInfo[] {
  return (symbol?.declarations ?? []).filter(({ kind }) => kind === DeclarationKind.Function).map(infoOfDeclaration);
}

function isMarked(member: Member, flag: FunctionFlag): boolean {
  return member.has(MemberFlag.Method) && definitionsOf(member).some((info) => info.has(flag));
}

function declares({ scope }: ClassInfo, name: string): boolean {
  return scope !== null && (scope.symbols.has(name) || scope.instanceSymbols.has(name));
}

export function checkOverrides(cx: Context, cls: ClassInfo): void {
  const { scope } = cls;
  if (scope === null || cls.has(ClassFlag.TypedDict)) return;
  for (const name of declaredNames(scope)) checkMember(cx, cls, name);
}

/** The names in a class's body, and those that its methods annotate on `self`. */
function declaredNames({ symbols, instanceSymbols }: Scope): string[] {
  const names = [...symbols.keys()];
  for (const [name, { annotated }] of instanceSymbols) if (annotated !== null && !symbols.has(name)) names.push(name);
  return names;
}

/** What each base offers under a name. One that says nothing of its type does not hide those behind it. */
function overriddenMembers(cls: ClassInfo, name: string): Member[] {
  const found: Member[] = [];
  for (const base of cls.header.bases) {
    for (const ancestor of base.cls.header.mro) {
      const member = ancestor.scope === null || declares(ancestor, name) ? ownMember(ancestor, name) : null;
      if (member === null) continue;
      if (!found.includes(member)) found.push(member);
      if (name === "__hash__" && isNone(member.type)) break;
      if (profile.overridesFaceEveryAncestor && member.has(MemberFlag.Method)) continue;
      if (member.has(MemberFlag.Declared) && !isMarked(member, FunctionFlag.Unannotated)) break;
    }
  }
  return found;
}

function checkMember(cx: Context, cls: ClassInfo, name: string): void {
  const overridden = isInherited(name) ? overriddenMembers(cls, name) : [];
  const declared = declaredMember(cls, name);
  if (declared === null || declared.declaration === null) return;
  const isExplicit = isMarked(declared, FunctionFlag.Override);
  if (overridden.length === 0 && !isExplicit) return;
  const place = placeOf(declared, declared.declaration);
  if (overridden.length === 0) {
    if (cls.has(ClassFlag.UnknownBase) || cls.header.mro.slice(1).some((other) => ownMember(other, name))) return;
    const marked = definitionsOf(declared).find((info) => info.has(FunctionFlag.Override));
    cx.report(marked?.node.name ?? place, Problems.overridesNothing(name));
    return;
  }
  if (reportFinal(cx, declared, overridden, place)) return;
  const [nearest] = overridden;
  if (
    constructors.has(name) &&
    (!isExplicit || !profile.checksMarkedConstructors || nearest.owner.known === Known.Object)
  )
    return;
  if (!isExplicit && declared.has(MemberFlag.Method) && cx.wants("explicit-override")) {
    cx.report(place, Problems.overrideUnmarked(name, nearest.owner.name));
  }
  if (!cx.settings.checkUnannotated && definitionsOf(declared).some((info) => info.has(FunctionFlag.Unannotated)))
    return;
  const own = ownMember(cls, name) ?? declared;
  // A value that replaces another plain value was judged where the first one replaced the method.
  const isPlainValue = (member: Member) => !member.has(MemberFlag.Declared) && member.has(MemberFlag.HasClassValue);
  if (!own.has(MemberFlag.Declared) && overridden.some(isPlainValue)) return;
  const reported = new Set<number>();
  for (const base of overridden) {
    const isBehind = overridden.some((other) => other !== base && other.owner.derivesFrom(base.owner));
    const conflict = findConflict(cls, own, base, isBehind ? "distant" : "nearest");
    if (conflict === null) continue;
    const problem = Problems[conflict.kind]({ name, winsIn: null, hiddenIn: base.owner.name }, conflict.reason);
    if (!cx.wants(problem.kind.rule)) continue;
    const asPeer = profile.places === "mypy" ? mypyPlaceOf(cls, declared, base) : pyrightPlaceOf(declared, conflict);
    const span = asPeer ?? (conflict.isInSetter ? declared.declaration.name : place);
    if (!reported.has(span.start)) cx.report(span, problem);
    if (!profile.overridesFaceEveryAncestor) return;
    reported.add(span.start);
  }
}

/** A property is reported at its getter. Of overloads, mypy points at the first and pyright at the last. */
function placeOf(member: Member, declaration: Declaration): NameNode {
  const definitions = member.has(MemberFlag.Method) ? definitionsOf(member) : [];
  const [first] = definitions;
  if (first === undefined) return declaration.name;
  return first.has(FunctionFlag.Property) || profile.overridePlace === "first-definition"
    ? first.node.name
    : declaration.name;
}

/** pyright points at a variable's last assignment. Only it rejects a narrowing, so comments about one stand there. */
function pyrightPlaceOf({ owner, name, declaration }: Member, { kind }: Conflict): Span | null {
  if (declaration?.kind !== DeclarationKind.Variable) return null;
  if (profile.places !== "pyright" && kind !== "writableNarrowed") return null;
  const symbol = owner.scope?.instanceSymbols.get(name) ?? owner.scope?.symbols.get(name);
  return symbol?.declarations.at(-1)?.name ?? null;
}

/**
 * A variable is reported at its value, overloads and a property that lacks a setter at the decorator, and a parameter of
 * the wrong type by itself.
 */
function mypyPlaceOf(cls: ClassInfo, member: Member, base: Member): Span | null {
  const [first] = member.has(MemberFlag.Method) ? definitionsOf(member) : [];
  if (first === undefined) return member.declaration?.value ?? null;
  const { decorators, name, parameters } = first.node;
  const isWritable = base.type.kind === Kind.Property && base.type.setter !== null;
  const lacksSetter = member.type.kind === Kind.Property && member.type.setter === null && isWritable;
  if (first.has(FunctionFlag.Overload) || lacksSetter) return { start: decorators[0].start, end: name.end };
  const [given, wanted] = [member, base].map((one) => readOnInstance(one, cls.ownInstance, cls.ownInstance));
  if (
    given?.kind !== Kind.Signature ||
    wanted?.kind !== Kind.Signature ||
    given.parameters.length !== wanted.parameters.length
  )
    return null;
  const narrower = given.parameters.find(
    ({ type }, index) => !isAssignable(wanted.parameters[index].type, eraseTypeVars(type)),
  );
  return parameters.find((parameter) => parameter.name.id === narrower?.name)?.name ?? null;
}

function reportFinal(cx: Context, own: Member, overridden: readonly Member[], name: NameNode): boolean {
  const base = overridden.find((member) => member.has(MemberFlag.Final) || isMarked(member, FunctionFlag.Final));
  if (base === undefined || base.owner.has(ClassFlag.Enum)) return false;
  const place: Span = (base.has(MemberFlag.Final) && definitionsOf(own)[0]?.node.decorators[0]) || name;
  cx.report(place, Problems.finalOverridden(own.name, base.owner.name));
  return true;
}

/** With several bases, a member of one overrides that of another, though neither class knows of the other. */
export function checkInheritedMembers(cx: Context, cls: ClassInfo, node: ClassNode): void {
  const { bases, mro } = cls.header;
  if (bases.length < 2 || cls.has(ClassFlag.TypedDict | ClassFlag.InconsistentOrder)) return;
  const judged = new Set<string>();
  for (const ancestor of mro.slice(1)) {
    if (bases[0].cls.derivesFrom(ancestor) || ancestor.scope === null) continue;
    for (const name of declaredNames(ancestor.scope)) {
      const winner = mro.find(
        ({ scope }) => scope?.symbols.has(name) || scope?.instanceSymbols.get(name)?.annotated,
      ) as ClassInfo;
      // A base that has both members was judged where it is defined.
      if (bases.some((base) => base.cls.derivesFrom(winner) && base.cls.derivesFrom(ancestor))) continue;
      if (winner === cls || judged.has(name) || !isInherited(name) || constructors.has(name)) continue;
      judged.add(name);
      const [first, second] = [ownMember(winner, name), ownMember(ancestor, name)];
      if (first === null || second === null || (isDunder(name) && cls.has(ClassFlag.Enum))) continue;
      const clash = { name, winsIn: winner.name, hiddenIn: ancestor.name };
      if (second.has(MemberFlag.Final) || isMarked(second, FunctionFlag.Final)) {
        cx.report(node.name, Problems.finalHiddenByBase(clash));
        continue;
      }
      const conflict = first.has(MemberFlag.Declared) ? findConflict(cls, first, second, "nearest") : null;
      if (conflict !== null) cx.report(node.name, Problems[conflict.kind](clash, conflict.reason));
    }
  }
}
