/** Where inference asks the features (dataclasses, TypedDict, enums and the rest) for their say. */
import type { Scope } from "../binding/scopes.ts";
import type { Context } from "../inference/context.ts";
import type { Meaning } from "../inference/meanings.ts";
import type { Member } from "../inference/members.ts";
import type { AnnotatedAssignNode, AssignNode, CallNode } from "../syntax/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { Type } from "../types/types.ts";

/** The class that a call such as `NewType(...)` creates. It must evaluate nothing: the class's parts are lazy. */
export function defineByCall(_callee: Meaning, _node: CallNode, _scope: Scope): ClassInfo | null {
  return null;
}

/** A member that the class's body does not declare. */
export function synthesizedMember(_cls: ClassInfo, _name: string): Member | null {
  return null;
}

/** What a feature makes of a declared member. */
export function refineMember(member: Member): Member {
  return member;
}

/** An attribute whose type depends on the receiver rather than on its class. Null leaves it to the class. */
export function readFeatureAttribute(_receiver: Type, _name: string): Type | null {
  return null;
}

/** A call that a feature takes over, arguments and all. */
export function inferFeatureCall(_cx: Context, _node: CallNode, _callee: Type, _hint: Type | null): Type | null {
  return null;
}

/** Whether a feature, rather than the annotation, judges the value of this assignment to a name. */
export function checksOwnValue(_cx: Context, _node: AssignNode | AnnotatedAssignNode): boolean {
  return false;
}

/** Runs in the class's scope, after its body has been walked. */
export function checkFeatureClass(_cx: Context, _cls: ClassInfo): void {}
