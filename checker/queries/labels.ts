/** How a definition is shown in a line of Python. */

import { DeclarationKind, type NameSymbol, ScopeKind, SourceModule } from "../binding/scopes.ts";
import { Alias } from "../declarations/aliases.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { infoOfDeclaration } from "../declarations/decorators.ts";
import { meaningOfSymbol } from "../declarations/meanings.ts";
import { profile } from "../program/program.ts";
import type { ClassNode, Span } from "../syntax/tree/tree.ts";
import { ParameterKind } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { isKnownInstance } from "../types/nominal.ts";
import { printType } from "../types/print.ts";
import {
  FunctionFlag,
  isCallable,
  type Parameter,
  type Signature,
  SignatureFlag,
  signaturesOf,
} from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { type Instance, Kind, TypeVar, unknownType } from "../types/types.ts";
import { declarationOf } from "./definitions.ts";
import { textOf } from "./positions.ts";
import type { Referent } from "./referents.ts";
import { calledSignatures } from "./referents.ts";

export type SymbolRole =
  "module" | "class" | "function" | "method" | "property" | "field" | "member" | "variable" | "parameter" | "type";

/** `member` is a member of an enum, and `type` an alias or a type parameter. */
export function roleOf(referent: Referent): SymbolRole {
  if (referent instanceof SourceModule) return "module";
  const declaration = declarationOf(referent);
  const isInClass = referent.scope.kind === ScopeKind.Class;
  switch (declaration.kind) {
    case DeclarationKind.Class:
      return "class";
    case DeclarationKind.Function:
      if (!isInClass) return "function";
      return infoOfDeclaration(declaration).has(FunctionFlag.Property) ? "property" : "method";
    case DeclarationKind.Parameter:
      return "parameter";
    case DeclarationKind.Module:
      return "module";
    case DeclarationKind.Alias:
    case DeclarationKind.TypeParameter:
      return "type";
    default:
      if (!isInClass) return "variable";
      return declaration.value &&
        declaration.scope === referent.scope &&
        classOfScope(referent.scope).has(ClassFlag.Enum)
        ? "member"
        : "field";
  }
}

export interface SignatureLabel {
  readonly label: string;
  /** Where each of the signature's parameters stands in the label. */
  readonly parameters: readonly Span[];
}

/** A longer default is shown as an ellipsis. */
const MAX_DEFAULT_LENGTH = 40;

function defaultText({ definition }: Signature, name: string): string {
  const value = definition?.node.parameters.find((parameter) => parameter.name.id === name)?.defaultValue;
  const text = definition && value ? textOf(definition.scope.module, value) : "...";
  return text.length > MAX_DEFAULT_LENGTH || text.includes("\n") ? "..." : text;
}

function parameterText(signature: Signature, { kind, name, type, hasDefault }: Parameter): string {
  const stars = kind === ParameterKind.VarPositional ? "*" : kind === ParameterKind.VarKeyword ? "**" : "";
  if (name === "") return stars + printType(type);
  const isReceiver =
    signature.has(SignatureFlag.ImplicitReceiver) && signature.definition?.node.parameters[0]?.name.id === name;
  const isBare = type === unknownType || isReceiver;
  const value = hasDefault ? `${isBare ? "=" : " = "}${defaultText(signature, name)}` : "";
  return `${stars}${name}${isBare ? "" : `: ${printType(type)}`}${value}`;
}

/** The name and the parameters, without the result. */
export function labelParameters(name: string, signature: Signature): SignatureLabel {
  const all = signature.parameters;
  const parameters: Span[] = [];
  let label = `${name}(`;
  const append = (text: string): Span => {
    label += label.endsWith("(") ? text : `, ${text}`;
    return { start: label.length - text.length, end: label.length };
  };
  for (const [index, parameter] of all.entries()) {
    if (parameter.kind === ParameterKind.KeywordOnly && (index === 0 || all[index - 1].isPositional)) append("*");
    parameters.push(append(parameterText(signature, parameter)));
    const isLast = all[index + 1]?.kind !== ParameterKind.PositionalOnly;
    if (parameter.kind === ParameterKind.PositionalOnly && isLast && parameter.name !== "") append("/");
  }
  if (signature.paramSpec) append(`**${signature.paramSpec.info.name}`);
  return { label: `${label})`, parameters };
}

function functionLine(name: string, signature: Signature): string {
  const { returnType, definition } = signature;
  const isAsync = definition?.node.isAsync && isKnownInstance(returnType, Known[profile.asyncResult]);
  const result = isAsync ? (returnType as Instance).args[2] : returnType;
  return `${isAsync ? "async " : ""}def ${labelParameters(name, signature).label} -> ${printType(result)}`;
}

function classLine(symbol: NameSymbol): string {
  const { args } = declarationOf(symbol).statement as ClassNode;
  const bases = args.map((argument) => textOf(symbol.scope.module, argument));
  return `class ${symbol.name}${bases.length > 0 ? `(${bases.join(", ")})` : ""}`;
}

/** A class that is being called is shown with the parameters of its constructor. */
export function constructorLines(name: string, type: Type): string[] {
  return calledSignatures(type).map((signature) => `class ${labelParameters(name, signature).label}`);
}

/** `origin` is where imports lead, and `type` what the name holds at the place in question. */
export function describeName(name: string, origin: Referent | undefined, type: Type): string {
  if (origin instanceof SourceModule) return `(module) ${origin.location.name}`;
  const role = origin ? roleOf(origin) : "variable";
  if (origin && role === "class") return classLine(origin);
  const value = type.kind === Kind.Property ? type.getter : type;
  if (isCallable(value) && (role === "function" || role === "method" || type.kind === Kind.Property)) {
    return signaturesOf(value)
      .map((signature) => functionLine(name, signature))
      .join("\n");
  }
  const meaning = origin && meaningOfSymbol(origin);
  if (meaning instanceof Alias) return `type ${name} = ${printType(meaning.target())}`;
  if (meaning instanceof TypeVar) return `(type variable) ${name}`;
  if (typeof meaning === "string" && meaning !== "unknown") return `(special form) ${name}`;
  return `(${role}) ${name}: ${printType(type)}`;
}
