/** A `def` in a stub. */

import type { Scope } from "../binding/scopes.ts";
import { decoratedType } from "../declarations/decorators.ts";
import {
  declaredTypes,
  deprecationIn,
  flagsOfDecorator,
  functionInfo,
  infoOfScope,
  signatureOf,
} from "../declarations/functions.ts";
import { fullNameOf, meaningOf } from "../declarations/meanings.ts";
import { variablesOfFunction } from "../declarations/type-variables.ts";
import { infer } from "../expressions/expressions.ts";
import { Context } from "../program/context.ts";
import { isAssignable } from "../relations/assign.ts";
import { startOfLine } from "../rules/repairs/imports.ts";
import { isSimpleLiteral } from "../rules/stubs/definitions.ts";
import { inferredReturnType } from "../statements/inferred-returns.ts";
import type { Expression, FunctionNode } from "../syntax/tree/tree.ts";
import { ParameterKind, Syntax } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import { printType } from "../types/print.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import { Kind } from "../types/types.ts";
import { membersOf } from "../types/unions.ts";
import type { Drafting } from "./drafting.ts";
import { decoratorCode, ignoreCommentIn, typeParametersOf } from "./drafting.ts";
import type { Code } from "./entries.ts";
import { code, joinCode, plain } from "./entries.ts";
import { dottedText, type Namespace } from "./namespace.ts";
import { Speller } from "./spelling.ts";

function isMarker(decorator: Expression, node: FunctionNode, scope: Scope): boolean {
  const isAccessor = decorator.kind === Syntax.Attribute && dottedText(decorator.object) === node.name.id;
  const isTransform =
    decorator.kind === Syntax.Call && fullNameOf(meaningOf(decorator.callee, scope)) === Known.DataclassTransform;
  return (
    isAccessor || isTransform || flagsOfDecorator(decorator, scope) !== 0 || deprecationIn(decorator, scope) !== null
  );
}

/** Other decorators stay only if they give the function another type, and one that is known. */
function changesType(info: FunctionInfo, scope: Scope): boolean {
  const declaration = scope.declarationAt(info.node.name);
  if (!declaration) return true;
  const decorated = decoratedType(declaration);
  const type = decorated.kind === Kind.Property ? decorated.getter : decorated;
  if (type.kind !== Kind.Signature) return type.kind !== Kind.Any;
  return printType(type) !== printType(signatureOf(info));
}

function decoratorsOf(info: FunctionInfo, drafting: Drafting): Code[] {
  const { node } = info;
  const { scope } = drafting;
  const keepsAll = node.decorators.some((decorator) => !isMarker(decorator, node, scope)) && changesType(info, scope);
  const kept = node.decorators.filter((decorator) => keepsAll || isMarker(decorator, node, scope));
  return kept.flatMap((decorator) => decoratorCode(decorator, drafting) ?? []);
}

function parametersOf({ node, scope }: FunctionInfo, names: Namespace): Code[] {
  return node.parameters.flatMap(({ name, parameterKind: kind, annotation, defaultValue }, index) => {
    const [previous, next] = [node.parameters[index - 1], node.parameters[index + 1]].map(
      (other) => other?.parameterKind,
    );
    const opensKeywords =
      kind === ParameterKind.KeywordOnly && previous !== kind && previous !== ParameterKind.VarPositional;
    const closesPositional = kind === ParameterKind.PositionalOnly && next !== kind;
    const stars = kind === ParameterKind.VarPositional ? "*" : kind === ParameterKind.VarKeyword ? "**" : "";
    const declared = annotation ? code`: ${names.annotation(annotation, scope.header)}` : "";
    // A literal that the annotation forbids, as `None` often is, would be a fault in the stub.
    const value = defaultValue && ((fits(defaultValue, index) && names.literal(defaultValue)) || "...");
    const parameter = code`${stars}${name.id}${declared}${value ? code`${annotation ? " = " : "="}${value}` : ""}`;
    return [...(opensKeywords ? [plain("*")] : []), parameter, ...(closesPositional ? [plain("/")] : [])];
  });

  function fits(value: Expression, index: number): boolean {
    const declared = isSimpleLiteral(value) ? declaredTypes(infoOfScope(scope)).parameters[index] : null;
    return !declared || isAssignable(infer(new Context(scope.header), value), declared.type);
  }
}

function inferredReturn(info: FunctionInfo, { names, hierarchy, scope }: Drafting): Code | null {
  const { owner, name, node } = info;
  if (owner && (name === "__init__" || name === "__init_subclass__")) return plain("None");
  if (!scope.declarationAt(node.name)) return null;
  const type = inferredReturnType(info);
  const isSetter = node.decorators.some((decorator) => /\.(?:setter|deleter)$/.test(dottedText(decorator) ?? ""));
  if (type.kind === Kind.Any || (owner && !isSetter && !hierarchy.isCertain(owner, name, type))) return null;
  const speller = new Speller(names, info.scope.header, [
    ...variablesOfFunction(info.scope),
    ...(owner?.typeParams ?? []),
  ]);
  const spelt = speller.spell(type);
  // A container is certain whatever it holds, but one alternative is not the whole.
  return membersOf(type).some((member) => speller.spell(member).text === names.incomplete.text) ? null : spelt;
}

export function functionCode(node: FunctionNode, drafting: Drafting): Code {
  const { names, scope } = drafting;
  const info = functionInfo(node, scope);
  const { header } = info.scope;
  // Without its `yield`, an asynchronous generator would pass for a coroutine.
  const keyword = node.isAsync && !info.scope.isGenerator ? "async def" : "def";
  const returns = node.returns ? names.annotation(node.returns, header) : inferredReturn(info, drafting);
  const typeParameters = typeParametersOf(node.typeParameters, header, names);
  const signature = code`${typeParameters}(${joinCode(parametersOf(info, names), ", ")})${returns ? code` -> ${returns}` : ""}`;
  const start = node.decorators[0]?.start ?? node.start;
  const comment = ignoreCommentIn(
    { start, end: Math.max(start, startOfLine(names.module.parsed.text, node.body.statements[0].start) - 1) },
    names.module,
  );
  const lines = [...decoratorsOf(info, drafting), code`${keyword} ${node.name.id}${signature}: ...`];
  // A checker reports some faults at the first decorator.
  return joinCode(
    lines.map((line, index) => (index === 0 || index === lines.length - 1 ? code`${line}${comment}` : line)),
    "\n",
  );
}
