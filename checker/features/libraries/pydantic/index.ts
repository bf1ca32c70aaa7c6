/** pydantic 2, pydantic-settings and SQLModel. A model is a record whose constructor is made here. */

import { DeclarationKind } from "../../../binding/scopes.ts";
import { fullNameOf } from "../../../declarations/meanings.ts";
import { infer } from "../../../expressions/expressions.ts";
import { Problems } from "../../../findings/problems/index.ts";
import { specialize } from "../../../members/attributes.ts";
import { findMember, searchOrder } from "../../../members/members.ts";
import type { Context } from "../../../program/context.ts";
import type { Feature } from "../../../program/feature.ts";
import { Member, MemberFlag } from "../../../program/member.ts";
import type { RecordConvention } from "../../../program/record.ts";
import { booleanOf, keywordArgument } from "../../../syntax/tree/forms.ts";
import type { ClassNode } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../../types/classes.ts";
import { classObjectOf, instanceOf } from "../../../types/construct.ts";
import { nominal } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { type Instance, Kind, unknownType } from "../../../types/types.ts";
import { standardOptions, transformConvention } from "../../dataclasses/conventions.ts";
import { initType } from "../../dataclasses/fields.ts";
import { classNamed, headOf, managedMember } from "../shared/library-names.ts";
import { configOf, isPydanticModel, isTable, pydanticSettings } from "./config.ts";
import { checkConstruction, modelConstruct, modelInitializer } from "./constructors.ts";
import { generatedAliases, type PydanticField, pydanticFields, SPECIFIERS } from "./fields.ts";
import {
  decoratedFields,
  decoratesFields,
  FIELD_VALIDATORS,
  MODEL_VALIDATORS,
  validatesOnClass,
} from "./validators.ts";

const convention: RecordConvention = {
  isField: ({ name, isAnnotated }) => isAnnotated && !name.startsWith("_") && name !== "model_config",
  parameterName: (field) => field,
  hasDefaultElsewhere: () => false,
  specifierImpliesFlags: false,
  specifierHidesDefault: false,
  redeclaredFieldMovesLast: false,
  equalityRemovesHash: false,
  mixesFrozen: true,
  specialMember: (cls, name) => transformConvention.specialMember(cls, name),
};

function isFrozen(model: ClassInfo): boolean {
  // Other checkers see only the class keyword.
  if (pydanticSettings().stance === "lenient")
    return booleanOf(keywordArgument(model.node as ClassNode, "frozen")) === true;
  return configOf(model).flag("frozen") === true;
}

function withReadOnly(member: Member, owner: ClassInfo, { isReadOnly }: { isReadOnly: boolean }): Member {
  const flags = isReadOnly ? member.flags | MemberFlag.ReadOnly : member.flags & ~MemberFlag.ReadOnly;
  const type = () => specialize(member.type, member, owner.ownInstance, owner.selfType);
  return new Member(member.name, owner, flags, member.symbol, owner === member.owner ? member.onClass : type);
}

function fieldNamed(model: ClassInfo, name: string): PydanticField | undefined {
  return pydanticFields(model).find((field) => field.name === name);
}

/** A model that is frozen, unlike its base, freezes the fields that it inherits too. */
function inheritedField(model: ClassInfo, name: string): Member | null {
  const base = model.header.mro.slice(1).find(isPydanticModel);
  if (base === undefined || pydanticSettings().stance === "lenient" || isFrozen(base) === isFrozen(model)) return null;
  const field = fieldNamed(model, name);
  const inherited = field && searchOrder(model.header.mro, name, 1);
  return inherited
    ? withReadOnly(inherited, model, { isReadOnly: isFrozen(model) || field.flag("frozen") === true })
    : null;
}

/** On the class of a table, a field is a column that queries are built from. */
function columnAttribute(model: ClassInfo, name: string): Type | null {
  if (pydanticSettings().stance !== "own" || !isTable(model)) return null;
  const field = fieldNamed(model, name);
  const column = field && classNamed("sqlalchemy.orm.attributes.InstrumentedAttribute");
  return field ? (column ? instanceOf(column, [initType(field.field, model)]) : unknownType) : null;
}

