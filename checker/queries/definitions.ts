/** Where a referent is written, and its docstring. A stub gives way to the code that it describes. */

import {
  type Declaration,
  DeclarationKind,
  NameSymbol,
  type Scope,
  ScopeKind,
  SourceModule,
} from "../binding/scopes.ts";
import { classOf, classOfScope } from "../declarations/class-headers.ts";
import { infoOfDeclaration } from "../declarations/decorators.ts";
import { chooseDeclaration } from "../declarations/meanings.ts";
import { declarationType, exportType } from "../declarations/symbols.ts";
import { program } from "../program/program.ts";
import type { NameNode, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { nominal, widen } from "../types/nominal.ts";
import { FunctionFlag, isCallable, signaturesOf } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { isNone, membersOf, unionOf, withoutNone } from "../types/unions.ts";
import { Inspection } from "./inspection.ts";
import type { Place } from "./places.ts";
import { isOfKind, valuePlaceOf } from "./places.ts";
import type { FileRegion } from "./positions.ts";
import { regionIn } from "./positions.ts";
import type { Referent } from "./referents.ts";
import { isImport, lookUpIn, memberSymbol, originOf, ownSymbol, referentsOf } from "./referents.ts";

/** How many stubs may pass a name on before its code is reached. */
const MAX_STUB_HOPS = 4;

/** The names of the definitions from the module down to a symbol. */
export function pathOfSymbol({ scope, name }: NameSymbol): string[] {
  const names = [name];
  for (let outer: Scope | null = scope; outer?.node && "name" in outer.node; outer = outer.outer) {
    names.unshift(outer.node.name.id);
  }
  return names;
}

export function moduleOf(referent: Referent): SourceModule {
  return referent instanceof SourceModule ? referent : referent.scope.module;
}

function innerSymbol(owner: Referent, name: string): Referent | undefined {
  if (owner instanceof SourceModule) return lookUpIn([owner], name).map(originOf)[0];
  const { statement, scope } = declarationOf(owner);
  if (statement?.kind === Syntax.Function) return scope.child(statement).symbols.get(name);
  return statement?.kind === Syntax.Class ? memberSymbol(classOf(statement, scope).header.mro, name) : undefined;
}

/** The same definition in the code behind a stub, or else the referent itself. */
export function implementationOf(referent: Referent, hops = 0): Referent {
  const location = hops < MAX_STUB_HOPS ? program.resolver.implementationOf(moduleOf(referent).location) : null;
  if (location === null) return referent;
  let found: Referent | undefined = program.load(location);
  for (const name of referent instanceof NameSymbol ? pathOfSymbol(referent) : []) found &&= innerSymbol(found, name);
  if (!found || (found instanceof NameSymbol && isImport(declarationOf(found)))) return referent;
  const further = found === referent ? found : implementationOf(found, hops + 1);
  return moduleOf(further).isStub ? referent : further;
}

/** A variable's annotation or first assignment, a property's getter, or the implementation of overloads. */
export function declarationOf(symbol: NameSymbol): Declaration {
  const chosen = chooseDeclaration(symbol.declarations);
  const [first] = symbol.declarations;
  if (chosen.isVariable) return symbol.declarations.find(({ annotation }) => annotation) ?? first;
  if (first.kind !== DeclarationKind.Function || chosen.kind !== DeclarationKind.Function) return chosen;
  return infoOfDeclaration(first).has(FunctionFlag.Property) || first.scope.module.isStub ? first : chosen;
}

function regionsOf(referents: readonly Referent[]): FileRegion[] {
  return [...new Set(referents.map((referent) => implementationOf(referent)))].flatMap((referent) => {
    if (referent instanceof NameSymbol) return regionIn(referent.scope.module, declarationOf(referent).name);
    return referent.location.hasSource ? regionIn(referent, { start: 0, end: 0 }) : [];
  });
}

export function findDefinitions(place: Place): FileRegion[] {
  return regionsOf(referentsOf(place, new Inspection([place])).map(originOf));
}

function definersOf(type: Type): Referent[] {
  if (type.kind === Kind.Module) return [type.module];
  const cls = nominal(type.kind === Kind.ClassObject ? type.instance : type)?.cls;
  if (cls?.has(ClassFlag.Intersection)) return cls.header.bases.flatMap(definersOf);
  const definition = isCallable(type) ? signaturesOf(type)[0].definition : null;
  const holder = definition?.scope.outer ?? cls?.scope?.outer ?? cls?.module.scope;
  const symbol = holder?.symbols.get(definition?.name ?? cls?.name ?? "");
  return symbol ? [symbol] : [];
}

export function findTypeDefinitions(place: Place): FileRegion[] {
  if (!isOfKind(place, Syntax.Name)) return [];
  const inspection = new Inspection([place]);
  const type = typeOfName(place, referentsOf(place, inspection), inspection);
  return regionsOf(membersOf(isNone(type) ? type : withoutNone(type)).flatMap(definersOf));
}

/** The type that a name has where it stands. */
export function typeOfName(place: Place<NameNode>, referents: readonly Referent[], inspection: Inspection): Type {
  const { node, scope, parent } = place;
  const value = valuePlaceOf(place).node;
  if (value.kind === Syntax.Attribute) return inspection.typeOf(value, scope);
  const declaration = scope.declarationAt(node);
  if (declaration) {
    const isInferred = declaration.kind === DeclarationKind.Variable && declaration.annotation === null;
    return widen((isInferred && inspection.assignedType(node)) || declarationType(declaration));
  }
  const isKeyword =
    isOfKind(parent, Syntax.Call) && parent.node.callee !== node && parent.node.args.some(({ name }) => name === node);
  const isRead =
    !isKeyword &&
    !place.isType &&
    ![Syntax.Import, Syntax.ImportFrom, Syntax.ClassPattern].some((kind) => isOfKind(parent, kind));
  return isRead ? inspection.typeOf(node, scope) : unionOf(referents.map(exportType));
}

/** As `inspect.cleandoc` gives it. */
function docstringIn(statement: Statement | undefined): string | null {
  if (statement?.kind !== Syntax.ExpressionStatement || statement.value.kind !== Syntax.String) return null;
  const [first, ...rest] = statement.value.value.split(/\r\n?|\n/);
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [first, ...rest.map((line) => line.slice(margin).trimEnd())].join("\n").trim() || null;
}

function ownDocstring(referent: Referent): string | null {
  if (referent instanceof SourceModule) return docstringIn(referent.parsed.statements[0]);
  const found = referent.declarations.map(({ statement, scope }) => {
    if (statement?.kind === Syntax.Function || statement?.kind === Syntax.Class)
      return docstringIn(statement.body.statements[0]);
    // A string right after an assignment documents it.
    const index = statement && !("body" in statement) ? scope.statements.indexOf(statement) : -1;
    return index < 0 ? null : docstringIn(scope.statements[index + 1]);
  });
  return found.find(Boolean) ?? null;
}

/** A method without a docstring has that of the method that it overrides. */
export function docstringOf(referent: Referent): string | null {
  const isMember = referent instanceof NameSymbol && referent.scope.kind === ScopeKind.Class;
  const ancestors = isMember ? classOfScope(referent.scope).header.mro.slice(1, -1) : [];
  const inherited = ancestors.flatMap((cls) => (isMember && ownSymbol(cls, referent.name)) || []);
  for (const candidate of [referent, ...inherited]) {
    const text = ownDocstring(candidate) ?? ownDocstring(implementationOf(candidate));
    if (text !== null) return text;
  }
  return null;
}
