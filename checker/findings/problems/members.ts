import type { Presence } from "../values/phrases.ts";
import { theValue } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { words } from "../values/wording.ts";

/** Problems with reading, writing and deleting attributes. */
export const memberProblems = {
  moduleLacksAttribute: kind(
    "attr-defined",
    (owner: string, name: string) => words`Module "${owner}" has no attribute "${name}"`,
  ),
  basesLackAttribute: kind(
    "attr-defined",
    (className: string, name: string) => words`No base class of "${className}" has an attribute "${name}"`,
  ),
  submoduleNotImported: kind(
    "attr-defined",
    (dotted: string) => words`Module "${dotted}" is used without being imported`,
  ),
  attributeMissing: kind(
    "attr-defined",
    (receiver: ShownType, name: string) => words`${receiver} has no attribute "${name}"`,
  ),
  attributeCannotBind: kind(
    "attribute-access",
    (name: string, first: ShownType) => words`"${name}" cannot be bound to ${first}`,
  ),
  instanceAttributeOnClass: kind(
    "attribute-access",
    (name: string, className: string) =>
      words`"${name}" is assigned on instances of "${className}", and the class itself has none`,
  ),
  genericAttributeOnClass: kind(
    "attribute-access",
    (name: string) => words`The type of "${name}" depends on the instance, so it cannot be used through the class`,
  ),
  noneLacksAttribute: kind(
    "optional-attr",
    (value: string | null, presence: Presence, name: string) =>
      words`${theValue(value)} ${presence} None, which has no attribute "${name}"`,
  ),
  unionMemberLacksAttribute: kind(
    "union-attr",
    (value: string | null, presence: Presence, member: ShownType, name: string) =>
      words`${theValue(value)} ${presence} ${member}, which has no attribute "${name}"`,
  ),
  functionLacksAttribute: kind(
    "function-attr",
    (receiver: ShownType, name: string) => words`${receiver} has no attribute "${name}"`,
  ),
  propertyLacksSetter: kind("read-only", (name: string) => words`Property "${name}" has no setter`),
  propertyLacksDeleter: kind("read-only", (name: string) => words`Property "${name}" has no deleter`),
  readOnlyDeleted: kind("read-only", (name: string) => words`"${name}" is read-only`),
  readOnlyAssigned: kind("read-only", (name: string, owner: string) => words`"${name}" is read-only in "${owner}"`),
  methodAssigned: kind("method-assign", (name: string) => words`"${name}" is a method, and should not be assigned`),
  privateToModule: kind(
    "private-usage",
    (name: string, module: string) => words`"${name}" is private to module "${module}"`,
  ),
  privateToClass: kind(
    "private-usage",
    (name: string, owner: string) => words`"${name}" is private to class "${owner}"`,
  ),
  superOfNonClass: kind(
    "invalid-super",
    (first: ShownType) => words`The first argument of "super" must be a class, not ${first}`,
  ),
  superOfStranger: kind(
    "invalid-super",
    (className: string) => words`The second argument of "super" is not an instance of "${className}"`,
  ),
  superOutsideMethod: kind("invalid-super", () => words`"super()" without arguments works only inside a method`),
  abstractSuperCall: kind(
    "safe-super",
    (name: string, owner: string) => words`"${name}" is abstract in "${owner}", and has no implementation to call`,
  ),
  attributeNotInSlots: kind(
    "slots",
    (name: string, className: string) => words`"${name}" is not in the "__slots__" of "${className}"`,
  ),
  slotHasClassValue: kind(
    "slots",
    (name: string) => words`"${name}" is in "__slots__", so it cannot have a value in the class`,
  ),
  attributeUninitialized: kind(
    "uninitialized-attribute",
    (name: string) => words`"${name}" gets no value in the class body or in "__init__"`,
  ),
  classVariableSetOnInstance: kind(
    "class-var",
    (name: string) => words`"${name}" is a class variable, and cannot be assigned through an instance`,
  ),
  genericClassVariable: kind(
    "class-var",
    (variable: string) => words`A class variable cannot use type variable "${variable}"`,
  ),
  classVariableMisplaced: kind("class-var", () => words`"ClassVar" is not allowed here`),
  finalClassSubclassed: kind("final", (className: string) => words`"${className}" is final, and cannot be subclassed`),
  finalReassigned: kind("final", (name: string) => words`"${name}" is final, and cannot be assigned again`),
  finalDecoratorMisplaced: kind("final", () => words`"@final" applies only to classes and methods`),
  finalMisplaced: kind("final", () => words`"Final" is not allowed here`),
  finalClassVariable: kind("final", () => words`"Final" and "ClassVar" cannot be combined`),
  finalInLoop: kind("final", () => words`"Final" is not allowed inside a loop`),
  finalLacksValueAndType: kind("final", (name: string) => words`"${name}" is final, and needs a value or a type`),
  finalNeverAssigned: kind("final", (name: string) => words`"${name}" is final, but is never given a value`),
  constantReassigned: kind(
    "constant-redefinition",
    (name: string) => words`"${name}" is named as a constant, and is assigned again`,
  ),
};
