import type { ClassInfo } from "../types/classes.ts";
import type { Literal } from "../types/types.ts";

/** The regular literals that make up an enum. Null if they do not, as for a flag or an enum without members. */
export function enumLiterals(_cls: ClassInfo): readonly Literal[] | null {
  return null;
}

/** For `Literal[Color.RED]`. Null if the class is no enum, or has no such member. */
export function enumMemberNamed(_cls: ClassInfo, _name: string): Literal | null {
  return null;
}
