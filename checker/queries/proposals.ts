/** The things that can be written at a place, before they are matched with what has been typed. */

import { NameSymbol, type Scope, ScopeKind, SourceModule } from "../binding/scopes.ts";
import { typedDictBase } from "../declarations/class-headers.ts";
import { findExport, findGlobal, importSource } from "../declarations/imports.ts";
import { exportType } from "../declarations/symbols.ts";
import { readMember } from "../members/attributes.ts";
import { isDunder, isPrivateName } from "../members/members.ts";
import { program } from "../program/program.ts";
import { typedDictItems } from "../program/typed-dict-shapes.ts";
import { features } from "../program/wiring.ts";
import { moduleMemberNames } from "../rules/suggestions/index.ts";
import { KEYWORDS } from "../syntax/tokens/tokens.ts";
import { dottedName } from "../syntax/tree/forms.ts";
import type { AttributeNode, CallNode, ImportFromNode, ImportNode, NameNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { concrete, nominal, stringValue } from "../types/nominal.ts";
import { printType } from "../types/print.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { membersOf, withoutNone } from "../types/unions.ts";
import { docstringOf } from "./definitions.ts";
import { expectedTypeAt, parameterFor } from "./expectations.ts";
import type { Importable } from "./importable.ts";
import type { Inspection } from "./inspection.ts";
import type { SymbolRole } from "./labels.ts";
import { describeName, roleOf } from "./labels.ts";
import type { Place } from "./places.ts";
import type { Referent } from "./referents.ts";
import { calledSignatures, keyedDicts, originOf, receiverNamespaces } from "./referents.ts";

/** What is most likely to be wanted comes first. */
export enum Relevance {
  Expected,
  Local,
  Global,
  Builtin,
  Private,
  Special,
  Imported,
}

export interface Proposal {
  readonly text: string;
  readonly role: SymbolRole | "keyword" | "value";
  readonly relevance: Relevance;
  /** For a name that needs an import. */
  readonly importable?: Importable;
  /** Evaluated only for the one that a user looks at. */
  readonly explain?: () => { readonly heading: string; readonly docstring: string | null };
}

export function proposeName(
  name: string,
  referent: Referent,
  relevance: Relevance,
  receiver: Type | null = null,
): Proposal {
  const origin = originOf(referent);
  const explain = () => {
    const type = (receiver && readMember(receiver, name)) ?? exportType(origin);
    return { heading: describeName(name, origin, type), docstring: docstringOf(origin) };
  };
  const rank = isDunder(name) ? Relevance.Special : name.startsWith("_") ? Relevance.Private : relevance;
  return { text: name, role: roleOf(origin), relevance: rank, explain };
}

function proposeModules(names: readonly string[]): Proposal[] {
  return names.map((text) => ({
    text,
    role: "module",
    relevance: text.startsWith("_") ? Relevance.Private : Relevance.Global,
  }));
}

/** A submodule is not opened just to be listed. */
function moduleMembers(module: SourceModule): Proposal[] {
  return moduleMemberNames(module).flatMap((name) => {
    const found = findExport(module, name);
    if (!(found instanceof NameSymbol)) return proposeModules([name]);
    return module.isStub && isPrivateName(name) ? [] : proposeName(name, found, Relevance.Local);
  });
}

function classMembers(order: readonly ClassInfo[], receiver: Type | null): Proposal[] {
  // The keys of a TypedDict are no attributes.
  const classes = order.flatMap((cls) => (cls.has(ClassFlag.TypedDict) && cls !== typedDictBase().cls ? [] : cls));
  const symbols = classes.flatMap(({ scope }) =>
    scope ? [...scope.symbols.values(), ...scope.instanceSymbols.values()] : [],
  );
  return symbols.map((symbol) => proposeName(symbol.name, symbol, Relevance.Local, receiver));
}

export function proposeMembers(place: Place<AttributeNode>, inspection: Inspection): Proposal[] {
  const receiver = withoutNone(inspection.typeOf(place.node.object, place.scope));
  return receiverNamespaces(place, inspection).flatMap((namespace) =>
    namespace instanceof SourceModule ? moduleMembers(namespace) : classMembers(namespace, receiver),
  );
}

function submodules(parts: readonly NameNode[], name: NameNode, level: number, importer: SourceModule): Proposal[] {
  const { resolver } = program;
  const before = dottedName(parts.slice(0, parts.indexOf(name)));
  if (level === 0 && before === "") return proposeModules([...resolver.listModules(null), ...resolver.listInstalled()]);
  const parent = resolver.resolve(before, level, importer.location);
  return parent ? proposeModules(resolver.listModules(parent)) : [];
}

export function proposeImports(
  name: NameNode,
  statement: ImportNode | ImportFromNode,
  importer: SourceModule,
): Proposal[] {
  if (statement.kind === Syntax.Import) {
    const imported = statement.modules.find(({ parts }) => parts.includes(name));
    return imported ? submodules(imported.parts, name, 0, importer) : [];
  }
  if (statement.parts.includes(name)) return submodules(statement.parts, name, statement.level, importer);
  const source = statement.names.some((imported) => imported.name === name) ? importSource(statement, importer) : null;
  return source ? moduleMembers(source) : [];
}

export function proposeVisibleNames({ node, scope: innermost }: Place): Proposal[] {
  const proposals: Proposal[] = [];
  for (let scope: Scope | null = innermost; scope !== null; scope = scope.parent) {
    const relevance = scope.kind === ScopeKind.Module ? Relevance.Global : Relevance.Local;
    for (const [name, symbol] of scope.symbols) {
      const isBeingTyped = symbol.declarations.length === 1 && symbol.declarations[0].name === node;
      if (!isBeingTyped && innermost.lookUp(name) === symbol) proposals.push(proposeName(name, symbol, relevance));
    }
  }
  const { module } = innermost;
  const starred = module.scope.starImports ? moduleMemberNames(module) : [];
  for (const name of [...starred, ...program.builtins.scope.symbols.keys()]) {
    const found = findGlobal(module, name);
    if (found instanceof NameSymbol) proposals.push(proposeName(name, found, Relevance.Builtin));
  }
  const keywords = [...KEYWORDS, "match", "case"];
  return [...proposals, ...keywords.map((text): Proposal => ({ text, role: "keyword", relevance: Relevance.Builtin }))];
}

/** The keywords that a call has not been given yet. */
export function proposeKeywords(name: NameNode, { node, scope }: Place<CallNode>, inspection: Inspection): Proposal[] {
  const others = node.args.filter((argument) => argument.value !== name && argument.name !== name);
  const hasEqualsSign = node.args.some((argument) => argument.name === name);
  return calledSignatures(inspection.typeOf(node.callee, scope)).flatMap((signature) => {
    const given = others.map((argument, position) => parameterFor(signature, argument.name?.id ?? null, position));
    const left = signature.parameters.filter((it) => signature.layout.byKeyword(it.name) && !given.includes(it));
    return left.map(
      ({ name: keyword, type }): Proposal => ({
        text: hasEqualsSign ? keyword : `${keyword}=`,
        role: "parameter",
        relevance: Relevance.Expected,
        explain: () => ({ heading: `(parameter) ${keyword}: ${printType(type)}`, docstring: null }),
      }),
    );
  });
}

/** The keys of a TypedDict, or else the literal strings that are expected. A display's own keys are left out. */
export function expectedStrings(place: Place, inspection: Inspection): string[] {
  const holder = place.parent?.node;
  const others = holder?.kind === Syntax.Dict ? holder.entries.filter(({ key }) => key !== place.node) : [];
  const given = others.flatMap(({ key }) => (key?.kind === Syntax.String ? key.value : []));
  const keys = keyedDicts(place, inspection).flatMap((dict) => [...typedDictItems(dict).keys()]);
  if (keys.length > 0) return keys.filter((key) => !given.includes(key));
  const expected = expectedTypeAt(place, inspection);
  return expected ? membersOf(concrete(expected)).flatMap((member) => stringValue(member) ?? []) : [];
}

/** Literal numbers, and the members of an enum whose name is in sight. */
export function expectedConstants(place: Place, inspection: Inspection): string[] {
  const expected = expectedTypeAt(place, inspection);
  return (expected ? membersOf(expected) : []).flatMap((member) => {
    const cls = nominal(member)?.cls;
    const literals = member.kind === Kind.Literal ? [member] : ((cls && features.instancesOf(cls)) ?? []);
    if (cls?.known === Known.Int) return literals.map(({ value }) => String(value));
    return cls?.has(ClassFlag.Enum) && place.scope.lookUp(cls.name)
      ? literals.map(({ value }) => `${cls.name}.${value}`)
      : [];
  });
}
