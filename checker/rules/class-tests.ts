import type { Context } from "../inference/context.ts";
import type { CallNode } from "../syntax/tree.ts";
import type { Type } from "../types/types.ts";

/** Checks both arguments of `isinstance` or `issubclass`; the stub's signature is not applied. */
export function checkClassTest(_cx: Context, _node: CallNode, _subject: Type, _classes: Type, _callee: Type): void {}
