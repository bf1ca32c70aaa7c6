/** What the standard library's `dataclass` does, and what `dataclass_transform` promises of a library's. */

import { searchOrder } from "../../members/members.ts";
import type { Member } from "../../program/member.ts";
import { MemberFlag } from "../../program/member.ts";
import type { DataclassOptions, RecordConvention } from "../../program/record.ts";
import { keywordArgument } from "../../syntax/tree/forms.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { anyType } from "../../types/types.ts";
import { stdInstance, strType } from "../../types/universe.ts";
import { checkStandardDataclass } from "./checks.ts";
import { classVariable } from "./members.ts";

function dataclassMarker(cls: ClassInfo, name: string): Member | null {
  if (name === "__dataclass_params__") return classVariable(cls, name, anyType);
  if (name !== "__dataclass_fields__") return null;
  return classVariable(cls, name, stdInstance(Known.Dict, strType(), stdInstance(Known.Field, anyType)));
}

export const transformConvention: RecordConvention = {
  isField: ({ isAnnotated }) => isAnnotated,
  parameterName: (field) => field,
  hasDefaultElsewhere: () => false,
  specifierImpliesFlags: true,
  specifierHidesDefault: false,
  redeclaredFieldMovesLast: false,
  equalityRemovesHash: false,
  mixesFrozen: false,
  specialMember: dataclassMarker,
};

const standardConvention: RecordConvention = {
  ...transformConvention,
  hasDefaultElsewhere: (cls, field, specifier) => specifier === null && inheritsValue(cls, field),
  specifierImpliesFlags: false,
  equalityRemovesHash: true,
  check: (cx, cls, options) => checkStandardDataclass(cx, cls, options),
};

export function standardOptions(): DataclassOptions {
  return {
    init: true,
    eq: true,
    order: false,
    frozen: false,
    keywordOnly: false,
    slots: false,
    unsafeHash: false,
    matchArgs: true,
    specifiers: [Known.FieldSpecifier],
    convention: standardConvention,
  };
}

/** The standard library takes a field's default from the class, where a base may have put it. */
function inheritsValue(cls: ClassInfo, name: string): boolean {
  const inherited = searchOrder(cls.header.mro, name, 1);
  const declaration =
    inherited?.has(MemberFlag.HasClassValue) && !inherited.has(MemberFlag.Method) ? inherited.declaration : null;
  return (
    declaration?.value != null &&
    (declaration.value.kind !== Syntax.Call || keywordArgument(declaration.value, "default") !== null)
  );
}
