import type { ShownType } from "./wording.ts";
import { joined, type Words, whereTheyDiffer, words } from "./wording.ts";

export function quotedNames(names: readonly string[], separator = ", "): Words {
  return joined(
    names.map((name) => words`"${name}"`),
    separator,
  );
}

/** An expression, by its last name if it has one. */
export function theValue(name: string | null): Words {
  return name === null ? words`The value` : words`"${name}"`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

const NAMES_SHOWN = 4;

export function someNames(names: readonly string[]): Words {
  const rest = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
  return words`${quotedNames(names.slice(0, NAMES_SHOWN))}${rest}`;
}

export function furtherLine(text: string): Words {
  return text === "" ? words`` : words`\n${text}`;
}

export function notAssignable(given: ShownType, target: Words, wanted: ShownType): Words {
  return words`${given} is not assignable to ${target}, which is ${wanted}${whereTheyDiffer(given, wanted)}`;
}

/** Whether the type at fault is all of a value's type, or a part of it. */
export type Presence = "is" | "may be";

export interface Count {
  readonly count: number;
  readonly isMinimum: boolean;
}
