/** The signature of a `def`, before its decorators are applied. */

import { type Scope, ScopeKind } from "../binding/scopes.ts";
import { Problems } from "../findings/problems/index.ts";
import { Context } from "../program/context.ts";
import { Memo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { typedDictKeywords } from "../program/typed-dict-shapes.ts";
import { evaluator, features } from "../program/wiring.ts";
import { isEllipsis } from "../syntax/tree/forms.ts";
import { type Expression, type FunctionNode, ParameterKind, type ParameterNode, Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../types/classes.ts";
import { repeatedTuple } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { widen } from "../types/nominal.ts";
import {
  FunctionFlag,
  FunctionInfo,
  isCallable,
  Parameter,
  type Returns,
  Signature,
  SignatureFlag,
} from "../types/signatures.ts";
import { addUnpackedParameters, withOwnCopies } from "../types/substitute.ts";
import {
  anyType,
  type Instance,
  Kind,
  Trait,
  type Tuple,
  type Type,
  type TypeVar,
  unknownType,
} from "../types/types.ts";
import { union } from "../types/unions.ts";
import { noneType, stdInstance, strType } from "../types/universe.ts";
import { annotationTiming, evaluateType } from "./annotations.ts";
import { classOfScope } from "./class-headers.ts";
import { fullNameOf, meaningOf, qualifiedName } from "./meanings.ts";
import { isExamined, isOperatedOn } from "./parameter-uses.ts";
import { Place } from "./place.ts";
import { implicitReceiver, receiverInBody } from "./receivers.ts";
import { evaluateUnpacked, unpackedOperand } from "./type-arguments.ts";
import { variablesOfFunction } from "./type-variables.ts";

const decoratorFlags = new Map<string, number>([
  [Known.StaticMethod, FunctionFlag.Static],
  [Known.ClassMethod, FunctionFlag.ClassMethod],
  [Known.Property, FunctionFlag.Property],
  [Known.AbstractMethod, FunctionFlag.Abstract],
  [Known.AbstractStaticMethod, FunctionFlag.Abstract | FunctionFlag.Static],
  [Known.AbstractClassMethod, FunctionFlag.Abstract | FunctionFlag.ClassMethod],
  [Known.AbstractProperty, FunctionFlag.Abstract | FunctionFlag.Property],
  [Known.FinalDecorator, FunctionFlag.Final],
  [Known.Override, FunctionFlag.Override],
  [Known.Overload, FunctionFlag.Overload],
  [Known.NoTypeCheck, FunctionFlag.NoTypeCheck],
]);

/** What a decorator says about a function, if it is one of those that only mark it. */
export function flagsOfDecorator(decorator: Expression, scope: Scope): number {
  const meaning = meaningOf(decorator, scope);
  const flags = decoratorFlags.get(fullNameOf(meaning));
  if (flags !== undefined) return flags;
  // A subclass of `property` that leaves reading alone is a property.
  if (!(meaning instanceof ClassInfo) || meaning.typeParams.length > 0) return 0;
  const reader = meaning.header.mro.find((cls) => cls.scope?.symbols.has("__get__"));
  const isProperty = reader?.known === Known.Property || reader?.known === Known.DynamicClassAttribute;
  return isProperty ? FunctionFlag.Property : 0;
}

const infos = new Memo<FunctionNode, FunctionInfo>();

/** `scope` is the one that holds the statement. */
export function functionInfo(node: FunctionNode, scope: Scope): FunctionInfo {
  return infos.getOrCreate(node, () => {
    const name = node.name.id;
    const owner = scope.kind === ScopeKind.Class ? classOfScope(scope) : null;
    const info = new FunctionInfo(node, scope.child(node), owner, qualifiedName(scope, name));
    for (const decorator of node.decorators) {
      info.flags |= flagsOfDecorator(decorator, scope);
      info.deprecation ??= deprecationIn(decorator, scope);
    }
    if (owner !== null && (name === "__init_subclass__" || name === "__class_getitem__")) {
      info.flags |= FunctionFlag.ClassMethod;
    }
    if (owner !== null && name === "__new__")
      info.flags = (info.flags & ~FunctionFlag.ClassMethod) | FunctionFlag.Static;
    if (node.returns === null && node.parameters.every((parameter) => parameter.annotation === null)) {
      info.flags |= FunctionFlag.Unannotated;
    }
    return info;
  });
}

export function infoOfScope(scope: Scope): FunctionInfo {
  return functionInfo(scope.node as FunctionNode, scope.outer as Scope);
}

export function enclosingFunction(scope: Scope): FunctionInfo | null {
  const body = scope.enclosing(ScopeKind.Function);
  return body && infoOfScope(body);
}

/** A parameter's annotation. `*args: *Ts` gives a tuple, and `**kwargs: Unpack[T]` the TypedDict. */
export interface DeclaredParameter {
  readonly type: Type;
  readonly isUnpacked: boolean;
}

/** A function's annotations as its own body sees them. */
export interface Declared {
  readonly parameters: readonly (DeclaredParameter | null)[];
  readonly returns: Type | null;
}

/** Also serves to report what is wrong with the annotations. */
export function evaluateDeclared(cx: Context, info: FunctionInfo): Declared {
  const { node } = info;
  if (info.has(FunctionFlag.NoTypeCheck)) return { parameters: node.parameters.map(() => null), returns: anyType };
  const place = Place.FreeVariables | (node.hasTypeComment ? Place.Deferred : annotationTiming(cx.module));
  return cx.from(info.scope.header, () => ({
    parameters: node.parameters.map((parameter) => evaluateParameter(cx, parameter, place)),
    returns: node.returns && evaluateAnnotation(cx, node.returns, place | Place.Return),
  }));
}

function evaluateAnnotation(cx: Context, node: Expression, place: number): Type {
  return profile.ellipsisMayAnnotate && isEllipsis(node) ? anyType : evaluateType(cx, node, place);
}

function evaluateParameter(cx: Context, node: ParameterNode, place: number): DeclaredParameter | null {
  const { annotation, parameterKind, defaultValue } = node;
  if (annotation === null) return null;
  if (parameterKind !== ParameterKind.VarPositional && parameterKind !== ParameterKind.VarKeyword) {
    const type = evaluateAnnotation(cx, annotation, place);
    const isOptional =
      cx.settings.implicitOptional && defaultValue?.kind === Syntax.Constant && defaultValue.value === "None";
    return { type: isOptional ? union(type, noneType()) : type, isUnpacked: false };
  }
  const operand = unpackedOperand(cx, annotation);
  if (operand === null)
    return { type: evaluateType(cx, annotation, place | Place.VariadicParameter), isUnpacked: false };
  if (parameterKind === ParameterKind.VarPositional)
    return { type: evaluateUnpacked(cx, operand, place), isUnpacked: true };
  const type = evaluateType(cx, operand, place);
  if (type.kind === Kind.Instance && type.cls.has(ClassFlag.TypedDict)) return { type, isUnpacked: true };
  if (type.kind !== Kind.Any) cx.report(annotation, Problems.keywordsUnpackNonTypedDict());
  return { type: unknownType, isUnpacked: false };
}

const declarations = new Memo<FunctionInfo, Declared>();

export function declaredTypes(info: FunctionInfo): Declared {
  return declarations.getOrCompute(info, () => evaluateDeclared(new Context(info.scope.header), info));
}

/** What a parameter's name holds inside the body. */
export function parameterType(info: FunctionInfo, node: ParameterNode): Type {
  const index = info.node.parameters.indexOf(node);
  const declared = declaredTypes(info).parameters[index];
  const type =
    declared?.type ??
    features.parameterType(info, node) ??
    (index === 0 ? receiverInBody(info) : null) ??
    inheritedParameter(info, index) ??
    typeFromDefault(info, node);
  if (declared?.isUnpacked || (type.kind === Kind.TypeVar && type.component !== null)) return type;
  if (node.parameterKind === ParameterKind.VarPositional) return repeatedTuple(type);
  return node.parameterKind === ParameterKind.VarKeyword ? stdInstance(Known.Dict, strType(), type) : type;
}

/** An unannotated method takes what the method that it overrides does, if their parameters are named alike. */
function inheritedParameter(info: FunctionInfo, index: number): Type | null {
  const { owner, node, name } = info;
  if (owner === null || !info.has(FunctionFlag.Unannotated) || !info.scope.module.settings.inferUnannotated)
    return null;
  const base = owner.header.mro.slice(1).find((cls) => cls.scope?.symbols.has(name));
  const declarations = base?.scope?.symbols.get(name)?.declarations;
  const statement = declarations?.length === 1 ? declarations[0].statement : null;
  if (statement?.kind !== Syntax.Function || statement.parameters.length !== node.parameters.length) return null;
  const firstNamed = info.has(FunctionFlag.Static) ? 0 : 1;
  if (
    statement.parameters.some(
      ({ name }, position) => position >= firstNamed && name.id !== node.parameters[position].name.id,
    )
  )
    return null;
  const inherited = declaredTypes(functionInfo(statement, base?.scope as Scope)).parameters[index];
  return inherited && (inherited.type.traits & Trait.TypeVars) === 0 && !inherited.isUnpacked ? inherited.type : null;
}

/** Callers are held to an inherited type too, unless the method shows signs of taking more than its base does. */
function parameterForCallers(info: FunctionInfo, index: number): Type | null {
  if (info.name === "__init__" || info.name === "__new__" || info.scope.module.isStub) return null;
  const inherited = inheritedParameter(info, index);
  const parameter = info.node.parameters[index];
  return inherited === null || parameter.defaultValue !== null || isExamined(info, parameter) ? null : inherited;
}

const defaultTypes = new Memo<ParameterNode, Type>();

/** The default shows one type that the parameter takes, not that it takes no other. */
function typeFromDefault(info: FunctionInfo, parameter: ParameterNode): Type {
  const { defaultValue } = parameter;
  if (defaultValue === null || isEllipsis(defaultValue) || !info.scope.module.settings.inferUnannotated)
    return unknownType;
  return defaultTypes.getOrCompute(parameter, () => {
    const isLiteral = defaultValue.kind === Syntax.String || defaultValue.kind === Syntax.Number;
    // Any other default may only mark that nothing was given, which the code would then look for.
    if (!isLiteral && (!isOperatedOn(info, parameter) || isExamined(info, parameter))) return unknownType;
    const type = widen(evaluator.infer(new Context(info.scope.header), defaultValue));
    // What a function or an empty tuple takes or holds is no guide to the others that may be given.
    return isCallable(type) || type.kind === Kind.Tuple ? unknownType : union(type, unknownType);
  });
}

/** How many leading parameters are positional-only by the old convention of two underscores. */
function historicalPositionalCount({ node, owner }: FunctionInfo): number {
  let count = 0;
  for (const [index, { name, parameterKind }] of node.parameters.entries()) {
    if (parameterKind !== ParameterKind.Standard) return parameterKind === ParameterKind.PositionalOnly ? 0 : count;
    if (name.id.startsWith("__") && !name.id.endsWith("__")) count = index + 1;
    else if (index > 0 || owner === null) break;
  }
  return count;
}

const signatures = new Memo<FunctionInfo, Signature>();

/** The function as its callers see it. */
export function signatureOf(info: FunctionInfo): Signature {
  return signatures.getOrCompute(info, () => {
    const rigid = rigidSignature(info);
    return rigid.traits & Trait.TypeVars ? withOwnCopies(rigid, variablesOfFunction(info.scope)) : rigid;
  });
}

/** The signature in terms of the type variables that the body sees. */
export function rigidSignature(info: FunctionInfo): Signature {
  const { node } = info;
  const declared = declaredTypes(info);
  const positionalCount = historicalPositionalCount(info);
  const parameters: Parameter[] = [];
  let paramSpec: TypeVar | null = null;
  let flags = info.has(FunctionFlag.Static) ? SignatureFlag.Static : 0;
  if (info.has(FunctionFlag.ClassMethod)) flags |= SignatureFlag.ClassMethod;
  for (const [index, { name, parameterKind, defaultValue }] of node.parameters.entries()) {
    const annotated = declared.parameters[index];
    const receiver = annotated ? null : implicitReceiver(info, index);
    const type = annotated?.type ?? receiver ?? parameterForCallers(info, index) ?? unknownType;
    if (receiver !== null) flags |= SignatureFlag.ImplicitReceiver;
    if (type.kind === Kind.TypeVar && type.component !== null) paramSpec = type.origin;
    else if (!annotated?.isUnpacked) {
      const kind = index < positionalCount ? ParameterKind.PositionalOnly : parameterKind;
      parameters.push(new Parameter(kind, name.id, type, defaultValue !== null));
    } else if (parameterKind === ParameterKind.VarPositional) addUnpackedParameters(parameters, name.id, type as Tuple);
    else {
      parameters.push(...typedDictKeywords(type as Instance));
      flags |= SignatureFlag.UnpackedKeywords;
    }
  }
  const takesAny = (kind: ParameterKind) =>
    parameters.some((parameter) => parameter.kind === kind && parameter.type.kind === Kind.Any);
  if (takesAny(ParameterKind.VarPositional) && takesAny(ParameterKind.VarKeyword)) flags |= SignatureFlag.Gradual;
  return new Signature(parameters, returnsOf(info, declared.returns), [], paramSpec, flags, info, info.name);
}

function returnsOf(info: FunctionInfo, declared: Type | null): Returns {
  const { node, scope } = info;
  const wrap = (type: Type): Type =>
    node.isAsync && !scope.isGenerator ? stdInstance(Known[profile.asyncResult], anyType, anyType, type) : type;
  if (declared !== null) return wrap(declared);
  if (info.name === "__init__" && info.owner !== null) return noneType();
  if (scope.module.isStub || !scope.module.settings.inferUnannotated)
    return profile.unannotatedCoroutineIsAny && info.has(FunctionFlag.Unannotated) ? unknownType : wrap(unknownType);
  return () => wrap(evaluator.inferredReturnType(info));
}

/** The text of a `@deprecated(...)` decorator. Null for any other decorator. */
export function deprecationIn(decorator: Expression, scope: Scope): string | null {
  if (decorator.kind !== Syntax.Call) return null;
  const name = fullNameOf(meaningOf(decorator.callee, scope));
  if (name !== Known.Deprecated && name !== Known.BackportedDeprecated) return null;
  const text = decorator.args[0]?.value;
  return text?.kind === Syntax.String ? text.value : "";
}
