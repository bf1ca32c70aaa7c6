/**
 * The *referents* of a name are the symbols or modules that it stands for. An attribute of a union has several:
 *
 *     pet.speak()    # Cat.speak and Dog.speak
 */

import { type Declaration, DeclarationKind, NameSymbol, ScopeKind, SourceModule } from "../binding/scopes.ts";
import { asCallable } from "../calls/constructors.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { declaredTypes } from "../declarations/functions.ts";
import type { Export } from "../declarations/imports.ts";
import { findGlobal, findModuleAttribute, importSource, importTarget, open } from "../declarations/imports.ts";
import { chooseDeclaration } from "../declarations/meanings.ts";
import { isSuperCall } from "../expressions/super.ts";
import { Context } from "../program/context.ts";
import { program } from "../program/program.ts";
import { isTypedDict } from "../program/typed-dict-shapes.ts";
import { dottedName } from "../syntax/tree/forms.ts";
import type { AttributeNode, CallNode, NameNode, StringNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import { concrete, nominal } from "../types/nominal.ts";
import { isCallable, type Signature, signaturesOf } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { type Instance, Kind, unknownType } from "../types/types.ts";
import { isNone, membersOf, withoutNone } from "../types/unions.ts";
import { expectedTypeAt } from "./expectations.ts";
import type { Inspection } from "./inspection.ts";
import type { Place } from "./places.ts";
import { isOfKind, lineageOf } from "./places.ts";

export type Referent = NameSymbol | SourceModule;

/** Where attributes are looked up: a module, or classes in their order. */
export type Namespace = SourceModule | readonly ClassInfo[];

function present(found: Export | null | undefined): Referent[] {
  return found && found !== "unknown" ? [found] : [];
}

export function ownSymbol({ scope }: ClassInfo, name: string): NameSymbol | undefined {
  return scope?.symbols.get(name) ?? scope?.instanceSymbols.get(name);
}

/** An ancestor that declares an attribute speaks for a class that only assigns it. */
export function memberSymbol(order: readonly ClassInfo[], name: string): NameSymbol | undefined {
  const symbols = order.flatMap((cls) => ownSymbol(cls, name) ?? []);
  return symbols.find((symbol) => symbol.annotated !== null || symbol.scope.symbols.has(name)) ?? symbols[0];
}

export function namespacesOf(type: Type): Namespace[] {
  return membersOf(concrete(type)).flatMap((member): Namespace[] => {
    if (member.kind === Kind.Module) return [member.module];
    const order = nominal(member)?.cls.header.mro;
    const own = member.kind === Kind.ClassObject ? nominal(member.instance)?.cls.header.mro : undefined;
    if (own) return [[...own, ...(order ?? [])]];
    return order ? [order] : [];
  });
}

export function receiverNamespaces({ node, scope }: Place<AttributeNode>, inspection: Inspection): Namespace[] {
  const enclosing = scope.enclosing(ScopeKind.Class);
  if (enclosing && isSuperCall(new Context(scope), node.object)) return [classOfScope(enclosing).header.mro.slice(1)];
  const type = inspection.typeOf(node.object, scope);
  return namespacesOf(isNone(type) ? type : withoutNone(type));
}

export function lookUpIn(namespaces: readonly Namespace[], name: string): Referent[] {
  const found = namespaces.flatMap((namespace) =>
    present(namespace instanceof SourceModule ? findModuleAttribute(namespace, name) : memberSymbol(namespace, name)),
  );
  return [...new Set(found)];
}

/** The signatures that a call of a value may use. */
export function calledSignatures(callee: Type): Signature[] {
  const callables = membersOf(withoutNone(callee)).flatMap((member) => membersOf(asCallable(member) ?? unknownType));
  return callables.filter(isCallable).flatMap(signaturesOf);
}

/** A keyword of a constructor that no `def` declares names a field. */
function keywordReferents(name: string, { node, scope }: Place<CallNode>, inspection: Inspection): Referent[] {
  const callee = inspection.typeOf(node.callee, scope);
  const signatures = calledSignatures(callee).filter(({ layout }) => layout.byKeyword(name));
  const parameters = signatures.flatMap(({ definition }) => present(definition?.scope.symbols.get(name)));
  if (parameters.length > 0 || signatures.length === 0) return [...new Set(parameters)];
  const unpacked = signatures.flatMap(
    ({ definition }) => (definition && declaredTypes(definition).parameters.at(-1)) ?? [],
  );
  const owners = callee.kind === Kind.ClassObject ? [callee] : unpacked.map(({ type }) => type);
  return lookUpIn(owners.flatMap(namespacesOf), name);
}

function importedModule(parts: readonly NameNode[], name: NameNode, level: number, importer: SourceModule): Referent[] {
  const dotted = dottedName(parts.slice(0, parts.indexOf(name) + 1));
  return present(open(program.resolver.resolve(dotted, level, importer.location)));
}

/** In `date: date`, and in `name = name`, the second name is not yet the class's own. */
function visibleSymbol({ node, scope, isType }: Place<NameNode>): NameSymbol | null {
  const symbol = scope.lookUp(node.id);
  if (symbol?.scope.kind !== ScopeKind.Class || scope.declarationAt(node)) return symbol;
  const isBound = symbol.declarations.some(({ statement, kind }) => {
    if (isType) return kind === DeclarationKind.Class || kind === DeclarationKind.Alias;
    return statement === null || statement.end <= node.start;
  });
  if (isBound) return symbol;
  return (
    symbol.scope.lookUpOutside(node.id) ?? (findGlobal(scope.module, node.id) instanceof NameSymbol ? null : symbol)
  );
}

function nameReferents(place: Place<NameNode>, inspection: Inspection): Referent[] {
  const { node, scope, parent } = place;
  const { module } = scope;
  if (isOfKind(parent, Syntax.Attribute) && parent.node.name === node) {
    return lookUpIn(receiverNamespaces(parent, inspection), node.id);
  }
  if (isOfKind(parent, Syntax.Call) && parent.node.args.some(({ name }) => name === node)) {
    return keywordReferents(node.id, parent, inspection);
  }
  if (isOfKind(parent, Syntax.ClassPattern) && parent.node.className !== node) {
    return lookUpIn(namespacesOf(inspection.typeOf(parent.node.className, scope)), node.id);
  }
  if (isOfKind(parent, Syntax.Import)) {
    const imported = parent.node.modules.find(({ parts }) => parts.includes(node));
    if (imported) return importedModule(imported.parts, node, 0, module);
  }
  if (isOfKind(parent, Syntax.ImportFrom)) {
    const { parts, level, names } = parent.node;
    if (parts.includes(node)) return importedModule(parts, node, level, module);
    const source = importSource(parent.node, module);
    if (names.some(({ name, alias }) => name === node && alias !== null))
      return source ? lookUpIn([source], node.id) : [];
  }
  return present(visibleSymbol(place) ?? findGlobal(module, node.id));
}

const KEYED_METHODS = ["get", "pop", "setdefault"];

/** The TypedDicts that an expression is a key of: in a subscript, a display, a test with `in` or a call of `get`. */
export function keyedDicts({ node, scope, parent }: Place, inspection: Inspection): Instance[] {
  const holder = parent?.node;
  const dicts = (type: Type | null) => (type ? membersOf(concrete(type)).filter(isTypedDict) : []);
  if (holder?.kind === Syntax.Subscript && holder.index === node) return dicts(inspection.typeOf(holder.object, scope));
  if (holder?.kind === Syntax.Compare && holder.operands[0] === node && holder.operators[0].endsWith("in")) {
    return dicts(inspection.typeOf(holder.operands[1], scope));
  }
  if (holder?.kind === Syntax.Call && holder.args[0]?.value === node && holder.callee.kind === Syntax.Attribute) {
    return KEYED_METHODS.includes(holder.callee.name.id) ? dicts(inspection.typeOf(holder.callee.object, scope)) : [];
  }
  // A display whose first key has no value yet looks like a set.
  const isKey =
    holder?.kind === Syntax.Set || (holder?.kind === Syntax.Dict && holder.entries.some(({ key }) => key === node));
  return parent && isKey ? dicts(expectedTypeAt(parent, inspection)) : [];
}

/** A string names something in `__all__` and `__slots__`, and as the key of a TypedDict. */
function stringReferents(place: Place<StringNode>, inspection: Inspection): Referent[] {
  const { node, scope } = place;
  const statements = lineageOf(place).map((outer) => outer.node);
  if (scope.exportStatements?.some((statement) => statements.includes(statement))) {
    return lookUpIn([scope.module], node.value);
  }
  const slots = scope.kind === ScopeKind.Class ? scope.symbols.get("__slots__")?.declarations[0].value : null;
  if (slots && statements.includes(slots)) return present(ownSymbol(classOfScope(scope), node.value));
  return lookUpIn(keyedDicts(place, inspection).flatMap(namespacesOf), node.value);
}

/** An imported name is its own referent; `originOf` leads on from it. */
export function referentsOf(place: Place, inspection: Inspection): Referent[] {
  if (isOfKind(place, Syntax.Name)) return nameReferents(place, inspection);
  return isOfKind(place, Syntax.String) ? stringReferents(place, inspection) : [];
}

export function isImport({ kind }: Declaration): boolean {
  return kind === DeclarationKind.Import || kind === DeclarationKind.Module;
}

/** A referent, and each that it imports in turn, as far as `follows` allows. */
export function importChain(start: Referent, follows: (declaration: Declaration) => boolean = () => true): Referent[] {
  const chain = new Set([start]);
  for (const referent of chain) {
    const declaration = referent instanceof NameSymbol ? chooseDeclaration(referent.declarations) : null;
    if (!declaration || !isImport(declaration) || !follows(declaration)) break;
    for (const target of present(importTarget(declaration))) chain.add(target);
  }
  return [...chain];
}

/** What a referent is once imports are followed. */
export function originOf(referent: Referent): Referent {
  return importChain(referent).at(-1) ?? referent;
}
