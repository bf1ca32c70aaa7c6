/** The project's user model, in the places where the stubs can only name its base. */

import { type Declaration, type Scope, ScopeKind } from "../../../binding/scopes.ts";
import { classOfScope } from "../../../declarations/class-headers.ts";
import { fullNameOf, meaningOf, qualifiedName } from "../../../declarations/meanings.ts";
import type { Context } from "../../../program/context.ts";
import { Member } from "../../../program/member.ts";
import { someExpression } from "../../../syntax/tree/searches.ts";
import type { AttributeNode, Expression } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { erasedInstance } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { Kind, unknownType } from "../../../types/types.ts";
import { filterUnion, someMember, union } from "../../../types/unions.ts";
import { derivesFromNamed, instancesNamed } from "../shared/library-names.ts";
import { userModel } from "./apps.ts";
import { stance } from "./classes.ts";

const ANONYMOUS = "django.contrib.auth.models.AnonymousUser";
const USER_ALIASES = ["django.contrib.auth.models._User", "django.contrib.auth.base_user._UserModel"];
const REQUEST = "django.http.request.HttpRequest";

export function userType(): Type {
  const model = userModel();
  return model === null ? unknownType : erasedInstance(model);
}

export function userAlias({ name, scope }: Declaration): ClassInfo | "unknown" | null {
  if (!name.id.startsWith("_User") || !USER_ALIASES.includes(qualifiedName(scope, name.id)) || stance() === "lenient")
    return null;
  return userModel() ?? "unknown";
}

/** Older stubs have no alias for the user. */
export function refineRequestUser(member: Member): Member {
  if (member.name !== "user" || member.owner.fullName !== REQUEST || stance() === "lenient") return member;
  const type = userModel() === null ? unknownType : union(userType(), instancesNamed(ANONYMOUS));
  return new Member(member.name, member.owner, member.flags, member.symbol, () => type);
}

function isAnonymous(type: Type): boolean {
  return type.kind === Kind.Instance && type.cls.fullName === ANONYMOUS;
}

/** A caller or a middleware has usually turned the anonymous user away, where no type shows it. */
export function isAnonymousBesideUser(member: Type, whole: Type): boolean {
  return member !== whole && isAnonymous(member);
}

const GUARDS = [
  "django.contrib.auth.decorators.login_required",
  "django.contrib.auth.decorators.permission_required",
  "django.contrib.auth.decorators.user_passes_test",
  "django.contrib.admin.views.decorators.staff_member_required",
];
const GUARDED_BASES = [
  "django.contrib.auth.mixins.AccessMixin",
  "django.contrib.admin.options.BaseModelAdmin",
  "rest_framework.views.APIView",
];

function isGuarded(scope: Scope): boolean {
  const { node, outer } = scope;
  if (node === null || outer === null) return false;
  const namesGuard = (part: Expression) => GUARDS.includes(fullNameOf(meaningOf(part, outer)));
  if ("decorators" in node && node.decorators.some((decorator) => someExpression(decorator, namesGuard))) return true;
  const cls = scope.kind === ScopeKind.Class ? classOfScope(scope) : null;
  return (cls !== null && GUARDED_BASES.some((base) => derivesFromNamed(cls, base))) || isGuarded(outer);
}

/** In a view that requires a login, `request.user` is not anonymous. */
export function signedInUser(cx: Context, node: AttributeNode, type: Type): Type | null {
  if (node.name.id !== "user" || stance() !== "own" || !someMember(type, isAnonymous) || !isGuarded(cx.scope))
    return null;
  return filterUnion(type, (member) => !isAnonymous(member));
}
