/** The fields that models declare, as the source states them. */

import { Declaration, DeclarationKind, type NameSymbol, type Scope } from "../../../binding/scopes.ts";
import { stringOf } from "../../../declarations/literal-arguments.ts";
import type { Meaning } from "../../../declarations/meanings.ts";
import { fullNameOf, meaningOf } from "../../../declarations/meanings.ts";
import { declarationType, symbolType } from "../../../declarations/symbols.ts";
import { Memo } from "../../../program/memo.ts";
import { argumentAt, booleanOf, keywordArgument, spokenName } from "../../../syntax/tree/forms.ts";
import type { CallNode, Expression } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../../types/classes.ts";
import { nominal } from "../../../types/nominal.ts";
import { Kind } from "../../../types/types.ts";
import { withoutNone } from "../../../types/unions.ts";
import { headOf, innerClass, isInPackage, isNoneConstant, valueIn } from "../shared/library-names.ts";
import { modelNamed, userModel } from "./apps.ts";
import { asModel, declaredClass, isAbstractModel, isDjangos, modelAncestry, Role, roleOf } from "./classes.ts";

export type RelationKind = "many-to-one" | "one-to-one" | "many-to-many";

export interface ModelField {
  readonly name: string;
  readonly owner: ClassInfo;
  readonly declaration: Declaration;
  readonly cls: ClassInfo;
  /** Null where a stub or a function hides the arguments. */
  readonly call: CallNode | null;
  readonly relation: RelationKind | null;
}

const RELATIONS = new Map<string, RelationKind>([
  ["django.db.models.fields.related.OneToOneField", "one-to-one"],
  ["django.db.models.fields.related.ForeignKey", "many-to-one"],
  ["django.db.models.fields.related.ManyToManyField", "many-to-many"],
]);

function fieldClassOf(meaning: Meaning): ClassInfo | null {
  return meaning instanceof ClassInfo && roleOf(meaning) === Role.Field ? meaning : null;
}

/** The class of field that a declaration makes, by its call, its annotation or the function that it calls. */
export function declaredFieldClass(declaration: Declaration): ClassInfo | null {
  const { value, annotation, scope, kind } = declaration;
  if (kind !== DeclarationKind.Variable) return null;
  if (value?.kind !== Syntax.Call)
    return annotation && scope.module.isStub ? fieldClassOf(headOf(annotation, scope)) : null;
  const callee = headOf(value, scope);
  if (!(callee instanceof Declaration) || isInPackage(callee.scope.module, "django")) return fieldClassOf(callee);
  return fieldClassOf(nominal(declarationType(declaration))?.cls ?? null);
}

function readField(owner: ClassInfo, symbol: NameSymbol): ModelField | null {
  const declaration = symbol.declarations.findLast(({ value }) => value !== null) ?? symbol.declarations[0];
  const cls = declaredFieldClass(declaration);
  if (cls === null) return null;
  const { value, scope } = declaration;
  const call = value?.kind === Syntax.Call && headOf(value, scope) === cls ? value : null;
  const relation = cls.header.mro.map(({ fullName }) => RELATIONS.get(fullName)).find(Boolean) ?? null;
  return { name: symbol.name, owner, declaration, cls, call, relation };
}

const fieldTables = new Memo<ClassInfo, ReadonlyMap<string, ModelField>>();

/** Inherited fields too. A subclass may replace one, or remove it with None. */
export function fieldsOf(model: ClassInfo): ReadonlyMap<string, ModelField> {
  return fieldTables.getOrCompute(model, () => {
    const fields = new Map<string, ModelField>();
    for (const owner of modelAncestry(model).reverse()) {
      for (const [name, symbol] of owner.scope?.symbols ?? []) {
        const field = readField(owner, symbol);
        if (field !== null) fields.set(name, field);
        else if (isNoneConstant(valueIn(owner, name))) fields.delete(name);
      }
    }
    return fields;
  });
}

export function optionOf({ call }: ModelField, name: string): Expression | null {
  return call && keywordArgument(call, name);
}

