/** A *column* is whatever a query can name on a model: a field, a key, an annotation or the far side of a relation. */

import { booleanOf } from "../../../syntax/tree/forms.ts";
import { ClassFlag, type ClassInfo } from "../../../types/classes.ts";
import { erasedInstance, nominal } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { Kind } from "../../../types/types.ts";
import { isNone, someMember, union, unionOf } from "../../../types/unions.ts";
import { noneType } from "../../../types/universe.ts";
import { annotationOn } from "./annotations.ts";
import { declaredClass, isAbstractModel, isDjangos, modelAncestry, stance, tablesOf } from "./classes.ts";
import type { FieldTypes } from "./field-types.ts";
import { expressionType, intKeyTypes, typesOfField, unknownTypes } from "./field-types.ts";
import type { ModelField } from "./fields.ts";
import { fieldsOf, hasFlag, hasHiddenFields, mayBeContributed, optionOf, showsOptions, targetOf } from "./fields.ts";
import { findReverse } from "./relations.ts";

export interface Column extends FieldTypes {
  readonly isNullable: boolean;
  readonly relation: { readonly target: ClassInfo; readonly isMany: boolean } | null;
  /** Its values have parts or lookups of their own, as JSON has, so any name may follow. */
  readonly isOpen: boolean;
}

const unknownColumn: Column = { ...unknownTypes, isNullable: false, relation: null, isOpen: true };

export function orNone(type: Type): Type {
  return type.kind === Kind.Any ? type : union(type, noneType());
}

function plainColumn(types: FieldTypes, { isNullable }: { isNullable: boolean }): Column {
  return {
    ...types,
    isNullable,
    relation: null,
    isOpen: types.read.kind === Kind.Any || nominal(types.read)?.args.length !== 0,
  };
}

/** Django's own stubs do not say which field is the key. These models have the usual one. */
const WITH_USUAL_KEY = /^django\.contrib\.(?:auth|contenttypes|sites|admin|flatpages|redirects)\./;

export function keyField(model: ClassInfo): ModelField | undefined {
  return [...fieldsOf(model).values()].find((field) => hasFlag(field, "primary_key"));
}

export function hasUsualKey(model: ClassInfo): boolean {
  const isHidden = (owner: ClassInfo) => owner.module.isStub && !WITH_USUAL_KEY.test(owner.fullName);
  return (
    !keyField(model) &&
    !fieldsOf(model).has("pk") &&
    tablesOf(model).length > 0 &&
    !model.has(ClassFlag.UnknownBase) &&
    !modelAncestry(model).some(isHidden)
  );
}

export function keyTypes(model: ClassInfo | null, visited: readonly ClassInfo[] = []): FieldTypes {
  if (model === null || visited.includes(model)) return unknownTypes;
  const field = keyField(model);
  if (field === undefined) return hasUsualKey(model) ? intKeyTypes() : unknownTypes;
  return field.relation === null ? typesOfField(field) : keyTypes(targetOf(field, model), [...visited, model]);
}

function storedKeyTypes(field: ModelField, model: ClassInfo): FieldTypes {
  return optionOf(field, "to_field") === null ? keyTypes(targetOf(field, model)) : unknownTypes;
}

function relationColumn(
  target: ClassInfo | null,
  key: FieldTypes,
  shape: { isMany: boolean; isNullable: boolean },
): Column {
  if (target === null) return { ...unknownColumn, isNullable: shape.isNullable };
  // A proxy's rows are those of its table.
  const instance = erasedInstance(tablesOf(target)[0] ?? target);
  const compared = unionOf([instance, stance() === "plugin" ? key.read : key.compared, noneType()]);
  const relation = { target, isMany: shape.isMany };
  return {
    read: key.read,
    written: union(instance, expressionType()),
    compared,
    isNullable: shape.isNullable,
    relation,
    isOpen: false,
  };
}

function fieldColumn(field: ModelField, model: ClassInfo): Column {
  const isNullable = hasFlag(field, "null") && field.relation !== "many-to-many";
  const column =
    field.relation === null
      ? plainColumn(typesOfField(field), { isNullable })
      : relationColumn(targetOf(field, model), storedKeyTypes(field, model), {
          isMany: field.relation === "many-to-many",
          isNullable,
        });
  const takesNone =
    hasFlag(field, "primary_key") ||
    !showsOptions(field) ||
    (optionOf(field, "null") !== null && booleanOf(optionOf(field, "null")) === undefined);
  return {
    ...column,
    written: takesNone || isNullable ? orNone(column.written) : column.written,
    isOpen: column.isOpen || (field.relation === null && !isDjangos(field.cls)),
  };
}

export function foreignKeyNamed(model: ClassInfo, attribute: string): ModelField | null {
  const field = attribute.endsWith("_id") ? fieldsOf(model).get(attribute.slice(0, -"_id".length)) : undefined;
  return field?.relation && field.relation !== "many-to-many" ? field : null;
}

function keyColumn(types: FieldTypes): Column {
  return plainColumn({ ...types, written: orNone(types.written) }, { isNullable: false });
}

/** What a model stores under a name, and so what its constructor takes. */
export function storedColumn(model: ClassInfo, name: string): Column | null {
  const field = fieldsOf(model).get(name);
  if (field !== undefined) return fieldColumn(field, model);
  if (name === "pk" || (name === "id" && !keyField(model))) return keyColumn(keyTypes(model));
  const foreignKey = foreignKeyNamed(model, name);
  if (foreignKey !== null) {
    const { isNullable, written, compared } = fieldColumn(foreignKey, model);
    const key = storedKeyTypes(foreignKey, model);
    const takesNone = written.kind === Kind.Any || someMember(written, isNone);
    return plainColumn(
      {
        read: key.read,
        written: takesNone ? orNone(key.written) : key.written,
        compared: stance() === "plugin" ? key.compared : compared,
      },
      { isNullable },
    );
  }
  const parent = tablesOf(model)
    .slice(1)
    .find((table) => name.replace(/_id$/, "") === `${table.name.toLowerCase()}_ptr`);
  if (parent === undefined) return null;
  return name.endsWith("_id")
    ? keyColumn(keyTypes(parent))
    : relationColumn(parent, keyTypes(parent), { isMany: false, isNullable: false });
}

/** Null if the model is sure to have no such column. */
export function columnOf(model: ClassInfo, name: string): Column | null {
  const annotated = annotationOn(model, name);
  if (annotated !== null) return { ...unknownColumn, read: annotated };
  const stored = storedColumn(model, name);
  if (stored !== null) return stored;
  const reverse = findReverse(model, "queryName", name);
  if (reverse !== null && reverse !== "unknown") {
    return relationColumn(reverse.source, keyTypes(reverse.source), {
      isMany: reverse.kind !== "one-to-one",
      isNullable: false,
    });
  }
  const isOpen =
    reverse !== null ||
    isAbstractModel(declaredClass(model)) ||
    hasHiddenFields(model) ||
    mayBeContributed(model, name);
  return isOpen ? unknownColumn : null;
}
