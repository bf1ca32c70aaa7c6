/** The members that a dataclass is given. */

import { hasQualifier } from "../../declarations/symbols.ts";
import { methodOf } from "../../members/made-members.ts";
import { Qualifier } from "../../program/annotation.ts";
import { Member, MemberFlag, synthesizedMethod } from "../../program/member.ts";
import type { DataclassOptions } from "../../program/record.ts";
import { ParameterKind } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { repeatedTuple, strLiteral, tupleOf } from "../../types/construct.ts";
import { gradualParameters, Parameter, SignatureFlag } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { boolType, intType, noneType, strType } from "../../types/universe.ts";
import { allFields, converterInput, declaredFieldType, type Field, initType, ownFields } from "./fields.ts";
import { dataclassOptions } from "./options.ts";

function initFields(cls: ClassInfo): Field[] {
  const fields = allFields(cls).filter((field) => field.isInInit);
  return [...fields.filter((field) => !field.isKeywordOnly), ...fields.filter((field) => field.isKeywordOnly)];
}

export function initializer(cls: ClassInfo, name: string): Member {
  // An unknown base may be a dataclass with fields of its own, which come first.
  const isOpen = cls.has(ClassFlag.UnknownBase);
  const parameters = initFields(cls).map((field) => {
    const kind = field.isKeywordOnly ? ParameterKind.KeywordOnly : ParameterKind.Standard;
    return new Parameter(kind, field.alias, initType(field, cls), field.hasDefault);
  });
  return synthesizedMethod(
    cls,
    name,
    methodOf(cls, name, isOpen ? gradualParameters : parameters, noneType(), isOpen ? SignatureFlag.Gradual : 0),
  );
}

/** The keywords of `replace`: every field, optional unless it exists only during initialisation. */
export function replacementParameters(cls: ClassInfo): Parameter[] {
  return initFields(cls).map(
    (field) =>
      new Parameter(
        ParameterKind.KeywordOnly,
        field.alias,
        initType(field, cls),
        field.hasDefault || !field.isInitOnly,
      ),
  );
}

export function classVariable(cls: ClassInfo, name: string, type: Type): Member {
  const flags = MemberFlag.Declared | MemberFlag.InClassBody | MemberFlag.HasClassValue | MemberFlag.ClassVar;
  return new Member(name, cls, flags, null, () => type);
}

export function dataclassMember(cls: ClassInfo, name: string, options: DataclassOptions): Member | null {
  switch (name) {
    case "__init__":
      return options.init ? initializer(cls, name) : null;

    case "__replace__":
      return cls.module.pythonVersion >= 313
        ? synthesizedMethod(cls, name, methodOf(cls, name, replacementParameters(cls), cls.selfType))
        : null;
    case "__lt__":
    case "__le__":
    case "__gt__":
    case "__ge__": {
      const other = new Parameter(ParameterKind.PositionalOnly, "other", cls.ownInstance);
      return options.order ? synthesizedMethod(cls, name, methodOf(cls, name, [other], boolType())) : null;
    }
    case "__hash__":
      if (options.unsafeHash || (options.eq && options.frozen))
        return synthesizedMethod(cls, name, methodOf(cls, name, [], intType()));
      return options.eq && options.convention.equalityRemovesHash ? classVariable(cls, name, noneType()) : null;
    case "__match_args__": {
      const names = initFields(cls).flatMap((field) =>
        field.isKeywordOnly ? [] : [strLiteral(field.declaration.name.id)],
      );
      return options.matchArgs ? classVariable(cls, name, tupleOf(names)) : null;
    }
    case "__slots__":
      return options.slots ? classVariable(cls, name, repeatedTuple(strType())) : null;
    default:
      return options.convention.specialMember(cls, name);
  }
}

export function ownField(cls: ClassInfo, name: string): Field | undefined {
  return ownFields(cls).find((field) => field.declaration.name.id === name && !field.isClassVar);
}

export function refineDataclassMember(member: Member, options: DataclassOptions): Member {
  const { name, owner, symbol } = member;
  const field = member.has(MemberFlag.Method) ? undefined : ownField(owner, name);
  if (field === undefined) return member;
  const flags = (member.flags & ~MemberFlag.Binds) | MemberFlag.Declared | (options.frozen ? MemberFlag.ReadOnly : 0);
  return new Member(name, owner, flags, symbol, () => declaredFieldType(field));
}

/** What may be assigned to a field with a converter. */
export function convertedType({ owner, name }: Member): Type | null {
  const field = dataclassOptions(owner) && ownField(owner, name);
  return field ? converterInput(field) : null;
}

/** The attributes that `slots=True` makes room for. Null for any other class. */
export function dataclassSlots(cls: ClassInfo): string[] | null {
  return dataclassOptions(cls)?.slots
    ? allFields(cls).flatMap(({ declaration: { name, symbol } }) =>
        hasQualifier(symbol, Qualifier.InitVar) ? [] : [name.id],
      )
    : null;
}
