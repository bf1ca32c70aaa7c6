import { type Declaration, DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { asCallable } from "../../calls/constructors.ts";
import { evaluateType } from "../../declarations/annotations.ts";
import { stringOf } from "../../declarations/literal-arguments.ts";
import { deferredMeaningOf, fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { annotationOf } from "../../declarations/qualifiers.ts";
import { declarationType } from "../../declarations/symbols.ts";
import { inferOrdinaryCall } from "../../expressions/call-expressions.ts";
import { infer } from "../../expressions/expressions.ts";
import { readSpecialMethod } from "../../members/attributes.ts";
import { findMember } from "../../members/members.ts";
import { Qualifier } from "../../program/annotation.ts";
import { Context } from "../../program/context.ts";
import { Memo } from "../../program/memo.ts";
import type { DataclassOptions } from "../../program/record.ts";
import { isAssignable } from "../../relations/assign.ts";
import { Solver } from "../../relations/solver.ts";
import { booleanOf, isEllipsis, keywordArgument } from "../../syntax/tree/forms.ts";
import { type CallNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { upcast } from "../../types/nominal.ts";
import { isCallable, signaturesOf } from "../../types/signatures.ts";
import { applyArguments } from "../../types/substitute.ts";
import { Kind, type Type, unknownType } from "../../types/types.ts";
import { membersOf, unionOf } from "../../types/unions.ts";
import { dataclassOptions } from "./options.ts";

export interface Field {
  readonly declaration: Declaration;
  readonly owner: ClassInfo;
  /** The name of its parameter in `__init__`. */
  readonly alias: string;
  readonly hasDefault: boolean;
  readonly isInInit: boolean;
  readonly isKeywordOnly: boolean;
  readonly isInitOnly: boolean;
  /** A `ClassVar` is no field, but hides an inherited one. */
  readonly isClassVar: boolean;
  readonly specifier: CallNode | null;
}

export function specifierOf({ value, scope }: Declaration, options: DataclassOptions): CallNode | null {
  if (value?.kind !== Syntax.Call) return null;
  const name = fullNameOf(meaningOf(value.callee, scope));
  return name !== "" && options.specifiers.includes(name) ? value : null;
}

export function isKeywordOnlyMarker(annotation: Expression, scope: Scope): boolean {
  return fullNameOf(deferredMeaningOf(annotation, scope)) === Known.KeywordOnlyMarker;
}

const ownFieldLists = new Memo<ClassInfo, readonly Field[]>();

export function ownFields(cls: ClassInfo): readonly Field[] {
  return ownFieldLists.getOrCompute(cls, () => {
    const options = dataclassOptions(cls);
    if (options === null) return [];
    const fields: Field[] = [];
    let isKeywordOnly = options.keywordOnly;
    for (const symbol of (cls.scope as Scope).symbols.values()) {
      const declaration = symbol.annotated ?? symbol.declarations[0];
      if (declaration.kind !== DeclarationKind.Variable) continue;
      const specifier = specifierOf(declaration, options);
      const isAnnotated = declaration.statement?.kind === Syntax.AnnotatedAssign;
      if (!options.convention.isField({ name: symbol.name, isAnnotated, hasSpecifier: specifier !== null })) continue;
      const { annotation, scope } = declaration;
      if (annotation && isKeywordOnlyMarker(annotation, scope)) isKeywordOnly = true;
      else fields.push(readField(cls, declaration, specifier, options, isKeywordOnly));
    }
    return fields;
  });
}

function readField(
  owner: ClassInfo,
  declaration: Declaration,
  specifier: CallNode | null,
  options: DataclassOptions,
  isKeywordOnly: boolean,
): Field {
  const { name, scope, value } = declaration;
  const qualifiers = declaration.annotation === null ? 0 : annotationOf(declaration).qualifiers;
  const keyword = (word: string) => specifier && keywordArgument(specifier, word);
  const flag = (word: string) =>
    booleanOf(keyword(word)) ??
    (specifier && options.convention.specifierImpliesFlags ? impliedFlag(specifier, scope, word) : undefined);
  const first = specifier?.args[0];
  const isDefaultGiven =
    ["default", "default_factory", "factory"].some((word) => keyword(word)) ||
    (first !== undefined &&
      first.name === null &&
      !isEllipsis(first.value) &&
      takesDefaultFirst(specifier as CallNode, scope));
  return {
    declaration,
    owner,
    alias: stringOf(keyword("alias"), scope) ?? options.convention.parameterName(name.id),
    hasDefault:
      (specifier === null ? value !== null : isDefaultGiven) ||
      options.convention.hasDefaultElsewhere(owner, name.id, specifier),
    isInInit: flag("init") ?? true,
    isKeywordOnly: flag("kw_only") ?? isKeywordOnly,
    isInitOnly: (qualifiers & Qualifier.InitVar) !== 0,
    isClassVar: (qualifiers & (Qualifier.ClassVar | Qualifier.TypeAlias)) !== 0,
    specifier,
  };
}

function takesDefaultFirst({ callee }: CallNode, scope: Scope): boolean {
  const callable = asCallable(infer(new Context(scope), callee));
  return (
    callable !== null &&
    isCallable(callable) &&
    signaturesOf(callable).some(({ parameters }) => parameters[0]?.name === "default")
  );
}

/** What a specifier's own signature says of an argument that is left out. */
function impliedFlag(call: CallNode, scope: Scope, keyword: string): boolean | undefined {
  const cx = new Context(scope);
  const callee = infer(cx, call.callee);
  const callable = asCallable(callee);
  if (callable === null || !isCallable(callable)) return undefined;
  const implied = signaturesOf(callable).map(({ layout, definition }) => {
    const type = layout.byKeyword(keyword)?.type;
    if (type?.kind === Kind.Literal) return type.value === true;
    return booleanOf(definition?.node.parameters.find(({ name }) => name.id === keyword)?.defaultValue ?? null);
  });
  if (new Set(implied).size === 1) return implied[0];
  const chosen = inferOrdinaryCall(cx, call, callee, null).signature;
  return implied[signaturesOf(callable).findIndex(({ definition }) => definition === chosen?.definition)];
}

const fieldLists = new Memo<ClassInfo, readonly Field[]>();

/** The inherited fields first, each in the place where it was first declared. */
export function allFields(cls: ClassInfo): readonly Field[] {
  return fieldLists.getOrCompute(cls, () => {
    const fields = new Map<string, Field>();
    for (const ancestor of cls.header.mro.toReversed()) {
      for (const field of ownFields(ancestor)) {
        if (dataclassOptions(ancestor)?.convention.redeclaredFieldMovesLast) fields.delete(field.declaration.name.id);
        fields.set(field.declaration.name.id, field);
      }
    }
    return [...fields.values()].filter((field) => !field.isClassVar);
  });
}

/** The type of the attribute, in terms of the parameters of the class that declares it. */
export function declaredFieldType({ declaration, specifier }: Field): Type {
  if (declaration.annotation !== null) return declarationType(declaration);
  const given = specifier && keywordArgument(specifier, "type");
  return given ? evaluateType(new Context(declaration.scope), given) : unknownType;
}

/** What a converter takes, if the field has one. */
export function converterInput(field: Field): Type | null {
  const converter = field.specifier && keywordArgument(field.specifier, "converter");
  if (!converter) return null;
  const callable = asCallable(infer(new Context(field.declaration.scope), converter));
  const wanted = declaredFieldType(field);
  const inputs = membersOf(callable ?? unknownType)
    .flatMap((member) => (isCallable(member) ? signaturesOf(member) : []))
    .flatMap((signature) => {
      const { positional, varPositional, keywordOnly } = signature.layout;
      const solver = new Solver(signature.typeParams);
      const first = positional[0] ?? varPositional;
      const isUnary = first && [...positional.slice(1), ...keywordOnly].every((parameter) => parameter.hasDefault);
      return isUnary && isAssignable(signature.returnType, wanted, solver)
        ? [solver.apply(first.type, () => unknownType)]
        : [];
    });
  return inputs.length === 0 ? unknownType : unionOf(inputs);
}

/** What `__init__` takes for a field, in terms of the parameters of `cls`. */
export function initType(field: Field, cls: ClassInfo): Type {
  const declared = declaredFieldType(field);
  const setter =
    declared.kind === Kind.Instance && findMember(declared.cls, "__set__")
      ? readSpecialMethod(declared, "__set__")
      : null;
  const stored =
    setter && isCallable(setter)
      ? signaturesOf(setter).map(({ layout }) => layout.positional[1]?.type ?? unknownType)
      : [declared];
  const { owner } = field;
  const type = applyArguments(converterInput(field) ?? unionOf(stored), [owner.selfType], [cls.selfType]);
  return applyArguments(type, owner.typeParams, upcast(cls.ownInstance, owner)?.args ?? []);
}
