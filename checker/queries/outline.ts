/** The definitions of a module, from its scopes alone. */

import { type Declaration, type NameSymbol, type Scope, ScopeKind } from "../binding/scopes.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { SymbolRole } from "./labels.ts";
import { roleOf } from "./labels.ts";
import { extentOf } from "./places.ts";
import type { FileRegion } from "./positions.ts";
import { regionIn } from "./positions.ts";
import { isImport } from "./referents.ts";

export interface OutlineItem {
  readonly name: string;
  readonly role: SymbolRole;
  /** The whole definition, and its name. */
  readonly extent: FileRegion;
  readonly region: FileRegion;
  readonly children: readonly OutlineItem[];
}

export function outlineItemOf(
  { name, statement, scope, symbol, isVariable }: Declaration,
  children: readonly OutlineItem[] = [],
): OutlineItem {
  const isCompound = isVariable && statement?.kind !== Syntax.Assign && statement?.kind !== Syntax.AnnotatedAssign;
  const extent = regionIn(scope.module, statement && !isCompound ? extentOf(statement) : name);
  return { name: name.id, role: roleOf(symbol), extent, region: regionIn(scope.module, name), children };
}

/** Each `def` and `class` of a name, or else its first assignment. A function's variables are left out. */
function listedDeclarations(symbol: NameSymbol): Declaration[] {
  const own = symbol.declarations.filter((declaration) => !isImport(declaration));
  const definitions = own.filter(({ isVariable }) => !isVariable);
  if (definitions.length > 0 || symbol.scope.kind === ScopeKind.Function) return definitions;
  return own.slice(0, 1);
}

/** Without `entersFunctions`, no function's body need be parsed. */
export function outlineOf(scope: Scope, options: { readonly entersFunctions: boolean }): OutlineItem[] {
  const assigned = scope.kind === ScopeKind.Class && options.entersFunctions ? [...scope.instanceSymbols.values()] : [];
  const symbols = [...scope.symbols.values(), ...assigned.filter(({ name }) => !scope.symbols.has(name))];
  const declarations = symbols
    .flatMap(listedDeclarations)
    .sort((first, second) => first.name.start - second.name.start);
  return declarations.map((declaration) => {
    const { statement, isVariable } = declaration;
    const isEntered =
      statement?.kind === Syntax.Class || (statement?.kind === Syntax.Function && options.entersFunctions);
    return outlineItemOf(
      declaration,
      isEntered && !isVariable ? outlineOf(declaration.scope.child(statement), options) : [],
    );
  });
}
