/** Rules about habits and about Any, which look at a module once inference has been through it. */
import type { Context } from "../../inference/context.ts";

/** Sets `cx.check.types` if some rule that is on needs the type of each expression. */
export function beforeModule(_cx: Context): void {}

export function afterModule(_cx: Context): void {}
