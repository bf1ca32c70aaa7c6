/** What a field gives when it is read, and what it takes when it is written or compared. */

import type { Scope } from "../../../binding/scopes.ts";
import { declarationType } from "../../../declarations/symbols.ts";
import { findMember, searchOrder } from "../../../members/members.ts";
import { argumentAt } from "../../../syntax/tree/forms.ts";
import type { CallNode } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../../types/classes.ts";
import { Known } from "../../../types/known.ts";
import { erasedInstance } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { type Instance, Kind, Trait, unknownType } from "../../../types/types.ts";
import { union, unionOf, withoutNone } from "../../../types/unions.ts";
import { intType, stdInstance, strType } from "../../../types/universe.ts";
import { derivesFromNamed, headOf, instancesNamed } from "../shared/library-names.ts";
import { argumentsFor, FIELD, isDjangos, Role, roleOf, stance } from "./classes.ts";
import type { ModelField } from "./fields.ts";

export interface FieldTypes {
  readonly read: Type;
  readonly written: Type;
  readonly compared: Type;
}

export const unknownTypes: FieldTypes = { read: unknownType, written: unknownType, compared: unknownType };

const [STR, INT, FLOAT, DATE] = ["builtins.str", "builtins.int", "builtins.float", "datetime.date"];

/** The type that each of Django's fields holds, and the others that it converts. */
const CONVERSIONS: Readonly<Record<string, readonly string[]>> = {
  IntegerField: [INT, FLOAT, STR],
  FloatField: [FLOAT, STR, "decimal.Decimal"],
  DecimalField: ["decimal.Decimal", FLOAT, STR],
  CharField: [STR, INT, "uuid.UUID"],
  TextField: [STR],
  BooleanField: ["builtins.bool", INT],
  GenericIPAddressField: [STR],
  FilePathField: [STR],
  DateTimeField: ["datetime.datetime", DATE, STR],
  DateField: [DATE, STR],
  TimeField: ["datetime.time", "datetime.datetime", STR],
  DurationField: ["datetime.timedelta"],
  UUIDField: ["uuid.UUID", STR],
};

/** A class with one of these decides for itself what its attribute holds. */
export const CONVERTING_MEMBERS = [
  "from_db_value",
  "to_python",
  "get_prep_value",
  "descriptor_class",
  "contribute_to_class",
];

export function expressionType(): Type {
  return instancesNamed("django.db.models.expressions.Combinable");
}

export function intKeyTypes(): FieldTypes {
  const compared = union(intType(), strType());
  return { read: intType(), written: unionOf([compared, expressionType()]), compared };
}

function standardTypes(cls: ClassInfo): FieldTypes {
  const conversions = cls.header.mro.map((it) => isDjangos(it) && CONVERSIONS[it.name]).find(Boolean);
  const declared = (name: string) => searchOrder(cls.header.mro, name, 0)?.type;
  const read = declared("_pyi_private_get_type") ?? (conversions ? instancesNamed(conversions[0]) : unknownType);
  const written = declared("_pyi_private_set_type");
  if (stance() === "plugin" || !conversions) {
    return { read, written: written ?? unknownType, compared: declared("_pyi_lookup_exact_type") ?? unknownType };
  }
  const lazyText = conversions[0] === STR ? ["django.utils.functional.Promise", "enum.Enum"] : [];
  const compared = instancesNamed(...conversions, ...lazyText);
  return { read, written: unionOf([compared, expressionType()]), compared };
}

/** `class Money(Field[Decimal | str, Decimal])` says it all. */
function statedTypes(instance: Instance): FieldTypes | null {
  const [written, read] = argumentsFor(instance, FIELD);
  return read === undefined || read.kind === Kind.Any ? null : { read, written, compared: written };
}

function convertedTypes(cls: ClassInfo): FieldTypes | null {
  const isConverting = (it: ClassInfo) =>
    !isDjangos(it) && CONVERTING_MEMBERS.some((name) => it.scope?.symbols.has(name));
  if (!cls.header.mro.some(isConverting) && !cls.has(ClassFlag.UnknownBase)) return null;
  const loader = findMember(cls, "from_db_value");
  const method = loader && !isDjangos(loader.owner) ? loader.type : null;
  const isDeclared =
    method?.kind === Kind.Signature &&
    typeof method.returns !== "function" &&
    !(method.returns.traits & Trait.TypeVars);
  return isDeclared ? { ...unknownTypes, read: withoutNone(method.returnType) } : unknownTypes;
}

function innerTypes(call: CallNode | null, index: number, keyword: string, scope: Scope): FieldTypes {
  const inner = call && argumentAt(call, index, keyword);
  const cls = inner?.kind === Syntax.Call ? headOf(inner, scope) : null;
  return cls instanceof ClassInfo && inner?.kind === Syntax.Call ? valueTypes(cls, inner, scope) : unknownTypes;
}

function valueTypes(cls: ClassInfo, call: CallNode | null, scope: Scope): FieldTypes {
  const types = statedTypes(erasedInstance(cls)) ?? convertedTypes(cls);
  if (types !== null) return types;
  if (derivesFromNamed(cls, "django.contrib.postgres.fields.array.ArrayField")) {
    return { ...unknownTypes, read: stdInstance(Known.List, innerTypes(call, 0, "base_field", scope).read) };
  }
  if (derivesFromNamed(cls, "django.db.models.fields.generated.GeneratedField"))
    return innerTypes(call, 1, "output_field", scope);
  return standardTypes(cls);
}

/** The types of a field that is no relation, apart from None. */
export function typesOfField({ cls, call, declaration }: ModelField): FieldTypes {
  const annotated = declaration.annotation && declarationType(declaration);
  const stated =
    annotated?.kind === Kind.Instance && roleOf(annotated.cls) === Role.Field ? statedTypes(annotated) : null;
  const types = valueTypes(cls, call, declaration.scope);
  return stated === null ? types : { ...types, read: stated.read, written: union(stated.written, types.written) };
}

/** A field with a descriptor of its own, as a file has, is read through that. */
export function hasOwnDescriptor({ cls, relation }: ModelField): boolean {
  const reader = cls.header.mro.find(({ scope }) => scope?.symbols.has("__get__"));
  return reader !== undefined && reader.fullName !== FIELD && !(relation !== null && isDjangos(reader));
}
