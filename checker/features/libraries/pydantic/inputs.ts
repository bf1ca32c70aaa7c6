/** What pydantic converts to a field's type, unless it is strict: `"3"` to an `int`, or a mapping to a model. */

import { readMember } from "../../../members/attributes.ts";
import { findMember } from "../../../members/members.ts";
import { isAssignable } from "../../../relations/assign.ts";
import type { Expression } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../../types/classes.ts";
import { strLiteral } from "../../../types/construct.ts";
import { Known } from "../../../types/known.ts";
import { nominal, stringValue, upcast } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, type Instance, Kind, type Literal, neverType, Trait, unknownType } from "../../../types/types.ts";
import { membersOf, unionOf } from "../../../types/unions.ts";
import { stdClass, stdInstance } from "../../../types/universe.ts";
import { dataclassOptions } from "../../dataclasses/options.ts";
import { enumLiterals } from "../../standard/enums.ts";
import { derivesFromNamed, instancesNamed, itemsOf } from "../shared/library-names.ts";
import { configOf, isPydanticModel, ROOT_MODEL } from "./config.ts";

const TEXT = ["builtins.str", "builtins.bytes"];
const NUMBER = [...TEXT, "builtins.float", "decimal.Decimal"];

const CONVERTED_FROM: Readonly<Record<string, readonly string[]>> = {
  "builtins.str": ["builtins.bytes", "builtins.bytearray", "enum.Enum"],
  "builtins.bytes": ["builtins.str", "builtins.bytearray"],
  "builtins.int": [...NUMBER, "enum.Enum"],
  "builtins.float": NUMBER,
  "builtins.bool": NUMBER,
  "builtins.complex": NUMBER,
  "decimal.Decimal": NUMBER,
  "fractions.Fraction": NUMBER,
  "datetime.date": NUMBER,
  "datetime.datetime": [...NUMBER, "datetime.date"],
  "datetime.time": NUMBER,
  "datetime.timedelta": NUMBER,
  "uuid.UUID": TEXT,
  "re.Pattern": TEXT,
};

/** Every class of these modules is made from text. */
const FROM_TEXT = /^(?:pathlib|ipaddress|zoneinfo|os|pydantic_core)\./;
const COLLECTIONS = [
  Known.List,
  Known.Set,
  Known.FrozenSet,
  Known.Deque,
  Known.Tuple,
  Known.Sequence,
  Known.AbstractSet,
  Known.MutableSequence,
];

function isCollection(type: Type): boolean {
  return (
    (type.kind === Kind.Instance || type.kind === Kind.Tuple) &&
    COLLECTIONS.some((known) => nominal(type)?.cls.known === known)
  );
}

function otherInputs(type: Type): Type {
  const instance = type.kind === Kind.Instance || type.kind === Kind.Tuple ? nominal(type) : null;
  if (instance === null) return type.kind === Kind.AliasRef ? anyType : neverType;
  const { cls, args } = instance;
  if (Object.hasOwn(CONVERTED_FROM, cls.fullName)) return instancesNamed(...CONVERTED_FROM[cls.fullName]);
  if (FROM_TEXT.test(cls.fullName)) return instancesNamed(...TEXT, "builtins.int");
  if (cls.has(ClassFlag.NewType)) return laxInput(cls.header.bases[0]);
  if (cls.has(ClassFlag.Enum)) return instancesNamed(...TEXT, "builtins.float");
  if (isCollection(type)) return stdInstance(Known.Iterable, laxInput(args[0]));
  const anyMapping = stdInstance(Known.Mapping, anyType, anyType);
  if (isPydanticModel(cls))
    return derivesFromNamed(cls, ROOT_MODEL) || configOf(cls).flag("from_attributes") ? anyType : anyMapping;
  if (findMember(cls, "__get_pydantic_core_schema__") !== null || cls.header.tupleBase !== null) return anyType;
  if (cls.has(ClassFlag.TypedDict) || dataclassOptions(cls) !== null) return anyMapping;
  const mapping = upcast(instance, stdClass(Known.Mapping));
  return mapping === null ? neverType : stdInstance(Known.Mapping, anyType, laxInput(mapping.args[1]));
}

/** The declared type comes first, so that a display or a lambda is inferred for it. */
export function laxInput(declared: Type): Type {
  if (declared.kind === Kind.AliasRef || declared.traits & Trait.Alias) return anyType;
  const others = membersOf(declared).map(otherInputs);
  return others.includes(anyType) ? anyType : unionOf([declared, ...others]);
}

const NUMERAL = /^\s*[+-]?(?:[\d_]*\.?[\d_]*(?:e[+-]?\d+)?|inf|infinity|nan)\s*$/i;

/** What a text must look like to become one of these. */
const SPELLINGS: Readonly<Record<string, (text: string) => boolean>> = {
  "builtins.int": (text) => /^\s*[+-]?\d[\d_]*(?:\.0*)?\s*$/.test(text),
  "builtins.float": (text) => text.trim() !== "" && NUMERAL.test(text),
  "decimal.Decimal": (text) => text.trim() !== "" && NUMERAL.test(text),
  "builtins.bool": (text) => /^(?:0|1|on|off|t|f|true|false|y|n|yes|no)$/i.test(text),
  "datetime.date": (text) => /^[+-]?\d/.test(text),
  "datetime.datetime": (text) => /^[+-]?\d/.test(text),
  "datetime.time": (text) => /^\d/.test(text),
  "datetime.timedelta": (text) => /\d/.test(text),
  "uuid.UUID": (text) => /^(?:urn:uuid:)?\{?(?:[0-9a-f]-?){32}\}?$/i.test(text),
};

function isEnumValue(value: Literal, cls: ClassInfo): boolean {
  const values = enumLiterals(cls)?.map((member) => readMember(member, "value") ?? unknownType);
  if (!values || findMember(cls, "_missing_")?.owner.module.location.origin !== "stdlib") return true;
  return values.some((own) => own.kind !== Kind.Literal || String(own.value) === String(value.value));
}

function mayBecome(value: Type, option: Type, node: Expression): boolean {
  if (isAssignable(value, option)) return true;
  if (!isAssignable(value, laxInput(option))) return false;
  const items = itemsOf(node);
  const cls = nominal(option)?.cls;
  if (isCollection(option)) {
    if (isAssignable(value, instancesNamed(...TEXT, "builtins.dict"))) return false;
    const itemType = (nominal(option) as Instance).args[0];
    return (items ?? []).every(
      (item) => item.kind !== Syntax.String || item.isBytes || isConvertible(strLiteral(item.value), itemType, item),
    );
  }
  if (cls?.known === Known.Int && node.kind === Syntax.Number) return Number.isInteger(Number(node.value));
  if (value.kind !== Kind.Literal || cls === undefined || value.instance.cls.has(ClassFlag.Enum)) return true;
  if (cls.has(ClassFlag.Enum)) return isEnumValue(value, cls);
  const text = stringValue(value);
  return text === null || !Object.hasOwn(SPELLINGS, cls.fullName) || SPELLINGS[cls.fullName](text);
}

/** Whether a value of a type that may be converted can be: `"3"` makes an `int`, and `"three"` does not. */
export function isConvertible(value: Type, declared: Type, node: Expression): boolean {
  return value.kind === Kind.Union || membersOf(declared).some((option) => mayBecome(value, option, node));
}
