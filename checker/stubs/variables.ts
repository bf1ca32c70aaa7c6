/** Variables, attributes, aliases, fields and enum members in a stub. */

import { type Declaration, type NameSymbol, type Scope, ScopeKind } from "../binding/scopes.ts";
import { stringsOf } from "../binding/static-conditions.ts";
import {
  deferredMeaningOf,
  fullNameOf,
  madeByCall,
  meaningOf,
  meaningOfDeclaration,
  unquote,
} from "../declarations/meanings.ts";
import { annotationOf } from "../declarations/qualifiers.ts";
import { inferredUnion, symbolType } from "../declarations/symbols.ts";
import { infer } from "../expressions/expressions.ts";
import { ownMember, searchOrder } from "../members/members.ts";
import { Context } from "../program/context.ts";
import { MemberFlag } from "../program/member.ts";
import { features } from "../program/wiring.ts";
import type { AnnotatedAssignNode, ArgumentNode, AssignNode, Expression, NameNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { widen } from "../types/nominal.ts";
import type { Type } from "../types/types.ts";
import { unknownType } from "../types/types.ts";
import { isNone } from "../types/unions.ts";
import type { Drafting } from "./drafting.ts";
import { ignoreCommentIn, ownerOf, simpleCall } from "./drafting.ts";
import type { Code } from "./entries.ts";
import { code, plain } from "./entries.ts";
import { dottedText } from "./namespace.ts";
import { Speller } from "./spelling.ts";

type Assignment = AssignNode | AnnotatedAssignNode;

/** Checkers read their values. */
const DESCRIPTIVE_ATTRIBUTES = new Set(["__slots__", "__match_args__", "_ignore_", "_order_"]);
const DEFAULT_KEYWORDS = /^(?:default|default_factory|factory)$/;

function inferredCode(name: string, type: Type, drafting: Drafting): Code {
  const { names, hierarchy, scope } = drafting;
  const owner = ownerOf(drafting);
  if (owner && !hierarchy.isCertain(owner, name, type)) return names.incomplete;
  // What is only ever None in its own module is there to be set from outside.
  if (isNone(type)) return code`${names.incomplete} | None`;
  return new Speller(names, scope, owner?.typeParams ?? []).spell(widen(type));
}

/** An attribute that only methods assign. */
export function attributeCode(symbol: NameSymbol, drafting: Drafting): Code {
  const { annotated, name } = symbol;
  const hasType = annotated?.annotation && annotationOf(annotated).type;
  const declared =
    hasType && annotated.annotation ? drafting.names.annotation(annotated.annotation, annotated.scope) : null;
  return code`${name}: ${declared ?? inferredCode(name, inferredUnion(symbol.declarations), drafting)}${annotated?.statement ? ignoreCommentIn(annotated.statement, drafting.names.module) : ""}`;
}

/** A field's specifier decides its parameter, so what bears on that stays. */
function fieldValue(value: Expression, owner: ClassInfo, drafting: Drafting): Code {
  const { names, scope } = drafting;
  const specifiers = features.recordOptions(owner)?.specifiers ?? [];
  if (value.kind !== Syntax.Call || !specifiers.includes(fullNameOf(meaningOf(value.callee, scope)))) {
    return names.literal(value) ?? plain("...");
  }
  const givesDefault = ({ name }: ArgumentNode) => name === null || DEFAULT_KEYWORDS.test(name.id);
  const whole = simpleCall(value, drafting, (argument) => !givesDefault(argument));
  if (whole) return whole;
  const flags = value.args.filter(({ name }) => name !== null && /^(?:init|kw_only|alias)$/.test(name.id));
  const call = flags.length > 0 ? simpleCall({ ...value, args: flags }, drafting, () => true) : null;
  return call
    ? { ...call, text: `${call.text.replace("(", "(default=..., ")}  # type: ignore[arg-type, assignment]` }
    : plain("...");
}

function annotatedCode(name: NameNode, node: Assignment, annotation: Expression, drafting: Drafting): Code {
  const { names, scope } = drafting;
  const { value } = node;
  const owner = ownerOf(drafting);
  const declared = names.annotation(annotation, scope);
  const form = deferredMeaningOf(unquote(annotation, scope) ?? annotation, scope);
  if (value && form === "TypeAlias") return code`${name.id}: ${declared} = ${names.annotation(value, scope)}`;
  const literal = value && names.literal(value);
  if (value && (form === "Final" || form === "ClassVar")) {
    if (literal && form === "Final") return code`${name.id}: ${declared} = ${literal}`;
    const type = inferredCode(name.id, infer(new Context(scope), value), drafting);
    return code`${name.id}: ${form === "Final" ? names.fromTyping(form) : names.fromTyping("ClassVar")}[${type}]`;
  }
  const hasFields =
    owner && (features.recordOptions(owner) || owner.has(ClassFlag.NamedTuple | ClassFlag.Protocol | ClassFlag.Enum));
  return value && owner && hasFields
    ? code`${name.id}: ${declared} = ${fieldValue(value, owner, drafting)}`
    : code`${name.id}: ${declared}`;
}

/** Whether an assignment gives a type or a function another name, or makes a type variable or a class. */
function definesName(declaration: Declaration | null, value: Expression, scope: Scope): boolean {
  if (value.kind === Syntax.Constant) return false;
  if (declaration) {
    const meaning = meaningOfDeclaration(declaration);
    return meaning !== declaration && meaning !== null && meaning !== "unknown";
  }
  // In a branch for another version, what the names mean is not known.
  if (value.kind === Syntax.Call) return madeByCall(value, scope) !== null;
  return value.kind === Syntax.Name || value.kind === Syntax.Attribute || value.kind === Syntax.Subscript;
}

export function isEnumMember(name: string, owner: ClassInfo | null): boolean {
  return Boolean(owner?.has(ClassFlag.Enum) && features.instanceNamed(owner, name));
}

function unannotatedCode(name: NameNode, node: AssignNode, drafting: Drafting): Code {
  const { names, scope } = drafting;
  const owner = ownerOf(drafting);
  const value = node.targets.includes(name) ? node.value : null;
  const declaration = scope.declarationAt(name);
  if (isEnumMember(name.id, owner)) return code`${name.id} = ${(value && names.literal(value)) ?? "..."}`;
  if (owner && name.id === "__hash__" && value?.kind === Syntax.Constant) {
    return code`__hash__: ${names.fromTyping("ClassVar")}[None]  # type: ignore[assignment]`;
  }
  if (value && owner && DESCRIPTIVE_ATTRIBUTES.has(name.id) && stringsOf(value)?.length) {
    return code`${name.id} = ${value.kind === Syntax.Tuple && !value.isParenthesized ? `(${names.textOf(value)})` : names.textOf(value)}`;
  }
  const isSelfNamed = value !== null && dottedText(value) === name.id;
  const alias = value && !isSelfNamed && definesName(declaration, value, scope) ? names.written(value, scope) : null;
  if (alias) return code`${name.id} = ${alias}`;
  const known = declaration && (owner ? ownMember(owner, name.id)?.type : symbolType(declaration.symbol));
  const type = inferredCode(name.id, known ?? (value ? infer(new Context(scope), value) : unknownType), drafting);
  if (owner && searchOrder(owner.header.mro, name.id, 1)?.has(MemberFlag.ClassVar)) {
    return code`${name.id}: ${names.fromTyping("ClassVar")}[${type}]`;
  }
  // An annotation alone would make it a field.
  const isBesideFields = owner && (features.recordOptions(owner) || owner.has(ClassFlag.NamedTuple));
  return isBesideFields ? code`${name.id} = ${(value && names.literal(value)) ?? "..."}` : code`${name.id}: ${type}`;
}

export function variableCode(name: NameNode, node: Assignment, drafting: Drafting): Code {
  const { scope, names } = drafting;
  const annotation = node.kind === Syntax.AnnotatedAssign ? node.annotation : scope.declarationAt(name)?.annotation;
  const assigned = scope.kind === ScopeKind.Class ? scope.instanceSymbols.get(name.id) : undefined;
  let line: Code;
  if (annotation) line = annotatedCode(name, node, annotation, drafting);
  else
    line = assigned?.annotated
      ? attributeCode(assigned, drafting)
      : unannotatedCode(name, node as AssignNode, drafting);
  return line.text.includes("# type:") ? line : code`${line}${ignoreCommentIn(node, names.module)}`;
}
