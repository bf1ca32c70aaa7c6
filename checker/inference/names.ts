/** Reading a name: what the flow knows of it, or else what its declarations say. */
import { DeclarationKind, type NameSymbol, type Scope, ScopeKind } from "../binding/scopes.ts";
import { reportDeprecatedValue } from "../features/deprecation.ts";
import { readFact } from "../narrowing/references.ts";
import { suggestImport } from "../rules/suggestions/index.ts";
import type { NameNode } from "../syntax/tree.ts";
import { classObjectOf } from "../types/construct.ts";
import { anyType, type Type, unknownType } from "../types/types.ts";
import { union } from "../types/unions.ts";
import { strType } from "../types/universe.ts";
import { classOfScope } from "./class-headers.ts";
import type { Context } from "./context.ts";
import { findGlobal } from "./imports.ts";
import { implicitGlobal, isNotebookBuiltin } from "./module-attributes.ts";
import { exportType, symbolType } from "./symbols.ts";

export function inferName(cx: Context, node: NameNode): Type {
  const type = readName(cx, node);
  if (cx.isChecking) reportDeprecatedValue(cx, node, type);
  return type;
}

function readName(cx: Context, node: NameNode): Type {
  const symbol = cx.scope.lookUp(node.id);
  const isTracked = symbol !== null && cx.tracks(symbol);
  const reference = isTracked ? cx.references.root(symbol, true) : cx.references.find(symbol ?? node.id);
  const fact = reference && readFact(cx, reference);
  const known = fact === undefined || fact.isMaybeUnbound ? null : fact.type;
  if (symbol === null) {
    // Testing an undefined name does not define it.
    const type = globalType(cx, node.id) ?? reportUndefined(cx, node);
    return known ?? type;
  }
  if (known !== null) return known;
  if (!isTracked) return capturedType(cx, symbol) ?? symbolType(symbol);
  const outer = hiddenType(cx, symbol);
  if (outer !== null) return fact === undefined ? outer : union(fact.type, outer);
  if (!mayBeBoundElsewhere(cx, symbol)) reportUnbound(cx, node, fact !== undefined);
  else if (fact === undefined || symbol.isAssignedElsewhere) return symbolType(symbol);
  return fact?.type ?? (symbol.annotated === null ? unknownType : symbolType(symbol));
}

function globalType(cx: Context, name: string): Type | null {
  const found = findGlobal(cx.module, name);
  if (found !== null && found !== "unknown") return exportType(found);
  if (isNotebookBuiltin(cx.module, name)) return anyType;
  if (!name.startsWith("__")) return found && unknownType;
  const classScope = cx.scope.enclosing(ScopeKind.Class);
  if (classScope !== null && name === "__class__") return classObjectOf(classOfScope(classScope).selfType);
  if (classScope !== null && name === "__module__") return strType();
  return implicitGlobal(cx.module, name) ?? (found && unknownType);
}

/** Until a module or class binds a name, the name means what it does further out. */
function hiddenType(cx: Context, { scope, name }: NameSymbol): Type | null {
  if (scope.kind !== ScopeKind.Module && scope.kind !== ScopeKind.Class) return null;
  const outer = scope.kind === ScopeKind.Class ? scope.lookUpOutside(name) : null;
  if (outer === null) return globalType(cx, name);
  const reference = cx.references.find(outer);
  return (reference && readFact(cx, reference)?.type) ?? symbolType(outer);
}

/** A function may assign it, or the read is in code that runs later than it stands. */
function mayBeBoundElsewhere(cx: Context, symbol: NameSymbol): boolean {
  if (symbol.isAssignedElsewhere) return true;
  for (let scope: Scope | null = cx.scope; scope !== null && scope !== symbol.scope; scope = scope.parent) {
    const isGenerator = scope.node !== null && "form" in scope.node && scope.node.form === "generator";
    if (scope.kind === ScopeKind.Lambda || isGenerator) return true;
  }
  return false;
}

function reportUnbound(cx: Context, node: NameNode, isPossible: boolean): void {
  if (isPossible) cx.report("possibly-undefined", node, `"${node.id}" may be unbound here`);
  else cx.report("used-before-def", node, `"${node.id}" is unbound here`);
}

/** Reports a name in an annotation that is evaluated before the name is bound. */
export function checkBound(cx: Context, node: NameNode): void {
  const symbol = cx.scope.lookUp(node.id);
  if (symbol === null || !cx.tracks(symbol) || mayBeBoundElsewhere(cx, symbol)) return;
  const fact = readFact(cx, cx.references.root(symbol, true));
  if (fact === undefined && hiddenType(cx, symbol) === null) reportUnbound(cx, node, false);
}

export function reportUndefined(cx: Context, node: NameNode): Type {
  for (let scope: Scope | null = cx.scope; scope !== null; scope = scope.parent) {
    // Code that runs later may well run only on the platform that defines the name.
    if (scope.deadNames?.has(node.id) && !cx.walked.includes(scope)) return unknownType;
  }
  const diagnostic = cx.report("name-defined", node, `Name "${node.id}" is not defined`);
  if (cx.isChecking) suggestImport(cx, diagnostic, node);
  return unknownType;
}

/** A closure sees the narrowing in force where it is defined, provided that nothing assigns the variable later. */
function capturedType(cx: Context, symbol: NameSymbol): Type | null {
  if (symbol.scope.kind !== ScopeKind.Function || symbol.isAssignedElsewhere) return null;
  for (let definition = cx.definition; definition !== null; definition = definition.outer.definition) {
    const { outer, flow, info } = definition;
    const { start } = info.node;
    const isSettled = symbol.declarations.every(
      ({ name, isInLoop, kind }) =>
        name.start < start && (!isInLoop || symbol.declarations.length === 1 || kind !== DeclarationKind.Variable),
    );
    if (!isSettled) return null;
    const reference = outer.references.find(symbol);
    const fact = reference && flow.get(reference.slot);
    if (fact !== undefined) return fact.type;
  }
  return null;
}
