import { DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { evaluateType } from "../../declarations/annotations.ts";
import { baseExpressions, baseMarker, synthesizeClass } from "../../declarations/class-headers.ts";
import { annotatedFields, givenName, namesOf, stringOf } from "../../declarations/literal-arguments.ts";
import { Place } from "../../declarations/place.ts";
import { annotationOf } from "../../declarations/qualifiers.ts";
import { addMentionedVariables, binderOf } from "../../declarations/type-variables.ts";
import { checkAgainstStub } from "../../expressions/call-expressions.ts";
import { infer } from "../../expressions/expressions.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import { checkGivenName, madeMembers, methodOf, openConstructor } from "../../members/made-members.ts";
import { Qualifier } from "../../program/annotation.ts";
import { Context } from "../../program/context.ts";
import type { Feature } from "../../program/feature.ts";
import { Member, MemberFlag, synthesizedMethod } from "../../program/member.ts";
import { Memo } from "../../program/memo.ts";
import { argumentAt, booleanOf, keywordArgument } from "../../syntax/tree/forms.ts";
import {
  type CallNode,
  type ClassNode,
  type Expression,
  ParameterKind,
  type Span,
  Syntax,
} from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { strLiteral, tupleOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { gradualParameters, Parameter, SignatureFlag } from "../../types/signatures.ts";
import { type Tuple, type Type, type TypeVar, unknownType } from "../../types/types.ts";
import { stdInstance } from "../../types/universe.ts";

interface Field {
  readonly name: string;
  readonly type: Type;
  readonly hasDefault: boolean;
  readonly span: Span;
}

/** Null where a call's fields cannot be read. */
const fieldLists = new Memo<ClassInfo, readonly Field[] | null>();
const fieldReaders = new Memo<ClassInfo, (cx: Context) => Field[] | null>();

function fieldsOf(cls: ClassInfo): readonly Field[] | null {
  return fieldLists.getOrCompute(cls, () => {
    const read = fieldReaders.get(cls);
    if (read !== undefined) return read(new Context(cls.module.scope));
    return annotatedFields(cls).flatMap((declaration) => {
      const { type, qualifiers } = annotationOf(declaration);
      const field = {
        name: declaration.name.id,
        type: type ?? unknownType,
        hasDefault: declaration.value !== null,
        span: declaration.name,
      };
      return qualifiers & Qualifier.ClassVar ? [] : [field];
    });
  });
}

/** The fields' types of a class that lists `NamedTuple` as a base. Its header is being computed. */
export function namedTupleItems(cls: ClassInfo): Tuple | null {
  const fields = fieldsOf(cls);
  return fields && tupleOf(fields.map((field) => field.type));
}

export function defineNamedTuple(node: CallNode, scope: Scope, form: "typed" | "plain"): ClassInfo {
  const isTyped = form === "typed";
  const mentioned: TypeVar[] = [];
  if (isTyped) for (const { type } of typedEntries(node) ?? []) addMentionedVariables(type, scope, mentioned);
  const recipe = () => ({
    bases: [stdInstance(Known.NamedTuple)],
    flags: ClassFlag.NamedTuple,
    tupleBase: namedTupleItems(cls),
  });
  const cls: ClassInfo = synthesizeClass(
    givenName(node),
    scope.module,
    recipe,
    mentioned.filter((variable) => binderOf(variable, scope) === null),
  );
  fieldReaders.set(cls, (cx) => cx.from(scope, () => (isTyped ? readTypedFields : readPlainFields)(cx, node)));
  madeMembers.set(cls, (name) => {
    const fields = fieldsOf(cls);
    if (fields === null && name === "__getattr__") {
      return synthesizedMethod(cls, name, methodOf(cls, name, gradualParameters, unknownType, SignatureFlag.Gradual));
    }
    const field = fields?.find((candidate) => candidate.name === name);
    const flags = MemberFlag.Declared | MemberFlag.InClassBody | MemberFlag.ReadOnly;
    return field ? new Member(name, cls, flags, null, null, () => field.type) : namedTupleMember(cls, name);
  });
  return cls;
}

function typedEntries(node: CallNode): { name: Expression; type: Expression }[] | null {
  const list = argumentAt(node, 1, "fields");
  if (list === null) return node.args.slice(1).flatMap(({ name, value }) => (name ? [{ name, type: value }] : []));
  if (list.kind !== Syntax.List && list.kind !== Syntax.Tuple) return null;
  const pairs = list.items.flatMap((item) =>
    (item.kind === Syntax.Tuple || item.kind === Syntax.List) && item.items.length === 2 ? [item.items] : [],
  );
  return pairs.length === list.items.length ? pairs.map(([name, type]) => ({ name, type })) : null;
}

function readTypedFields(cx: Context, node: CallNode): Field[] | null {
  const fields: Field[] = [];
  const entries = typedEntries(node);
  const isByKeyword = argumentAt(node, 1, "fields") === null;
  for (const entry of entries ?? []) {
    const name = isByKeyword && entry.name.kind === Syntax.Name ? entry.name.id : stringOf(entry.name, cx.scope);
    if (name === null) return null;
    fields.push({ name, type: evaluateType(cx, entry.type, Place.FreeVariables), hasDefault: false, span: entry.name });
  }
  return entries && fields;
}

const keywords = new Set(
  "False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield".split(
    " ",
  ),
);

function nameProblem(name: string, earlier: readonly string[]): Problem | null {
  if (name.startsWith("_")) return Problems.fieldNameUnderscored(name);
  if (earlier.includes(name)) return Problems.fieldNameRepeated(name);
  return keywords.has(name) || !/^\p{ID_Start}\p{ID_Continue}*$/u.test(name) ? Problems.fieldNameInvalid(name) : null;
}

function readPlainFields(cx: Context, node: CallNode): Field[] | null {
  const list = argumentAt(node, 1, "field_names");
  const names = namesOf(list, cx.scope);
  if (list === null || names === null) return null;
  const defaults = keywordArgument(node, "defaults");
  const isListed = defaults?.kind === Syntax.List || defaults?.kind === Syntax.Tuple;
  const isNone = defaults === null || defaults.kind === Syntax.Constant;
  const defaultCount =
    isListed && defaults.items.every((item) => item.kind !== Syntax.Starred)
      ? defaults.items.length
      : isNone
        ? 0
        : names.length;
  if (isListed && defaultCount > names.length) cx.report(defaults, Problems.moreDefaultsThanFields());
  const renames = booleanOf(keywordArgument(node, "rename")) === true;
  return names.map((name, index) => ({
    name: renames && nameProblem(name, names.slice(0, index)) !== null ? `_${index}` : name,
    type: unknownType,
    hasDefault: index >= names.length - defaultCount,
    span: list,
  }));
}

export function namedTupleMember(cls: ClassInfo, name: string): Member | null {
  if (name === "__init__") return openConstructor(cls, name);
  if (name !== "__new__" && name !== "__match_args__" && name !== "_replace" && name !== "_fields") return null;
  const fields = fieldsOf(cls);
  if (fields === null) return name === "__new__" ? openConstructor(cls, name) : null;
  if (name === "__match_args__" || name === "_fields") {
    const names = tupleOf(
      fields.map((field) => (name === "_fields" ? stdInstance(Known.Str) : strLiteral(field.name))),
    );
    return new Member(
      name,
      cls,
      MemberFlag.Declared | MemberFlag.InClassBody | MemberFlag.HasClassValue,
      null,
      () => names,
    );
  }
  const kind = name === "__new__" ? ParameterKind.Standard : ParameterKind.KeywordOnly;
  const parameters = fields.map(
    (field) => new Parameter(kind, field.name, field.type, field.hasDefault || name !== "__new__"),
  );
  return synthesizedMethod(cls, name, methodOf(cls, name, parameters, cls.selfType));
}

/** A field is read-only, and is neither bound nor a descriptor. */
export function refineNamedTupleMember(member: Member): Member {
  if (
    member.declaration?.kind !== DeclarationKind.Variable ||
    !member.symbol?.annotated ||
    member.has(MemberFlag.ClassVar)
  )
    return member;
  return new Member(member.name, member.owner, member.flags | MemberFlag.ReadOnly, member.symbol, null, member.onClass);
}

function checkFieldNames(cx: Context, fields: readonly Field[]): void {
  const names = fields.map((field) => field.name);
  for (const [index, { name, span }] of fields.entries()) {
    const problem = name === `_${index}` ? null : nameProblem(name, names.slice(0, index));
    if (problem !== null) cx.report(span, problem);
  }
}

export function checkNamedTupleCall(cx: Context, node: CallNode, cls: ClassInfo, form: "typed" | "plain"): void {
  const isTyped = form === "typed";
  if (isTyped) checkGivenName(cx, node, "NamedTuple");
  if (isTyped && (node.args.length === 1 || node.args[2]?.name === null)) {
    cx.report(node, Problems.namedTupleArity());
  }
  const fields = fieldReaders.get(cls)?.(cx);
  if (fields) checkFieldNames(cx, fields);
  else if (isTyped) {
    const list = argumentAt(node, 1, "fields");
    if (list?.kind === Syntax.List || list?.kind === Syntax.Tuple || list?.kind === Syntax.String)
      cx.report(list, Problems.namedTupleFieldNotPair());
    else if (list !== null) infer(cx, list);
  }
}

export function checkNamedTupleClass(cx: Context, cls: ClassInfo): void {
  const node = cls.node as ClassNode;
  const parent = cls.header.mro.find((ancestor) => ancestor !== cls && ancestor.has(ClassFlag.NamedTuple));
  const inherited = parent && fieldsOf(parent);
  for (const { name } of inherited ? annotatedFields(cls) : []) {
    if (inherited?.some((field) => field.name === name.id))
      cx.report(name, Problems.namedTupleFieldHidden(name.id, parent?.name ?? ""));
  }
  if (!cls.has(ClassFlag.NamedTuple)) return;
  const bases = baseExpressions(node).filter((base) => baseMarker(base, cx.scope.header) !== "Generic");
  if (bases.length > 1) cx.report(node.name, Problems.namedTupleExtraBase());
  const fields = fieldsOf(cls) ?? [];
  checkFieldNames(cx, fields);
  const firstDefault = fields.findIndex((field) => field.hasDefault);
  for (const { name, span, hasDefault } of firstDefault < 0 ? [] : fields.slice(firstDefault)) {
    if (!hasDefault) cx.report(span, Problems.namedTupleFieldNeedsDefault(name));
  }
  for (const declaration of annotatedFields(cls)) {
    if (annotationOf(declaration).qualifiers & (Qualifier.Final | Qualifier.ClassVar)) {
      cx.report(declaration.name, Problems.namedTupleFieldQualified());
    }
  }
}

export const namedTupleFeature: Feature = {
  makers: {
    [Known.NamedTuple]: {
      define: (node, scope) => defineNamedTuple(node, scope, "typed"),
      check: ({ cx, node }, made) => checkNamedTupleCall(cx, node, made, "typed"),
    },
    [Known.PlainNamedTuple]: {
      define: (node, scope) => defineNamedTuple(node, scope, "plain"),
      check(call, made) {
        checkAgainstStub(call);
        checkNamedTupleCall(call.cx, call.node, made, "plain");
      },
    },
  },
  tupleItemsOf: namedTupleItems,
  synthesizedMember: (cls, name) => (cls.has(ClassFlag.NamedTuple) ? namedTupleMember(cls, name) : null),
  refineMember: (member) => (member.owner.has(ClassFlag.NamedTuple) ? refineNamedTupleMember(member) : member),
  checkClass(cx, cls) {
    if (cls.header.tupleBase !== null) checkNamedTupleClass(cx, cls);
  },
};
