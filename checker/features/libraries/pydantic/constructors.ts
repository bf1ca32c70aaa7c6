/** The `__init__` of a model, and what is checked of a call beyond its signature. */

import { Declaration, DeclarationKind } from "../../../binding/scopes.ts";
import { settledType } from "../../../calls/arguments.ts";
import type { Meaning } from "../../../declarations/meanings.ts";
import { fullNameOf } from "../../../declarations/meanings.ts";
import { Problems } from "../../../findings/problems/index.ts";
import { methodOf } from "../../../members/made-members.ts";
import { declaredMember, findMember } from "../../../members/members.ts";
import type { FinishedCall } from "../../../program/feature.ts";
import { Member, MemberFlag, synthesizedMethod } from "../../../program/member.ts";
import { Memo } from "../../../program/memo.ts";
import { isAssignable } from "../../../relations/assign.ts";
import { ParameterKind } from "../../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../../types/classes.ts";
import { Known } from "../../../types/known.ts";
import { upcast } from "../../../types/nominal.ts";
import { gradualParameters, Parameter, Signature, SignatureFlag } from "../../../types/signatures.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, Kind, Trait, unknownType } from "../../../types/types.ts";
import { union } from "../../../types/unions.ts";
import { noneType, stdInstance, strType } from "../../../types/universe.ts";
import { initType } from "../../dataclasses/fields.ts";
import { derivesFromNamed, headOf, instancesNamed } from "../shared/library-names.ts";
import {
  BASE_SETTINGS,
  configOf,
  isPydanticModel,
  isTable,
  type ModelConfig,
  pydanticSettings,
  ROOT_MODEL,
} from "./config.ts";
import { generatedAliases, type PydanticField, pydanticFields } from "./fields.ts";
import { isConvertible, laxInput } from "./inputs.ts";
import { rewritesInput, rewrittenFields } from "./validators.ts";

/** How one field is given to the constructor. */
interface Input {
  readonly field: PydanticField;
  /** Any one of them will do. Null if they cannot be known. */
  readonly keywords: readonly string[] | null;
  readonly declared: Type;
  readonly accepted: Type;
  readonly isRequired: boolean;
}

const REWRITERS =
  /^pydantic\.(?:functional_validators\.(?:(?:Before|Plain|Wrap)Validator|SkipValidation|ValidateAs)|types\.(?:Json|GetPydanticSchema))$/;

function keywordsOf(field: PydanticField, config: ModelConfig): string[] | null {
  const { stance } = pydanticSettings();
  const refusesAlias = config.flag("validate_by_alias") === false;
  const takesName = refusesAlias || (config.flag("validate_by_name") ?? config.flag("populate_by_name") ?? false);
  if (refusesAlias || (takesName && stance === "plugin")) return [field.name];
  const stated = field.aliases;
  const aliases = stated?.length === 0 ? generatedAliases(config, field.name) : stated;
  if (aliases === null) return null;
  // Other checkers know only the plain `alias`, and what they accept must stay accepted.
  const isUnseen = stance === "lenient" && field.field.alias === field.name;
  const seen = stance === "lenient" ? [field.field.alias] : [];
  return [...new Set([...aliases, ...seen, ...(takesName || isUnseen || aliases.length === 0 ? [field.name] : [])])];
}

