/** What keeps a type from being known. */

import { isCallable } from "../types/signatures.ts";
import { partsOf } from "../types/substitute.ts";
import type { Type } from "../types/types.ts";
import { emptyElement, Kind, Trait } from "../types/types.ts";
import { someMember } from "../types/unions.ts";

/** Whether an Any that nobody wrote stands anywhere in a declared type. */
export function isPartlyUnknown(type: Type): boolean {
  return (type.traits & Trait.Unknown) !== 0;
}

/** Whether nothing is checked of a value, or of one of its alternatives. */
export function isAny(type: Type): boolean {
  return someMember(type, (member) => member.kind === Kind.Any);
}

/** A function is known whatever it takes, and an empty display takes any type that is expected of it. */
export function isKnownValue(type: Type): boolean {
  if ((type.traits & Trait.Any) === 0 || isCallable(type)) return true;
  return !isAny(type) && !holdsGap(type);
}

function holdsGap(type: Type): boolean {
  if (!isPartlyUnknown(type) || isCallable(type)) return false;
  return type.kind === Kind.Any ? type !== emptyElement : partsOf(type).some(holdsGap);
}
