import type { ClassInfo } from "../types/classes.ts";
import type { Tuple } from "../types/types.ts";

/** The fields' types of a class that lists `NamedTuple` as a base. Its header is being computed. */
export function namedTupleItems(_cls: ClassInfo): Tuple | null {
  return null;
}