function acceptedType(field: PydanticField, model: ClassInfo, declared: Type): Type {
  const { stance, isInitTyped } = pydanticSettings();
  const config = configOf(model);
  const isStrict = field.flag("strict") ?? config.flag("strict") ?? false;
  if (stance === "plugin") return isInitTyped || isStrict ? declared : anyType;
  if (stance === "lenient" || isTable(model)) return declared;
  const marks = field.metadata({ isDeep: true }).map(({ node, scope }) => headOf(node, scope));
  const isRewriter = (mark: Meaning) =>
    REWRITERS.test(fullNameOf(mark)) ||
    (mark instanceof ClassInfo && mark.module.location.origin === "project") ||
    (mark instanceof Declaration && mark.kind === DeclarationKind.Variable);
  const isRewritten = rewrittenFields(model).some((name) => name === field.name || name === "*");
  if (isRewritten || marks.some(isRewriter) || !config.isKnown) return anyType;
  if (isStrict || marks.some((mark) => fullNameOf(mark) === "pydantic.types.Strict")) return declared;
  const takesNumbers = field.flag("coerce_numbers_to_str") ?? config.flag("coerce_numbers_to_str");
  return takesNumbers
    ? union(laxInput(declared), instancesNamed("builtins.float", "decimal.Decimal"))
    : laxInput(declared);
}

/** The database or a relationship fills these in. */
const FILLED_LATER = ["primary_key", "foreign_key", "sa_column", "sa_column_kwargs"];

function isRequired(field: PydanticField, model: ClassInfo): boolean {
  if (field.hasDefault || derivesFromNamed(model, BASE_SETTINGS)) return false;
  return !(
    isTable(model) &&
    pydanticSettings().stance === "own" &&
    FILLED_LATER.some((option) => field.option(option))
  );
}

const inputLists = new Memo<ClassInfo, readonly Input[]>();

function inputsOf(model: ClassInfo): readonly Input[] {
  return inputLists.getOrCompute(model, () =>
    pydanticFields(model).map((field) => {
      const declared = initType(field.field, model);
      return {
        field,
        keywords: keywordsOf(field, configOf(model)),
        declared,
        accepted: acceptedType(field, model, declared),
        isRequired: isRequired(field, model),
      };
    }),
  );
}

function takesOtherKeywords(model: ClassInfo): boolean {
  const { stance, forbidsExtraInInit } = pydanticSettings();
  const config = configOf(model);
  const extra = config.text("extra");
  if (inputsOf(model).some(({ keywords }) => keywords === null) && stance !== "lenient") return true;
  if (stance === "plugin")
    return extra !== "forbid" && !forbidsExtraInInit && !(extra === null && derivesFromNamed(model, BASE_SETTINGS));
  // By default pydantic drops an unknown keyword without a word, which hides a misspelling.
  return (
    extra === "allow" ||
    (stance === "own" && (extra === "ignore" || !config.isKnown || model.has(ClassFlag.UnknownBase)))
  );
}

/** `_env_file` and the other options of `BaseSettings`. */
function settingsOptions(model: ClassInfo): Parameter[] {
  const base = model.header.mro.find(({ fullName }) => fullName === BASE_SETTINGS);
  const initializer = base && declaredMember(base, "__init__")?.type;
  const parameters = initializer?.kind === Kind.Signature ? initializer.parameters.slice(1) : [];
  return parameters.flatMap(({ name, type }) =>
    name.startsWith("_") ? new Parameter(ParameterKind.KeywordOnly, name, type, true) : [],
  );
}

function rootParameters(model: ClassInfo): Parameter[] {
  const { stance, isInitTyped } = pydanticSettings();
  const own = inputsOf(model).find(({ field }) => field.name === "root");
  const base = model.header.mro.find(({ fullName }) => fullName === ROOT_MODEL) as ClassInfo;
  const declared = own?.declared ?? upcast(model.ownInstance, base)?.args[0] ?? unknownType;
  const isStrict = stance === "lenient" || isInitTyped || configOf(model).flag("strict");
  const accepted =
    own?.accepted ??
    (isStrict ? declared : stance === "plugin" || rewrittenFields(model).length > 0 ? anyType : laxInput(declared));
  // Keywords make a mapping, which becomes the root.
  const takesKeywords =
    stance === "plugin" || isAssignable(stdInstance(Known.Dict, strType(), anyType), laxInput(declared));
  const root = new Parameter(ParameterKind.Standard, "root", accepted, takesKeywords || own?.isRequired === false);
  return takesKeywords ? [root, otherKeywords()] : [root];
}