export function hasFlag(field: ModelField, name: string): boolean {
  return booleanOf(optionOf(field, name)) === true;
}

/** Whether the call shows all the options, which `**options` or a constructor of the field's own may not. */
export function showsOptions({ call, cls }: ModelField): boolean {
  const initializer = cls.header.mro.find(({ scope }) => scope?.symbols.has("__init__"));
  const isSpelt = call?.args.every(({ stars }) => stars === 0) ?? false;
  return isSpelt && (!initializer || isDjangos(initializer));
}

const USER_SETTING = "AUTH_USER_MODEL";

function namesUser(node: Expression, scope: Scope): boolean {
  if (node.kind === Syntax.Call)
    return (
      fullNameOf(headOf(node, scope)) === GET_USER_MODEL ||
      node.args.some(({ value }) => value.kind === Syntax.String && value.value === USER_SETTING)
    );
  return spokenName(node) === USER_SETTING;
}

function modelAt(node: Expression, { declaration: { scope } }: ModelField, model: ClassInfo): ClassInfo | null {
  const meaning = meaningOf(node, scope);
  if (meaning instanceof ClassInfo) return roleOf(meaning) === Role.Model ? meaning : null;
  const isUserVariable =
    meaning instanceof Declaration && meaning.value !== null && namesUser(meaning.value, meaning.scope);
  if (isUserVariable || namesUser(node, scope)) return userModel();
  const reference = stringOf(node, scope);
  if (reference === null) return null;
  return reference === "self" ? model : modelNamed(reference, model);
}

export const GET_USER_MODEL = "django.contrib.auth.get_user_model";

/** The model that a relation of `model` leads to. Null if that cannot be known. */
export function targetOf(field: ModelField, model: ClassInfo): ClassInfo | null {
  const named = field.call && argumentAt(field.call, 0, "to");
  // Only an abstract model leaves it to each subclass what "self" is.
  if (named) return modelAt(named, field, isAbstractModel(field.owner) ? declaredClass(model) : field.owner);
  const declared = field.declaration.annotation && declarationType(field.declaration);
  const held = declared?.kind === Kind.Instance ? declared.args[field.relation === "many-to-many" ? 0 : 1] : undefined;
  return held ? asModel(withoutNone(held)) : null;
}

export function throughOf(field: ModelField, model: ClassInfo): ClassInfo | null {
  const named = optionOf(field, "through");
  return named && modelAt(named, field, model);
}

/** Whether a model may have fields that its source does not show. */
export function hasHiddenFields(model: ClassInfo): boolean {
  const { metaclass } = model.header;
  if (model.has(ClassFlag.UnknownBase) || metaclass?.kind !== Kind.Instance || !isDjangos(metaclass.cls)) return true;
  return modelAncestry(model).some(
    (owner) =>
      !isDjangos(owner) &&
      (owner.module.isStub || !!innerClass(owner, "Meta")?.scope?.symbols.has("order_with_respect_to")),
  );
}

/** A call in a model's body that may make a field, or add some, in a way that cannot be followed. */
function isOpaque(symbol: NameSymbol): boolean {
  const { value, scope } = symbol.declarations[0];
  if (value?.kind !== Syntax.Call) return false;
  const callee = headOf(value, scope);
  if (!(callee instanceof ClassInfo)) return symbolType(symbol).kind === Kind.Any;
  if (callee.has(ClassFlag.UnknownBase) || isInPackage(callee.module, "django.contrib.contenttypes")) return true;
  const contributor = callee.header.mro.find((cls) => cls.scope?.symbols.has("contribute_to_class"));
  return contributor !== undefined && !isDjangos(contributor);
}

/** Whether a name may come from such a call, as `price_currency` does from `price = MoneyField()`. */
export function mayBeContributed(model: ClassInfo, name: string): boolean {
  return modelAncestry(model).some(({ scope }) =>
    [...(scope?.symbols.values() ?? [])].some((symbol) => `_${name}_`.includes(`_${symbol.name}_`) && isOpaque(symbol)),
  );
}
