import type { Context } from "../inference/context.ts";
import type { Member } from "../inference/members.ts";
import type { AttributeNode, Span } from "../syntax/tree.ts";
import type { ClassInfo } from "../types/classes.ts";

/** The class is called by its own name. */
export function checkInstantiable(_cx: Context, _call: Span, _cls: ClassInfo): void {}

export function checkSuperAccess(_cx: Context, _node: AttributeNode, _member: Member): void {}