function otherKeywords(): Parameter {
  return new Parameter(ParameterKind.VarKeyword, "data", anyType);
}

function fieldParameters(model: ClassInfo): Parameter[] {
  const parameters = inputsOf(model).flatMap(({ field, keywords, accepted, isRequired }) =>
    (keywords ?? [...new Set([field.name, field.field.alias])]).map(
      (name) => new Parameter(ParameterKind.KeywordOnly, name, accepted, !isRequired || keywords?.length !== 1),
    ),
  );
  return [...parameters, ...settingsOptions(model), ...(takesOtherKeywords(model) ? [otherKeywords()] : [])];
}

/** A constructor that a base class writes itself is inherited, as it is at run time. */
function inheritsInitializer(model: ClassInfo): boolean {
  return (
    pydanticSettings().stance === "own" &&
    model.header.mro.slice(1).some((cls) => isPydanticModel(cls) && cls.scope?.symbols.has("__init__"))
  );
}

export function modelInitializer(model: ClassInfo): Member | null {
  if (inheritsInitializer(model)) return null;
  const isOpen = pydanticSettings().stance === "own" ? rewritesInput(model) : model.has(ClassFlag.UnknownBase);
  const parameters = derivesFromNamed(model, ROOT_MODEL) ? rootParameters(model) : fieldParameters(model);
  const signature = methodOf(
    model,
    "__init__",
    isOpen ? gradualParameters : parameters,
    noneType(),
    isOpen ? SignatureFlag.Gradual : 0,
  );
  return synthesizedMethod(model, "__init__", signature);
}

/** `model_construct` converts nothing, and takes each field by its name. */
export function modelConstruct(model: ClassInfo): Member | null {
  const { stance } = pydanticSettings();
  if (stance === "lenient" || derivesFromNamed(model, ROOT_MODEL)) return null;
  const fields = inputsOf(model).map(
    ({ field, declared, isRequired }) =>
      new Parameter(ParameterKind.KeywordOnly, field.name, declared, !isRequired || stance === "own"),
  );
  const given = new Parameter(
    ParameterKind.Standard,
    "_fields_set",
    union(stdInstance(Known.Set, strType()), noneType()),
    true,
  );
  const signature = new Signature(
    [given, ...fields, otherKeywords()],
    model.selfType,
    [],
    null,
    SignatureFlag.Bound,
    null,
    "model_construct",
  );
  const { flags } = synthesizedMethod(model, "model_construct", signature);
  return new Member("model_construct", model, flags | MemberFlag.Managed, null, () => signature);
}

/** A signature cannot say that one of several keywords is needed, nor which texts make a number. */
export function checkConstruction({ cx, node, args }: FinishedCall, model: ClassInfo): void {
  const initializer = findMember(model, "__init__");
  const isSynthesized = initializer?.owner === model && initializer.symbol === null;
  if (
    !isSynthesized ||
    (initializer.type as Signature).has(SignatureFlag.Gradual) ||
    derivesFromNamed(model, ROOT_MODEL)
  )
    return;
  const isUnpacked = args.some(({ stars }) => stars === 2);
  for (const { keywords, declared, accepted, isRequired } of inputsOf(model)) {
    const argument = args.find(({ name }) => name !== null && keywords?.includes(name));
    if (argument === undefined && isRequired && keywords !== null && keywords.length > 1 && !isUnpacked) {
      cx.report(node, Problems.argumentsMissing(model.name, [keywords[0]]));
    }
    if (!argument?.node || accepted.kind === Kind.Any || accepted === declared || declared.traits & Trait.TypeVars)
      continue;
    const given = settledType(cx, argument);
    if (isAssignable(given, accepted) && !isConvertible(given, declared, argument.node)) {
      cx.report(argument.span, Problems.notConvertible(given, declared, argument.name ?? "", model.name));
    }
  }
}
