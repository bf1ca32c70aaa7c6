/** Attribute expressions: reads, assignments and deletions, and what is reported about them. */

import { ScopeKind } from "../binding/scopes.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { definingDeclarations } from "../declarations/first-values.ts";
import { importsByName } from "../declarations/imports.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Problem } from "../findings/values/problem.ts";
import { writeTarget } from "../members/attribute-writes.ts";
import { readMember } from "../members/attributes.ts";
import { findMember } from "../members/members.ts";
import { narrowOnAssignment } from "../narrowing/filters/assignment.ts";
import { explainValue } from "../narrowing/flow/trail.ts";
import type { Context } from "../program/context.ts";
import type { WriteTarget } from "../program/member.ts";
import { type Member, MemberFlag } from "../program/member.ts";
import { profile } from "../program/program.ts";
import { assignReference, ensureReference, narrowedType } from "../program/references.ts";
import { checks, features } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { assignCallable } from "../relations/callables.ts";
import { spokenName } from "../syntax/tree/forms.ts";
import { type AttributeNode, type Expression, Syntax } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import { concrete, nominal } from "../types/nominal.ts";
import { FunctionFlag, isCallable } from "../types/signatures.ts";
import { inferredWeightLimit, substitute, weightOf } from "../types/substitute.ts";
import { Kind, missingAttribute, type Type, unknownType } from "../types/types.ts";
import { isNone, membersOf, unionOf } from "../types/unions.ts";
import { reportAssignment } from "./assignments.ts";
import { infer } from "./expressions.ts";
import { filledTypeOf } from "./first-types.ts";
import { inferSuperAttribute, isSuperCall } from "./super.ts";

export function inferAttribute(cx: Context, node: AttributeNode): Type {
  if (isSuperCall(cx, node.object)) {
    const inherited = inferSuperAttribute(cx, node, node.object);
    cx.lastReceiver = null;
    return inherited;
  }
  const hintUses = cx.hintUses;
  const receiver = infer(cx, node.object);
  cx.hintUses = hintUses;
  const type = readAttribute(cx, node, receiver);
  cx.lastReceiver = receiver;
  return (type.kind === Kind.Union ? features.refineUnionAttribute(cx, node, type) : null) ?? type;
}

function readAttribute(cx: Context, node: AttributeNode, receiver: Type): Type {
  const narrowed = narrowedType(cx, node);
  // Only a report needs the member's own type, which may be the very thing being inferred.
  const mayBeWrong = narrowed === missingAttribute || (receiver.kind === Kind.Union && narrowed?.kind !== Kind.Any);
  if (narrowed !== undefined && cx.isChecking && !mayBeWrong) checks.attributeRead(cx, node, receiver, null);
  if (narrowed !== undefined && !(cx.isChecking && mayBeWrong)) return narrowed;
  const type = readMember(receiver, node.name.id) ?? readWithErrors(cx, node, receiver);
  if (cx.isChecking) checks.attributeRead(cx, node, receiver, type);
  return narrowed ?? type;
}

function partsOfReceiver(receiver: Type): readonly Type[] {
  return membersOf(receiver).flatMap((member) =>
    concrete(member).kind === Kind.Union ? membersOf(concrete(member)) : member,
  );
}

function readWithErrors(cx: Context, node: AttributeNode, receiver: Type): Type {
  const found: Type[] = [];
  const lacking: Type[] = [];
  for (const member of partsOfReceiver(receiver)) {
    const type = readMember(member, node.name.id);
    if (type === null) lacking.push(member);
    else found.push(type);
  }
  reportMissing(cx, node, receiver, lacking);
  if (found.length === 0) return missingAttribute;
  return unionOf(profile.missingMemberAddsUnknown && cx.settings.strictOptional ? [...found, unknownType] : found);
}

