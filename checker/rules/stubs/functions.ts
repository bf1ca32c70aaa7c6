/** A stub's functions, methods and properties against those of its source. */

import { type Declaration, DeclarationKind, type NameSymbol } from "../../binding/scopes.ts";
import { decoratedType, infoOfDeclaration, overloadsBefore } from "../../declarations/decorators.ts";
import { declaredTypes, signatureOf } from "../../declarations/functions.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { Problems } from "../../findings/problems/index.ts";
import { isDunder, ownMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { evaluator } from "../../program/wiring.ts";
import type { Span } from "../../syntax/tree/tree.ts";
import { ParameterKind, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { FunctionFlag, type FunctionInfo, isCallable, type Signature, SignatureFlag } from "../../types/signatures.ts";
import { Kind } from "../../types/types.ts";
import type { Formal } from "./parameters.ts";
import { compareParameters, formalsOf } from "./parameters.ts";

const CALLED_BY_NAME = /^__(?:init|new|call|init_subclass)__$/;

function infosOf({ declarations }: NameSymbol): FunctionInfo[] {
  return declarations.filter(({ kind }) => kind === DeclarationKind.Function).map(infoOfDeclaration);
}

function decoratorNames({ node, scope }: FunctionInfo): string[] {
  return node.decorators.map((one) =>
    fullNameOf(meaningOf(one.kind === Syntax.Call ? one.callee : one, scope.outer ?? scope)),
  );
}

function isSetter({ node }: FunctionInfo): boolean {
  return node.decorators.some((decorator) => decorator.kind === Syntax.Attribute && decorator.name.id === "setter");
}

/** How a sentence calls a definition. Null where a decorator may have made anything of it. */
export function formOfFunction(declaration: Declaration): string | null {
  const infos = infosOf(declaration.symbol);
  const info = infoOfDeclaration(declaration);
  const type = decoratedType(declaration);
  if (type.kind === Kind.Property) return infos.some(isSetter) ? "a property with a setter" : "a read-only property";
  if (decoratorNames(info).includes("functools.cached_property")) return "a cached property";
  if (!isCallable(type) && !decoratorNames(info).some((name) => /^functools\.(?:lru_)?cache$/.test(name))) return null;
  if (!info.owner) return "a function";
  return info.has(FunctionFlag.ClassMethod)
    ? "a class method"
    : info.has(FunctionFlag.Static)
      ? "a static method"
      : "a method";
}

function isCoroutine({ node, scope }: FunctionInfo): boolean {
  return node.isAsync && !scope.isGenerator;
}

/** `def f() -> Awaitable[int]` describes a coroutine function, and a generator may be declared either way. */
function differsInAsync(own: FunctionInfo, twin: FunctionInfo): boolean {
  const mayBeAwaitable = (info: FunctionInfo) => {
    const returns = declaredTypes(info).returns;
    return returns !== null && returns.kind !== Kind.Any && evaluator.readSpecialMethod(returns, "__await__") !== null;
  };
  if (own.node.isAsync) return !twin.node.isAsync && !mayBeAwaitable(twin);
  return isCoroutine(twin) && !mayBeAwaitable(own);
}

/** Whether a source's decorators leave its parameters as they are written. */
function keepsParameters(declaration: Declaration): boolean {
  const type = decoratedType(declaration);
  const names = ({ parameters }: Signature) => parameters.map(({ name }) => name).join();
  return type.kind !== Kind.Signature || names(type) === names(signatureOf(infoOfDeclaration(declaration)));
}

function compareSignatures(cx: Context, name: string, stub: Declaration, source: Declaration): void {
  const [owns, twins] = [stub, source].map((declaration) => overloadsBefore(declaration).map(infoOfDeclaration));
  const twin = infoOfDeclaration(source);
  const isCalledByPosition = twin.owner !== null && isDunder(twin.name) && !CALLED_BY_NAME.test(twin.name);
  const isPairwise = owns.length === twins.length;
  if (twin.has(FunctionFlag.Overload) && !isPairwise) return;
  const definitions = owns.length > 0 ? owns : [infoOfDeclaration(stub)];
  for (const [index, own] of definitions.entries()) {
    const other = (isPairwise && twins[index]) || twin;
    const place = own.node.name;
    if (differsInAsync(own, other)) {
      const [inStub, inSource] = [own, other].map(({ node }) => (node.isAsync ? "asynchronous" : "synchronous"));
      cx.report(place, Problems.formDiffersFromSource(name, inStub, inSource));
    } else {
      compareParameters(cx, formalsOf(own), formalsOf(other), {
        name,
        place,
        isCalledByPosition,
        isOverload: owns.length > 0 && !isPairwise,
      });
    }
  }
  if (owns.length === 0 || isPairwise || isCalledByPosition) return;
  const described = owns.map(formalsOf);
  const isDescribed = ({ name: parameter, kind }: Formal, index: number) =>
    parameter.startsWith("_") ||
    kind === ParameterKind.VarPositional ||
    kind === ParameterKind.VarKeyword ||
    described.some(
      (formals) =>
        formals[index]?.kind === ParameterKind.PositionalOnly || formals.some((one) => one.name === parameter),
    );
  const missing = formalsOf(twin).find((formal, index) => !isDescribed(formal, index));
  if (missing) cx.report(owns[0].node.name, Problems.parameterOnOneSide(name, missing.name, "source"));
}

export function compareFunctions(cx: Context, name: string, stub: Declaration, source: Declaration): void {
  const [inStub, inSource] = [formOfFunction(stub), formOfFunction(source)];
  if (inStub === null || inSource === null) return;
  const isCachedAsPlain = inSource === "a cached property" && inStub.includes("property");
  if (inStub !== inSource && !isCachedAsPlain) {
    cx.report(stub.name, Problems.formDiffersFromSource(name, inStub, inSource));
    return;
  }
  const isAbstract = ({ symbol }: Declaration) => infosOf(symbol).some((info) => info.has(FunctionFlag.Abstract));
  const isOverloaded = overloadsBefore(stub).length > 0;
  if (isAbstract(source) && !isAbstract(stub) && !isOverloaded) {
    cx.report(stub.name, Problems.formDiffersFromSource(name, "concrete", "abstract"));
  }
  if (!inSource.includes("property") && keepsParameters(source)) compareSignatures(cx, name, stub, source);
}

/** The constructor that fields make, where both sides have one. */
export function compareRecords(cx: Context, name: string, place: Span, classes: readonly [ClassInfo, ClassInfo]): void {
  const [stub, source] = classes.map((cls) => {
    const constructorName = cls.has(ClassFlag.NamedTuple) ? "__new__" : "__init__";
    const member = ownMember(cls, constructorName);
    const type = member && !member.symbol ? member.type : null;
    if (type?.kind !== Kind.Signature || type.has(SignatureFlag.Gradual)) return null;
    return type.parameters
      .slice(1)
      .map(({ name, kind, hasDefault }) => ({ name, kind, hasDefault, literal: null, declared: null, place }));
  });
  // A field that is on one side only is reported as a name.
  const isShared = (formal: Formal) =>
    [stub, source].every((side) => side?.some((other) => other.name === formal.name));
  const pairing = { name, place, isCalledByPosition: false, isOverload: false };
  if (stub && source) compareParameters(cx, stub.filter(isShared), source.filter(isShared), pairing);
}
