/** Where inference asks the features (dataclasses, TypedDict, enums and the rest) for their say. */

import type { Scope } from "../binding/scopes.ts";
import { evaluateType } from "../inference/annotations.ts";
import { inferOrdinaryCall } from "../inference/calls.ts";
import type { Context } from "../inference/context.ts";
import { fullNameOf, type Meaning, madeByCall, meaningOf } from "../inference/meanings.ts";
import { isDunder, type Member } from "../inference/members.ts";
import { Place } from "../inference/place.ts";
import { calleeName, hasPlainArguments } from "../inference/special-calls.ts";
import { valueOfMeaning } from "../inference/type-values.ts";
import type { CallNode } from "../syntax/tree.ts";
import { ClassFlag, ClassInfo } from "../types/classes.ts";
import { formOf } from "../types/construct.ts";
import { isInstanceNamed, isObject } from "../types/nominal.ts";
import { ClassForm, Kind, type Type } from "../types/types.ts";
import { checkFinalIsConcrete } from "./abstract-classes.ts";
import { checkDataclass, checkTransformKeywords, inferReplace } from "./dataclasses/checks.ts";
import { dataclassMember, refineDataclassMember } from "./dataclasses/members.ts";
import { dataclassOptions } from "./dataclasses/options.ts";
import { checkEnumClass, defineEnum, readEnumAttribute, refineEnumMember } from "./enums.ts";
import { checkTotalOrdering, derivedOrdering, hasTotalOrdering, inferPartial, orderings } from "./functools.ts";
import { madeMembers } from "./made-classes.ts";
import {
  checkNamedTupleCall,
  checkNamedTupleClass,
  defineNamedTuple,
  namedTupleMember,
  refineNamedTupleMember,
} from "./named-tuples.ts";
import { checkNewType, defineNewType, defineSentinel } from "./new-types.ts";
import { checkTypedDictCall, checkTypedDictClass } from "./typed-dicts/checks.ts";
import { inferDictCall } from "./typed-dicts/displays.ts";
import { defineTypedDict, isTypedDict } from "./typed-dicts/items.ts";
import { readTypedDictMethod, typedDictConstructor } from "./typed-dicts/methods.ts";

const enumBases = new Set(["Enum", "IntEnum", "StrEnum", "ReprEnum", "Flag", "IntFlag"].map((name) => `enum.${name}`));

/** The class that a call such as `NewType(...)` creates. It must evaluate nothing: the class's parts are lazy. */
export function defineByCall(callee: Meaning, node: CallNode, scope: Scope): ClassInfo | null {
  if (callee === "TypedDict") return defineTypedDict(node, scope);
  const name = fullNameOf(callee);
  if (name === "typing.NewType") return defineNewType(node, scope);
  if (name === "typing.NamedTuple" || name === "collections.namedtuple")
    return defineNamedTuple(node, scope, name === "typing.NamedTuple");
  if (!(callee instanceof ClassInfo)) return null;
  if (name === "typing.Sentinel" || name === "builtins.sentinel") return defineSentinel(node, scope, callee);
  return enumBases.has(name) ? defineEnum(node, scope, callee) : null;
}

/** A member that the class's body does not declare. */
export function synthesizedMember(cls: ClassInfo, name: string): Member | null {
  if (cls.has(ClassFlag.TypedDict)) return name === "__init__" ? typedDictConstructor(cls) : null;
  if (cls.node === null) return madeMembers.get(cls)?.(name) ?? null;
  if (cls.has(ClassFlag.NamedTuple)) return namedTupleMember(cls, name);
  if (!isDunder(name)) return null;
  const options = dataclassOptions(cls);
  const generated = options && dataclassMember(cls, name, options);
  return generated ?? (orderings.includes(name) && hasTotalOrdering(cls) ? derivedOrdering(cls, name) : null);
}

/** What a feature makes of a declared member. A TypedDict's items are no members at all. */
export function refineMember(member: Member): Member | null {
  const { owner } = member;
  if (owner.has(ClassFlag.TypedDict)) return null;
  if (owner.has(ClassFlag.Enum)) return refineEnumMember(member);
  if (owner.has(ClassFlag.NamedTuple)) return refineNamedTupleMember(member);
  const options = dataclassOptions(owner);
  return options === null ? member : refineDataclassMember(member, options);
}

/** An attribute whose type depends on the receiver rather than on its class. Null leaves it to the class. */
export function readFeatureAttribute(receiver: Type, name: string): Type | null {
  if (name === "value" || name === "name" || name === "_value_" || name === "_name_")
    return readEnumAttribute(receiver, name);
  return isTypedDict(receiver) ? readTypedDictMethod(receiver, name) : null;
}

/** A call that a feature takes over, arguments and all. */
export function inferFeatureCall(cx: Context, node: CallNode, callee: Type, hint: Type | null): Type | null {
  const name =
    isInstanceNamed(callee, "typing._SpecialForm") || isObject(callee)
      ? meaningOf(node.callee, cx.scope)
      : calleeName(callee);
  switch (name) {
    case "builtins.dict":
      // Whatever is expected now, a TypedDict may be next time.
      cx.hintUses++;
      return hint && inferDictCall(cx, node, hint);
    case "functools.partial":
      return callee.kind === Kind.ClassObject && callee.form & ClassForm.Bare ? inferPartial(cx, node) : null;
    case "dataclasses.replace":
    case "attr.evolve":
      return inferReplace(cx, node, name.slice(name.indexOf(".") + 1));
    case "TypeForm":
      if (!hasPlainArguments(node, 1)) return null;
      return formOf(evaluateType(cx, node.args[0].value, Place.Deferred), null);
    case "typing.dataclass_transform":
      checkTransformKeywords(cx, node);
      return null;
    case "TypedDict":
    case "typing.NewType":
    case "typing.NamedTuple":
    case "collections.namedtuple":
    case "typing.Sentinel":
    case "builtins.sentinel":
      return inferDefiningCall(cx, node, callee, name);
    default:
      return typeof name === "string" && enumBases.has(name) ? inferDefiningCall(cx, node, callee, name) : null;
  }
}

function inferDefiningCall(cx: Context, node: CallNode, callee: Type, name: string): Type | null {
  const cls = madeByCall(node, cx.scope);
  if (!(cls instanceof ClassInfo)) return null;
  if (cx.isChecking) {
    if (name === "TypedDict") checkTypedDictCall(cx, node);
    else if (name === "typing.NewType") checkNewType(cx, node);
    else if (name !== "typing.NamedTuple") inferOrdinaryCall(cx, node, callee, null);
    if (cls.has(ClassFlag.NamedTuple)) checkNamedTupleCall(cx, node, cls, name === "typing.NamedTuple");
  }
  return valueOfMeaning(cls);
}

/** Runs in the class's scope, after its body has been walked. */
export function checkFeatureClass(cx: Context, cls: ClassInfo): void {
  if (cls.has(ClassFlag.TypedDict)) checkTypedDictClass(cx, cls);
  if (cls.has(ClassFlag.Enum)) checkEnumClass(cx, cls);
  if (cls.header.tupleBase !== null) checkNamedTupleClass(cx, cls);
  const options = dataclassOptions(cls);
  if (options !== null) checkDataclass(cx, cls, options);
  if (hasTotalOrdering(cls)) checkTotalOrdering(cx, cls);
  checkFinalIsConcrete(cx, cls);
}