function reportMissing(cx: Context, node: AttributeNode, receiver: Type, all: readonly Type[]): void {
  const lacking = cx.settings.strictOptional ? all : all.filter((member) => !isNone(member));
  if (lacking.length === 0) return;
  const name = node.name.id;
  const [first] = lacking;
  if (!cx.isChecking) return void cx.report(node.name, Problems.attributeMissing(first, name));
  // An import that failed has been reported already.
  if (first.kind === Kind.Module && importsByName(cx.scope, `${first.module.location.name}.${name}`)) return;
  const isPart = partsOfReceiver(receiver).length > lacking.length;
  // pyright has a rule for the attributes of functions, even of those in a union.
  const isOfFunctions = profile.places === "pyright" && lacking.every(isCallable);
  if ((isPart && !isOfFunctions) || isNone(first)) {
    const culprit = lacking.find((member) => !isNone(member)) ?? first;
    const value = spokenName(node.object);
    const presence = isPart ? "may be" : "is";
    const diagnostic = cx.report(
      node.name,
      isNone(culprit)
        ? Problems.noneLacksAttribute(value, presence, name)
        : Problems.unionMemberLacksAttribute(value, presence, culprit, name),
    );
    explainValue(cx, diagnostic, node.object, (member) => lacking.includes(member));
    return;
  }
  const cls = nominal(first.kind === Kind.ClassObject ? first.instance : first)?.cls;
  if (cls !== undefined && !isCallable(first) && findMember(cls, name) !== null) {
    cx.report(node.name, Problems.attributeCannotBind(name, first));
    return;
  }
  const diagnostic = cx.report(node.name, lackOf(first, name));
  checks.attributeMissing(cx, diagnostic, node.name, first);
  explainValue(cx, diagnostic, node.object, () => true);
}

function lackOf(receiver: Type, name: string): Problem {
  if (receiver.kind === Kind.Module) return Problems.moduleLacksAttribute(receiver.module.location.name, name);
  const lack = isCallable(concrete(receiver)) ? Problems.functionLacksAttribute : Problems.attributeMissing;
  return lack(concrete(receiver), name);
}

/** Whether this assignment is one of those from which the member's type is inferred. */
function declares(node: AttributeNode, member: Member | null): boolean {
  const declarations = member?.owner.scope?.instanceSymbols.get(node.name.id)?.declarations;
  return declarations?.some((declaration) => declaration.name === node.name) ?? false;
}

function definesAttribute({ name }: AttributeNode, { owner }: Member): boolean {
  const symbols = [owner.scope?.symbols.get(name.id), owner.scope?.instanceSymbols.get(name.id)];
  const defining = definingDeclarations(symbols.flatMap((symbol) => symbol?.declarations ?? []));
  return defining.some((declaration) => declaration.name === name);
}

/** A class's own code may give any value to an attribute whose type no class declares. */
function isUndeclaredOwn(cx: Context, node: AttributeNode, receiver: Type): boolean {
  const self = receiver.kind === Kind.ClassObject ? receiver.instance : receiver;
  const cls = node.object.kind === Syntax.Name && cx.scope.kind !== ScopeKind.Module ? nominal(self)?.cls : undefined;
  const member = cls && findMember(cls, node.name.id);
  if (!member || member.has(MemberFlag.Declared | MemberFlag.ReadOnly)) return false;
  if (member.has(MemberFlag.ClassVar) && receiver.kind !== Kind.ClassObject) return false;
  if (profile.variableType === "first-value") return definesAttribute(node, member);
  const enclosing = cx.scope.enclosing(ScopeKind.Class);
  if (!declares(node, member) && !(enclosing && classOfScope(enclosing).derivesFrom(member.owner))) return false;
  const held = member.onClass?.();
  return !(held?.kind === Kind.Property || (held?.kind === Kind.Instance && findMember(held.cls, "__set__")));
}

