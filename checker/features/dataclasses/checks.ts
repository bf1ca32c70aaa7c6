/** Errors in the definition of a dataclass, and calls of `replace`. */

import { ScopeKind } from "../../binding/scopes.ts";
import { collectArguments, reportArguments, settledType } from "../../calls/arguments.ts";
import { callEach, callWithTypes } from "../../calls/calls.ts";
import { asCallable } from "../../calls/constructors.ts";
import { classOfScope } from "../../declarations/class-headers.ts";
import { infer } from "../../expressions/expressions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { readMember } from "../../members/attributes.ts";
import { ownMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { MemberFlag } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import type { DataclassOptions } from "../../program/record.ts";
import { isAssignable } from "../../relations/assign.ts";
import { booleanOf, keywordArgument } from "../../syntax/tree/forms.ts";
import {
  type AnnotatedAssignNode,
  type AssignNode,
  type CallNode,
  type ClassNode,
  type Expression,
  Syntax,
} from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { nominal, upcast } from "../../types/nominal.ts";
import { Signature } from "../../types/signatures.ts";
import { applyArguments } from "../../types/substitute.ts";
import { anyType, Kind, type Type, unknownType } from "../../types/types.ts";
import { isNone, membersOf, unionOf } from "../../types/unions.ts";
import {
  allFields,
  converterInput,
  declaredFieldType,
  type Field,
  initType,
  isKeywordOnlyMarker,
  ownFields,
  specifierOf,
} from "./fields.ts";
import { replacementParameters } from "./members.ts";
import { dataclassOptions, isTransformRoot } from "./options.ts";

/** A specifier's result is not the field's value when a converter stands between them, nor in every library. */
export function isJudgedAsField(cx: Context, node: AssignNode | AnnotatedAssignNode): boolean {
  if (cx.scope.kind !== ScopeKind.Class || node.value?.kind !== Syntax.Call) return false;
  const cls = classOfScope(cx.scope);
  const specifier = ownFields(cls).find((field) => field.specifier === node.value)?.specifier;
  return specifier
    ? dataclassOptions(cls)?.convention.specifierHidesDefault || keywordArgument(specifier, "converter") !== null
    : false;
}

export function checkDataclass(cx: Context, cls: ClassInfo, options: DataclassOptions): void {
  const node = cls.node as ClassNode;
  const symbols = cx.scope.symbols;
  for (const { cls: base } of cls.header.bases) {
    const inherited = dataclassOptions(base);
    if (
      inherited === null ||
      inherited.frozen === options.frozen ||
      isTransformRoot(base) ||
      options.convention.mixesFrozen
    )
      continue;
    cx.report(
      node.name,
      options.frozen ? Problems.frozenOfMutableBase(base.name) : Problems.mutableOfFrozenBase(base.name),
    );
  }
  if (cls.has(ClassFlag.TypedDict | ClassFlag.NamedTuple)) {
    cx.report(node.name, Problems.dataclassOfWrongKind());
  }
  if (options.slots && symbols.has("__slots__")) cx.report(node.name, Problems.slotsGivenTwice());

  const markers = node.body.statements.filter(
    (statement) => statement.kind === Syntax.AnnotatedAssign && isKeywordOnlyMarker(statement.annotation, cx.scope),
  );
  for (const marker of markers.slice(1)) cx.report(marker, Problems.keywordOnlyMarkerRepeated());

  if (options.init && !symbols.has("__init__")) checkOrder(cx, cls);
  for (const field of ownFields(cls)) checkDefault(cx, field, options);
  options.convention.check?.(cx, cls, options);
}

/** What only the standard library's decorator demands. */
export function checkStandardDataclass(cx: Context, cls: ClassInfo, options: DataclassOptions): void {
  for (const {
    annotated,
    declarations: [first],
  } of cx.scope.symbols.values()) {
    if (annotated === null && specifierOf(first, options) !== null)
      cx.report(first.name, Problems.fieldLacksAnnotation(first.name.id));
  }
  for (const decorator of (cls.node as ClassNode).decorators) {
    for (const { name, value } of decorator.kind === Syntax.Call ? decorator.args : []) {
      const isOption =
        (name?.id === "frozen" || name?.id === "order" || name?.id === "init") && value.kind === Syntax.Name;
      if (isOption) cx.report(value, Problems.dataclassFlagNotBoolean(name.id));
    }
  }
  checkPostInit(cx, cls);
}

function checkOrder(cx: Context, cls: ClassInfo): void {
  const fields = allFields(cls).filter((field) => field.isInInit && !field.isKeywordOnly);
  const firstDefault = fields.findIndex((field) => field.hasDefault);
  for (const { declaration, owner, hasDefault } of firstDefault < 0 ? [] : fields.slice(firstDefault)) {
    if (hasDefault || (owner !== cls && fields[firstDefault].owner !== cls)) continue;
    // A base whose own order is wrong has been told so.
    const ofOwner = owner === cls ? [] : allFields(owner).filter((field) => field.isInInit && !field.isKeywordOnly);
    const before = ofOwner.slice(
      0,
      ofOwner.findIndex((field) => field.declaration === declaration),
    );
    if (before.some((field) => field.hasDefault)) continue;
    const span = owner === cls ? declaration.name : fields[firstDefault].declaration.name;
    cx.report(span, Problems.dataclassFieldNeedsDefault(declaration.name.id));
  }
}

function checkDefault(cx: Context, field: Field, options: DataclassOptions): void {
  const { specifier } = field;
  const converted = converterInput(field);
  if (specifier === null || (converted === null && !options.convention.specifierHidesDefault)) return;
  const wanted = converted ?? declaredFieldType(field);
  const typeOf = (keyword: string): [Type, Expression] | null => {
    const given = keywordArgument(specifier, keyword);
    return given && [cx.silently(() => infer(cx, given, keyword === "default" ? wanted : null)), given];
  };
  const converter = typeOf("converter");
  if (
    converter &&
    !options.convention.specifierHidesDefault &&
    converted === unknownType &&
    asCallable(converter[0])?.kind !== Kind.Any &&
    callWithTypes(converter[0], [unknownType]) === null
  ) {
    cx.report(converter[1], Problems.converterArity());
  }
  const factory = typeOf("default_factory") ?? typeOf("factory");
  const made = factory && callWithTypes(factory[0], [], wanted);
  const [type, given] = typeOf("default") ?? (made ? [made, factory[1]] : [wanted, specifier]);
  // The stubs of attrs make a default of None fit any field.
  if (isAssignable(type, wanted) || (isNone(type) && options.convention.specifierHidesDefault && converted === null))
    return;
  cx.report(given, Problems.fieldDefaultMismatch(type, wanted));
}

function checkPostInit(cx: Context, cls: ClassInfo): void {
  const member = ownMember(cls, "__post_init__");
  const method = member?.has(MemberFlag.Method) ? readMember(cls.ownInstance, "__post_init__") : null;
  const types = allFields(cls).flatMap((field) => (field.isInitOnly ? [initType(field, cls)] : []));
  if (!method || !member?.declaration || callWithTypes(method, types) !== null) return;
  cx.report(member.declaration.name, Problems.postInitMismatch());
}

/** `dataclasses.replace` and attrs' `evolve` take the fields as keywords. Null if the first argument is no dataclass. */
export function inferReplace(cx: Context, node: CallNode, name: string): Type | null {
  if (node.args[0]?.name !== null || node.args[0].stars !== 0) return null;
  const [subject, ...args] = collectArguments(cx, node.args);
  const type = settledType(cx, subject);
  const signatures: Type[] = [];
  for (const member of membersOf(type)) {
    const instance = member.kind === Kind.ClassObject ? null : nominal(member);
    const cls = instance?.cls.header.mro.find((ancestor) => dataclassOptions(ancestor) !== null);
    if (!instance || !cls || cls.has(ClassFlag.UnknownBase)) return null;
    const parameters = replacementParameters(cls).map((field) =>
      profile.checksReplacedValues ? field : field.withType(anyType),
    );
    const signature = new Signature(parameters, member, [], null, 0, null, name);
    signatures.push(
      applyArguments(signature, [...cls.typeParams, cls.selfType], [...(upcast(instance, cls)?.args ?? []), member]),
    );
  }
  callEach({ cx, node, args, hint: null }, unionOf(signatures));
  reportArguments(cx, [subject, ...args]);
  return type;
}

const transformKeywords = ["eq_default", "order_default", "kw_only_default", "frozen_default", "field_specifiers"];

export function checkTransformKeywords(cx: Context, node: CallNode): void {
  for (const { name, value } of node.args) {
    if (name === null) continue;
    if (!transformKeywords.includes(name.id)) {
      cx.report(name, Problems.unknownTransformKeyword(name.id));
    } else if (name.id !== "field_specifiers" && booleanOf(value) === undefined) {
      cx.report(value, Problems.dataclassFlagNotBoolean(name.id));
    }
  }
}
