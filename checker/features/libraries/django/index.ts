/** Django's models, queries and settings. docs/libraries.md says what is understood. */

import { checkAgainstStub } from "../../../expressions/call-expressions.ts";
import { readMember } from "../../../members/attributes.ts";
import { methodOf } from "../../../members/made-members.ts";
import type { ModuleLocation } from "../../../modules/location.ts";
import type { Feature } from "../../../program/feature.ts";
import { type Member, synthesizedMethod } from "../../../program/member.ts";
import { program } from "../../../program/program.ts";
import { ParameterKind } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { nominal } from "../../../types/nominal.ts";
import { Parameter } from "../../../types/signatures.ts";
import { anyType, type Instance, Kind, neverType, unknownType } from "../../../types/types.ts";
import { strType } from "../../../types/universe.ts";
import { managedMember } from "../shared/library-names.ts";
import { annotatedType, hasAnnotationsOf, namesAddedByClasses } from "./annotations.ts";
import { appModules, modelModules, userModel } from "./apps.ts";
import { BASE_MANAGER, isLibrary, Role, roleOf, stance } from "./classes.ts";
import { CONVERTING_MEMBERS } from "./field-types.ts";
import { GET_USER_MODEL } from "./fields.ts";
import { defineManager, fitsUnbound } from "./managers.ts";
import {
  descriptorOf,
  isModelPart,
  refineModelMember,
  synthesizedModelMember,
  undeclaredModelMember,
} from "./members.ts";
import { refineDjangoCall } from "./queries.ts";
import { cellsOf, rowAccess, rowFits } from "./rows.ts";
import {
  LAZY_SETTINGS,
  listsEverySetting,
  otherSettingsModules,
  settingsModules,
  settingsNamedIn,
  settingType,
  site,
} from "./settings.ts";
import {
  adaptUntyped,
  isOpenWithoutStubs,
  isUntypedDjango,
  refineUntypedMember,
  untypedModelMember,
  withoutTypeArguments,
} from "./untyped.ts";
import { refineRequestUser, signedInUser, userAlias } from "./users.ts";

/** `settings.NAME`. Where the settings module shows every name, `__getattr__` takes none. */
function settingsMember(cls: ClassInfo, name: string): Member | null {
  if (stance() === "lenient") return null;
  if (name === "__getattr__" && listsEverySetting() && !mayBeSetByApps()) {
    const noName = new Parameter(ParameterKind.PositionalOnly, "name", neverType);
    return synthesizedMethod(cls, name, methodOf(cls, name, [noName], anyType));
  }
  const type = /^[A-Z][A-Z0-9_]*$/.test(name) ? settingType(name) : null;
  return type && managedMember(cls, name, type, anyType);
}

const LAZY_TEXT = "django.utils.functional._StrPromise";

/** What `gettext_lazy` gives has the methods of `str`. */
function lazyTextMember(cls: ClassInfo, name: string): Member | null {
  const type = stance() === "lenient" ? null : readMember(strType(), name);
  return type && managedMember(cls, name, type);
}

/** The stubs give these for any subclass: whatever response a view made, and whatever field a form has. */
const STAND_INS = [
  "django.test.client._MonkeyPatchedWSGIResponse",
  "django.test.client._MonkeyPatchedASGIResponse",
  "django.forms.fields.Field",
];

/** django-appconf lets an app add its defaults to the settings. */
function mayBeSetByApps(): boolean {
  return program.resolver.resolve("appconf", 0, null) !== null;
}

function hiddenImports({ name }: ModuleLocation): ModuleLocation[] {
  if (name !== "django.conf" && name !== "django.db.models.base") return [];
  const { manage } = site();
  const settings = settingsModules().flatMap((module) => module?.location ?? []);
  const models = name === "django.conf" ? [] : [...appModules(), ...modelModules().map(({ location }) => location)];
  return [...(manage ? [manage] : []), ...settings, ...otherSettingsModules(), ...models];
}

export const djangoFeature: Feature = {
  makers: {
    [`${BASE_MANAGER}.from_queryset`]: { define: defineManager, check: checkAgainstStub },
    // So that `User = get_user_model()` may stand in an annotation.
    [GET_USER_MODEL]: { define: () => (stance() === "own" ? userModel() : null), check: checkAgainstStub },
  },
  adaptSource: adaptUntyped,
  meaningInStub: userAlias,
  subscriptedType: (cx, node, head, place) => annotatedType(cx, node, head, place) ?? withoutTypeArguments(head),
  synthesizedMember(cls, name) {
    if (cls.fullName === LAZY_SETTINGS && isLibrary(cls.module)) return settingsMember(cls, name);
    return roleOf(cls) === Role.Model ? (untypedModelMember(cls, name) ?? synthesizedModelMember(cls, name)) : null;
  },
  refineMember(member) {
    const { owner } = member;
    if (owner.module.location.origin === "stdlib") return member;
    const refined = roleOf(owner) === Role.Model ? refineModelMember(member) : refineRequestUser(member);
    return refined === member && isUntypedDjango(owner.module.location) ? refineUntypedMember(member) : refined;
  },
  undeclaredMember(cls, name) {
    const role = roleOf(cls);
    if (role === Role.Model) return undeclaredModelMember(cls, name);
    if (cls.fullName === LAZY_TEXT) return lazyTextMember(cls, name);
    if (STAND_INS.includes(cls.fullName) && cls.module.isStub && stance() === "own")
      return managedMember(cls, name, unknownType);
    const isDeclaredInFull = (role === Role.Manager || role === Role.QuerySet) && !name.startsWith("_");
    return !isDeclaredInFull && isOpenWithoutStubs(cls) ? managedMember(cls, name, unknownType) : null;
  },
  attributeOf(receiver, name) {
    const instance = receiver.kind === Kind.ClassObject ? nominal(receiver.instance) : null;
    return instance !== null && roleOf(instance.cls) === Role.Model ? descriptorOf(instance, name) : null;
  },
  refineUnionAttribute: signedInUser,
  refineCall: refineDjangoCall,
  judgesAssignment: (cx, node) => isModelPart(cx, node) || null,
  itemAccess(receiver) {
    const cells = cellsOf(receiver);
    return cells ? rowAccess(receiver as Instance, cells) : null;
  },
  admits: (source, target) =>
    hasAnnotationsOf(source, target) || fitsUnbound(source, target) || rowFits(source, target) || null,
  reach: {
    hiddenImports,
    hiddenFacts: (parsed) => [settingsNamedIn(parsed) ?? "", ...namesAddedByClasses(parsed)].join(" ").trim(),
    hasFields: (cls) => roleOf(cls) === Role.Model,
    unnamedMembers: [...CONVERTING_MEMBERS, "get_queryset", "resolve_expression"],
  },
};