export function expectedAttributeType(cx: Context, node: AttributeNode, receiver: Type): Type | null {
  const members = membersOf(receiver).filter((member) => !isNone(member));
  if (members.length === 0) return null;
  if (isUndeclaredOwn(cx, node, members[0])) {
    const symbol = cx.scope.enclosing(ScopeKind.Class)?.instanceSymbols.get(node.name.id);
    return filledTypeOf(symbol?.declarations ?? [], node.name);
  }
  const { type } = writeTarget(members[0], node.name.id);
  return cx.specialization === null ? type : substitute(type, cx.specialization);
}

export function assignAttribute(
  cx: Context,
  node: AttributeNode,
  receiver: Type,
  value: Type,
  source: Expression | null,
) {
  const stored: Type[] = [];
  const lacking: Type[] = [];
  let keepsValue = true;
  for (const member of partsOfReceiver(receiver)) {
    if (isUndeclaredOwn(cx, node, member)) {
      stored.push(weightOf(value) > inferredWeightLimit ? unknownType : value);
      if (cx.isChecking) checks.attributeWritten(cx, node, member, null);
      continue;
    }
    const target = writeTarget(member, node.name.id);
    const wanted = cx.specialization === null ? target.type : substitute(target.type, cx.specialization);
    keepsValue &&= target.keepsValue && member.kind !== Kind.Any;
    if (target.problem === "missing") lacking.push(member);
    else if (cx.isChecking) reportProblem(cx, node, member, target);
    const fits = isAssignable(value, wanted) || (member.kind === Kind.Module && canPatch(value, wanted));
    if (!fits && (target.problem === null || target.problem === "final"))
      reportAssignment(cx, source ?? node, wanted, Problems.attributeMismatch(value, wanted, node.name.id));
    if (fits && cx.isChecking && target.accepts?.(value) === false) {
      cx.report(node.name, Problems.setterRefusesValue(node.name.id, value));
    }
    keepsValue &&=
      fits && !(profile.variableType === "first-value" && target.member?.has(MemberFlag.Method) && isCallable(value));
    const held = target.member?.has(MemberFlag.Managed) ? (readMember(member, node.name.id) ?? wanted) : wanted;
    const isKept = fits && (held === wanted || isAssignable(value, held));
    stored.push(isKept ? narrowOnAssignment(held, value) : held);
  }
  reportMissing(cx, node, receiver, lacking);
  const reference = ensureReference(cx, node);
  if (reference) assignReference(cx, reference, keepsValue && lacking.length === 0 ? unionOf(stored) : null, node);
}

/** A function that is patched into a module need not name its parameters as the original does. */
function canPatch(value: Type, original: Type): boolean {
  if (value.kind !== Kind.Signature || !isCallable(original)) return false;
  return (
    value.definition?.has(FunctionFlag.Unannotated) || assignCallable(value, original, null, { ignoresNames: true })
  );
}

function reportProblem(cx: Context, node: AttributeNode, receiver: Type, target: WriteTarget): void {
  const name = node.name.id;
  if (target.problem === "no-setter") cx.report(node.name, Problems.propertyLacksSetter(name));
  else if (target.problem === "class-variable") {
    cx.report(node.name, Problems.classVariableSetOnInstance(name));
  }
  checks.attributeWritten(cx, node, receiver, target);
}

export function deleteAttribute(cx: Context, node: AttributeNode): void {
  const receiver = infer(cx, node.object);
  const name = node.name.id;
  const lacking: Type[] = [];
  for (const member of partsOfReceiver(receiver)) {
    const cls = member.kind === Kind.ClassObject ? undefined : nominal(member)?.cls;
    const found = cls && findMember(cls, name);
    const held = found?.onClass?.();
    const hasHook = cls !== undefined && findMember(cls, "__delattr__")?.owner.known !== Known.Object;
    if (held?.kind === Kind.Property && held.deleter === null && profile.checksPropertyDeleter) {
      cx.report(node.name, Problems.propertyLacksDeleter(name));
    } else if (found?.has(MemberFlag.ReadOnly)) cx.report(node.name, Problems.readOnlyDeleted(name));
    else if (!hasHook && readMember(member, name) === null) lacking.push(member);
  }
  reportMissing(cx, node, receiver, lacking);
}
