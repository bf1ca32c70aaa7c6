import { quotedNames } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { apart, type Words, whereTheyDiffer, words } from "../values/wording.ts";

/** A member that hides another. `winsIn` is the base that has it, or null if it is the class's own. */
interface Clash {
  readonly name: string;
  readonly winsIn: string | null;
  readonly hiddenIn: string;
}

function conflictBetween({ name, winsIn, hiddenIn }: Clash, reason: Words): Words {
  return winsIn === null
    ? words`"${name}" is not compatible with the member of "${hiddenIn}" that it overrides${reason}`
    : words`The bases "${winsIn}" and "${hiddenIn}" define "${name}" in incompatible ways${reason}`;
}

/** Where two members first differ, as further lines. */
export const Incompatible = {
  needsSetter: () => words`\nit must be writable, but has no setter`,
  isFinal: () => words`\nit must be writable, but is final`,
  needsClassVariable: () => words`\nit must be a class variable`,
  needsInstanceVariable: () => words`\nit must be an instance variable`,
  needsClassMethod: () => words`\nit must be a class method or a static method`,
  overloadOrder: () => words`\nthe overloads must be in the same order`,
  noOverloadFits: (wanted: ShownType) => words`\nno overload fits ${wanted}`,
  parameterName: (position: number, given: string, wanted: string) =>
    words`\nparameter ${position} is "${given}", but must be named "${wanted}"`,
  signature: (given: ShownType, wanted: ShownType, asDeclared: ShownType) =>
    words`${whereTheyDiffer(given, wanted, words`${apart(given)} is not assignable to ${apart(asDeclared)}`)}`,
  readType: (given: ShownType, wanted: ShownType) =>
    words`\n${given} is not assignable to ${wanted}${whereTheyDiffer(given, wanted)}`,
  writtenType: (given: ShownType, wanted: ShownType) =>
    words`\nit can be assigned ${given}, but must accept ${wanted}${whereTheyDiffer(wanted, given)}`,
  invariant: (given: ShownType, wanted: ShownType) =>
    words`\nit can be assigned, so ${apart(given)} must be exactly ${apart(wanted)}`,
};

/** Problems with a member that hides one of a base class. */
export const overrideProblems = {
  finalOverridden: kind(
    "final",
    (name: string, owner: string) => words`"${name}" is final in "${owner}", and cannot be overridden`,
  ),
  finalHiddenByBase: kind("final", (clash: Clash) =>
    conflictBetween(clash, words`\nit is final in "${clash.hiddenIn}"`),
  ),
  methodConflict: kind("override", conflictBetween),
  variableConflict: kind("variable-override", conflictBetween),
  writableNarrowed: kind("mutable-override", conflictBetween),
  attributeUnannotated: kind(
    "unannotated-attribute",
    (name: string) => words`"${name}" needs an annotation, since a subclass may override it`,
  ),
  unannotatedOverridden: kind(
    "unannotated-override",
    (name: string, given: ShownType, wanted: ShownType, owner: string) =>
      words`"${name}" is ${given} here, but ${wanted} in "${owner}"`,
  ),
  implicitlyAbstract: kind(
    "implicit-abstract-class",
    (name: string, members: readonly string[]) =>
      words`"${name}" does not implement ${quotedNames(members)}, and does not name "ABC" among its bases`,
  ),
  abstractMethodInPlainClass: kind(
    "invalid-abstract-method",
    (name: string, owner: string) =>
      words`"${name}" is marked abstract, which has no effect because "${owner}" does not derive from "ABC"`,
  ),
  emptyAbstractInstantiated: kind(
    "empty-abstract-class",
    (name: string) => words`"${name}" is declared abstract, though it has no abstract method`,
  ),
  receiverHasDefault: kind(
    "receiver-default",
    (name: string) => words`"${name}" is always given, so its default is never used`,
  ),
  overrideUnmarked: kind(
    "explicit-override",
    (name: string, owner: string) => words`"${name}" overrides a member of "${owner}" without "@override"`,
  ),
  overridesNothing: kind(
    "invalid-override-decorator",
    (name: string) => words`"${name}" is marked "@override", but no base has such a member`,
  ),
};
