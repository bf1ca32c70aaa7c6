/**
 * The *meaning* of a name or dotted name is what it denotes in a type expression. It is found from declarations alone,
 * without flow analysis:
 *
 *     Pair = tuple[T, T]    # Pair is an alias, tuple a class, T a type variable
 */
import {
  Declaration,
  DeclarationKind,
  lastDefinition,
  NameSymbol,
  preferredDeclaration,
  type Scope,
  ScopeKind,
  SourceModule,
} from "../binding/scopes.ts";
import { Memo } from "../program/memo.ts";
import { profile, program } from "../program/program.ts";
import { QueryTable, resolveQuery } from "../program/queries.ts";
import { features } from "../program/wiring.ts";
import { parseTypeString } from "../syntax/parser/parser.ts";
import {
  type CallNode,
  type ClassNode,
  type Expression,
  type NameNode,
  type StringNode,
  Syntax,
  type TypeAliasNode,
  type TypeParameterNode,
} from "../syntax/tree/tree.ts";
import { ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { TypeVar } from "../types/types.ts";
import { stdClass } from "../types/universe.ts";
import { Alias, AliasStyle, aliasFromCall } from "./aliases.ts";
import { classOf } from "./class-headers.ts";
import { type Export, findExport, findGlobal, findModuleAttribute, importTarget } from "./imports.ts";
import { typeVarFromCall, typeVarFromParameter } from "./type-variables.ts";

const specialForms = [
  "Annotated",
  "Any",
  "Callable",
  "ClassVar",
  "Concatenate",
  "Final",
  "Generic",
  "InitVar",
  "Literal",
  "LiteralString",
  "Never",
  "NoReturn",
  "NotRequired",
  "Optional",
  "Protocol",
  "ReadOnly",
  "Required",
  "Self",
  "TypeAlias",
  "TypeForm",
  "TypeGuard",
  "TypeIs",
  "TypedDict",
  "Union",
  "Unpack",
] as const;

export type SpecialForm = (typeof specialForms)[number];

const classAliases = new Map([
  ["List", Known.List],
  ["Dict", Known.Dict],
  ["Set", Known.Set],
  ["FrozenSet", Known.FrozenSet],
  ["Tuple", Known.Tuple],
  ["Type", Known.Type],
  ["DefaultDict", Known.DefaultDict],
  ["Counter", Known.Counter],
  ["Deque", Known.Deque],
  ["ChainMap", Known.ChainMap],
  ["OrderedDict", Known.OrderedDict],
]);

/** A declaration is an ordinary variable or function. `"unknown"` cannot be resolved, and null is not defined. */
export type Meaning = ClassInfo | Alias | TypeVar | SourceModule | Declaration | SpecialForm | "unknown" | null;

export function findStandardClass(moduleName: string, name: string): ClassInfo {
  const module = program.stdlib(moduleName);
  const meaning = meaningOfExport(module.scope.symbols.get(name) ?? findExport(module, name));
  if (meaning instanceof ClassInfo) return meaning;
  // Before Python 3.10 the class of None is not exported.
  if (moduleName === "types" && name === "NoneType") return findStandardClass("_typeshed", name);
  throw new Error(`The standard library stubs have no class "${moduleName}.${name}"`);
}

/** Before Python 3.10 the stubs keep these classes elsewhere. */
const olderNames = new Map<string, Known>([
  ["_typeshed.NoneType", Known.None],
  ["builtins._NotImplementedType", Known.NotImplementedType],
]);

/** A definition's dotted name. */
export function qualifiedName(scope: Scope, name: string): string {
  let path = name;
  for (let outer: Scope | null = scope; outer !== null; outer = outer.outer) {
    if (outer.node !== null && "name" in outer.node) path = `${outer.node.name.id}.${path}`;
  }
  const { location } = scope.module;
  const fullName = `${location.name === "typing_extensions" ? "typing" : location.name}.${path}`;
  return olderNames.get(fullName) ?? fullName;
}

const fullNames = new Memo<Declaration, string>();

/** Such as `typing.overload`; empty for what has no such name. */
export function fullNameOf(meaning: Meaning): string {
  if (meaning instanceof ClassInfo) return meaning.fullName;
  if (!(meaning instanceof Declaration))
    return typeof meaning === "string" && meaning !== "unknown" ? `typing.${meaning}` : "";
  return fullNames.getOrCreate(meaning, () => qualifiedName(meaning.symbol.scope, meaning.name.id));
}

/** `isDeferred`: the expression is not evaluated where it stands, so later declarations count too. */
export function meaningOf(node: Expression, scope: Scope, isDeferred = false): Meaning {
  if (node.kind === Syntax.Name) return meaningOfName(node, scope, isDeferred);
  if (node.kind !== Syntax.Attribute) return null;
  const owner = meaningOf(node.object, scope, isDeferred);
  const name = node.name.id;
  if (owner instanceof SourceModule) {
    const found = findModuleAttribute(owner, name);
    return found === null && owner.scope.symbols.has("__getattr__") ? "unknown" : meaningOfExport(found);
  }
  if (!(owner instanceof ClassInfo)) return owner === "unknown" ? owner : null;
  const own = owner.scope?.symbols.get(name);
  if (own !== undefined) return meaningOfSymbol(own);
  for (const cls of owner.header.mro) {
    const inherited = cls.scope?.symbols.get(name);
    if (inherited !== undefined) return meaningOfSymbol(inherited);
  }
  return null;
}

/** For an expression that is not evaluated where it stands, such as an annotation. */
export function deferredMeaningOf(node: Expression, scope: Scope): Meaning {
  return meaningOf(node, scope, true);
}

function meaningOfName(node: NameNode, scope: Scope, isDeferred: boolean): Meaning {
  const symbol = scope.lookUp(node.id);
  if (symbol === null) return meaningOfExport(findGlobal(scope.module, node.id));
  const hiddenType = isDeferred && profile.deferredNamesPassOverVariables ? typeHiddenBy(symbol) : null;
  if (hiddenType !== null) return hiddenType;
  const isInPlace =
    symbol.scope === scope || (scope.kind === ScopeKind.TypeParameters && symbol.scope === scope.parent);
  if (!isInPlace || (symbol.declarations.length === 1 && symbol.scope.kind === ScopeKind.Function)) {
    const meaning = meaningOfSymbol(symbol);
    // A type variable that is made again further down is the same one in a function's body as in its signature.
    const isRemade = meaning instanceof TypeVar && symbol.declarations.length > 1;
    const before = isRemade ? symbol.declarations.filter(({ name }) => name.end <= node.start) : [];
    return before.length > 0 ? meaningOfDeclaration(chooseDeclaration(before)) : meaning;
  }
  const { declarations } = symbol;
  const isClass = symbol.scope.kind === ScopeKind.Class;
  const hasRun = ({ statement, name, kind }: Declaration): boolean => {
    if (statement?.kind === Syntax.AnnotatedAssign && statement.value === null) return false;
    const isCompound = kind === DeclarationKind.Variable && statement !== null && "body" in statement;
    return (statement === null || isCompound ? name : statement).end <= node.start;
  };
  const earlier = declarations.every(hasRun) ? declarations : declarations.filter(hasRun);
  if (earlier.length > 0) {
    const meaning = meaningOfDeclaration(chooseDeclaration(earlier));
    const isMethod = isClass && meaning instanceof Declaration && meaning.kind === DeclarationKind.Function;
    if (!isMethod || !(isDeferred || scope.module.isStub)) return meaning;
  }
  // A member must not hide the type of the same name that its own annotation means.
  const own = isDeferred || scope.module.isStub ? meaningOfSymbol(symbol) : undefined;
  if (own !== undefined && !(own instanceof Declaration)) return own;
  const outer = symbol.scope.kind === ScopeKind.Function ? null : symbol.scope.lookUpOutside(node.id);
  const hidden = outer ?? (symbol.scope.kind === ScopeKind.Function ? null : findGlobal(scope.module, node.id));
  return hidden === null || hidden === "unknown" ? meaningOfSymbol(symbol) : meaningOfExport(hidden);
}

/** The class or module that a plain variable of a class or function hides. */
function typeHiddenBy(symbol: NameSymbol): Meaning {
  const { scope, name, declarations } = symbol;
  if (scope.kind === ScopeKind.Module || !declarations.every(({ kind }) => kind === DeclarationKind.Variable))
    return null;
  const outer = scope.module.scope.symbols.get(name);
  if (outer === undefined || !(meaningOfSymbol(symbol) instanceof Declaration)) return null;
  const meaning = meaningOfSymbol(outer);
  return meaning instanceof Declaration ? null : meaning;
}

export function meaningOfSymbol(symbol: NameSymbol): Meaning {
  return meaningOfDeclaration(chooseDeclaration(symbol.declarations));
}

function meaningOfExport(found: Export | null): Meaning {
  return found instanceof NameSymbol ? meaningOfSymbol(found) : found;
}

const meanings = new QueryTable<Declaration, Meaning>(computeMeaning, () => "unknown");

export function meaningOfDeclaration(declaration: Declaration): Meaning {
  return resolveQuery(meanings, declaration);
}

function computeMeaning(declaration: Declaration): Meaning {
  const { scope, statement, name } = declaration;
  const special = specialMeaning(declaration);
  if (special !== null) return special;
  switch (declaration.kind) {
    case DeclarationKind.Class:
      return classOf(statement as ClassNode, scope);
    case DeclarationKind.Module:
    case DeclarationKind.Import:
      return meaningOfExport(importTarget(declaration)) ?? "unknown";
    case DeclarationKind.Alias: {
      const node = statement as TypeAliasNode;
      return new Alias(name.id, AliasStyle.Statement, node.value, scope.child(node), node.typeParameters);
    }
    case DeclarationKind.TypeParameter:
      return typeVarFromParameter(declaration.detail as TypeParameterNode, scope);
    case DeclarationKind.Variable:
      return meaningOfVariable(declaration) ?? declaration;
    default:
      return declaration;
  }
}

function specialMeaning(declaration: Declaration): Meaning {
  const { scope, name, kind } = declaration;
  const { location } = scope.module;
  if (scope.kind !== ScopeKind.Module || !location.isStub || kind === DeclarationKind.Import) return null;
  if (location.name === "dataclasses") return name.id === "InitVar" ? "InitVar" : null;
  if (location.name === "mypy_extensions") return name.id === "TypedDict" ? "TypedDict" : null;
  if (location.name !== "typing" && location.name !== "typing_extensions") return features.meaningInStub(declaration);
  const aliased = classAliases.get(name.id);
  return aliased === undefined ? (specialForms.find((form) => form === name.id) ?? null) : stdClass(aliased);
}

function meaningOfVariable(declaration: Declaration): Meaning {
  const { value, annotation, scope, name, symbol } = declaration;
  if (value === null) return null;
  if (annotation !== null) {
    const head = deferredMeaningOf(unquote(annotation, scope) ?? annotation, scope);
    if (head === "TypeAlias") {
      const named = meaningOf(value, scope);
      return named instanceof ClassInfo ? named : new Alias(name.id, AliasStyle.Explicit, value, scope, null);
    }
    if (head !== "Final") return null;
  }
  const rivals = symbol.declarations.filter(
    (other) => other !== declaration && (declaration.isInHandler || !other.isInHandler),
  );
  const isAssignedAgain = rivals.some((other) => other.kind === DeclarationKind.Variable);
  if (value.kind === Syntax.Call) {
    const made = madeByCall(value, scope, name.id);
    return isAssignedAgain && !(made instanceof TypeVar) ? null : made;
  }
  if (isAssignedAgain || symbol.scope !== scope) return null;
  if (value.kind === Syntax.Name || value.kind === Syntax.Attribute) {
    const named = meaningOf(value, scope);
    if (named instanceof Declaration) return named.kind === DeclarationKind.Function ? named : null;
    return named;
  }
  return spellsType(value, scope) ? new Alias(name.id, AliasStyle.Implicit, value, scope, null) : null;
}

/** Judges by the heads alone, since the arguments may name the alias itself. */
function spellsType(node: Expression, scope: Scope): boolean {
  if (node.kind === Syntax.Constant) return node.value === "None";
  if (node.kind === Syntax.Binary) {
    if (node.operator !== "|") return false;
    return [node.left, node.right].every((side) => side.kind === Syntax.String || spellsType(side, scope));
  }
  const head = meaningOf(node.kind === Syntax.Subscript ? node.object : node, scope);
  if (head === null || head instanceof Declaration || head instanceof SourceModule) return false;
  if (node.kind !== Syntax.Subscript) return true;
  return head instanceof ClassInfo ? looksGeneric(head) : head !== "unknown";
}

function looksGeneric({ node, fullName }: ClassInfo): boolean {
  if (node === null || fullName === Known.Type) return true;
  return node.typeParameters.length > 0 || node.args.some((argument) => argument.value.kind === Syntax.Subscript);
}

const made = new Memo<CallNode, Meaning>();

/** The type variable, alias or class that a call such as `TypeVar("T")` creates, or null for any other call. */
export function madeByCall(node: CallNode, scope: Scope, variable: string | null = null): Meaning {
  const named = meaningOf(node.callee, scope);
  if (named === null || named === "unknown") return null;
  return made.getOrCreate(node, () => {
    // Read again, so that what is made is forgotten with it.
    const callee = meaningOf(node.callee, scope);
    const first = node.args[0]?.value;
    const name = first?.kind === Syntax.String ? first.value : (variable ?? "?");
    const fullName = fullNameOf(callee);
    if (fullName === Known.TypeAliasType) return aliasFromCall(name, node, scope);
    const maker = features.makers.get(fullName);
    if (maker) return maker.define(node, scope, callee instanceof ClassInfo ? callee : null);
    return typeVarFromCall(fullName, name, node, scope);
  });
}

const quotedTypes = new WeakMap<StringNode, Expression | null>();

/** The expression inside a forward reference. Null if the node is no string, or does not parse. */
export function unquote(node: Expression, scope: Scope): Expression | null {
  if (node.kind !== Syntax.String || node.isBytes) return null;
  let parsed = quotedTypes.get(node);
  if (parsed === undefined) {
    parsed = parseTypeString(scope.module.parsed.text, node);
    quotedTypes.set(node, parsed);
  }
  return parsed;
}

/** The declaration that speaks for a name. An import that fails gives way to its fallback. */
export function chooseDeclaration(all: readonly Declaration[]): Declaration {
  if (all.length === 1) return all[0];
  // A faster twin from a compiled module leaves the class that it replaces to describe it.
  if (all[0].kind === DeclarationKind.Class && all.slice(1).every(isUnreadableImport)) return all[0];
  // A module that can run as a script may import its own definitions, which adds nothing to them.
  const others = all.filter((one) => one.kind !== DeclarationKind.Import || importTarget(one) !== one.symbol);
  const declarations = others.length > 0 ? others : all;
  const isUnresolved = (declaration: Declaration) =>
    declaration.kind === DeclarationKind.Import && importTarget(declaration) === null;
  const isFallbackUsed = declarations.every((declaration) => declaration.isInHandler || isUnresolved(declaration));
  return isFallbackUsed ? lastDefinition(declarations) : preferredDeclaration(declarations);
}

function isUnreadableImport(declaration: Declaration): boolean {
  return declaration.kind === DeclarationKind.Import && importTarget(declaration) === "unknown";
}