function checkUnannotatedFields(cx: Context, model: ClassInfo): void {
  for (const { name, annotated, declarations } of cx.scope.symbols.values()) {
    const [{ kind, value, name: place }] = declarations;
    if (annotated !== null || kind !== DeclarationKind.Variable || value === null || name.startsWith("_")) continue;
    const isInherited = searchOrder(model.header.mro, name, 1) !== null && fieldNamed(model, name) === undefined;
    // Functions, descriptors and classes are no fields.
    const type = cx.silently(() => infer(cx, value));
    const isData =
      nominal(type)?.cls.module.location.name === "builtins" &&
      type.kind !== Kind.ClassObject &&
      findMember((nominal(type) as Instance).cls, "__get__") === null;
    const isDescribed = value.kind === Syntax.Call && SPECIFIERS.includes(fullNameOf(headOf(value, cx.scope)));
    if (!isInherited && (isData || isDescribed) && !configOf(model).options.has("ignored_types"))
      cx.report(place, Problems.modelFieldUnannotated(name));
  }
}

function checkModel(cx: Context, model: ClassInfo): void {
  const { stance, warnsOfDynamicAliases } = pydanticSettings();
  if (stance === "lenient") return;
  checkUnannotatedFields(cx, model);
  for (const node of stance === "own" && !model.has(ClassFlag.UnknownBase) ? decoratedFields(model) : []) {
    if (!fieldNamed(model, node.value) && !findMember(model, node.value))
      cx.report(node, Problems.validatorOfNoField(model.name, node.value));
  }
  const config = configOf(model);
  if (!warnsOfDynamicAliases || config.flag("populate_by_name") || config.flag("validate_by_name")) return;
  for (const { name, aliases, hasDefault, field } of pydanticFields(model)) {
    const isDynamic = aliases === null || (aliases.length === 0 && generatedAliases(config, name) === null);
    if (isDynamic && !hasDefault && field.owner === model)
      cx.report(field.declaration.name, Problems.requiredDynamicAlias(name));
  }
}

export const pydanticFeature: Feature = {
  recordOptions(cls) {
    if (!isPydanticModel(cls)) return null;
    return {
      ...standardOptions(),
      init: false,
      keywordOnly: true,
      frozen: isFrozen(cls),
      specifiers: SPECIFIERS,
      convention,
    };
  },
  synthesizedMember(cls, name) {
    if (!isPydanticModel(cls)) return null;
    if (name === "__init__") return modelInitializer(cls);
    return name === "model_construct" ? modelConstruct(cls) : inheritedField(cls, name);
  },
  refineMember(member) {
    const { owner, name } = member;
    if (!isPydanticModel(owner) || pydanticSettings().stance === "lenient" || member.has(MemberFlag.Method))
      return member;
    // Each model's `Config` is its own, and pydantic merges it with those of the bases.
    if (name === "Config")
      return new Member(name, owner, member.flags | MemberFlag.Managed, member.symbol, member.onClass);
    return fieldNamed(owner, name)?.flag("frozen") ? withReadOnly(member, owner, { isReadOnly: true }) : member;
  },
  undeclaredMember(cls, name) {
    if (pydanticSettings().stance !== "own" || !isPydanticModel(cls)) return null;
    return configOf(cls).text("extra") === "allow" ? managedMember(cls, name, unknownType) : null;
  },
  attributeOf(receiver, name) {
    const cls = receiver.kind === Kind.ClassObject ? nominal(receiver.instance)?.cls : undefined;
    return cls !== undefined && isPydanticModel(cls) ? columnAttribute(cls, name) : null;
  },
  parameterType(info, node) {
    const { owner } = info;
    const isReceiver = owner !== null && node === info.node.parameters[0] && info.node.decorators.length > 0;
    return isReceiver && isPydanticModel(owner) && pydanticSettings().stance !== "lenient" && validatesOnClass(info)
      ? classObjectOf(owner.selfType)
      : null;
  },
  refineCall(call) {
    const { cx, callee } = call;
    const made = cx.isChecking && callee.kind === Kind.ClassObject ? callee.instance : null;
    if (made?.kind === Kind.Instance && isPydanticModel(made.cls)) checkConstruction(call, made.cls);
    return null;
  },
  checkClass(cx, cls) {
    if (isPydanticModel(cls)) checkModel(cx, cls);
  },
  reach: {
    fieldDecorators: [...FIELD_VALIDATORS, ...MODEL_VALIDATORS],
    // A validator of a plain mixin applies to the models that derive from it.
    hasFields: (cls) => decoratesFields(cls),
  },
};
