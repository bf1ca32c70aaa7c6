import { enclosingStatements } from "../binding/nesting.ts";
import type { Declaration, NameSymbol, Scope } from "../binding/scopes.ts";
import { ScopeKind } from "../binding/scopes.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { readFact } from "../program/references.ts";
import { checks } from "../program/wiring.ts";
import { type NameNode, Syntax } from "../syntax/tree/tree.ts";
import { classObjectOf } from "../types/construct.ts";
import type { Type } from "../types/types.ts";
import { anyType, unknownType } from "../types/types.ts";
import { strType } from "../types/universe.ts";
import { classOfScope } from "./class-headers.ts";
import { findGlobal } from "./imports.ts";
import { implicitGlobal, isNotebookBuiltin } from "./module-attributes.ts";
import { exportType, symbolType } from "./symbols.ts";

export function globalType(cx: Context, name: string): Type | null {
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
export function hiddenType(cx: Context, { scope, name }: NameSymbol): Type | null {
  if (scope.kind !== ScopeKind.Module && scope.kind !== ScopeKind.Class) return null;
  const outer = scope.kind === ScopeKind.Class ? scope.lookUpOutside(name) : null;
  if (outer === null) return globalType(cx, name);
  const reference = cx.references.find(outer);
  return (reference && readFact(cx, reference)?.type) ?? symbolType(outer);
}

/** A function may assign it, or the read is in code that runs later than it stands. */
export function mayBeBoundElsewhere(cx: Context, symbol: NameSymbol): boolean {
  if (symbol.isAssignedElsewhere) return true;
  for (let scope: Scope | null = cx.scope; scope !== null && scope !== symbol.scope; scope = scope.parent) {
    const isGenerator = scope.node !== null && "form" in scope.node && scope.node.form === "generator";
    if (scope.kind === ScopeKind.Lambda || isGenerator) return true;
  }
  return false;
}

export function reportUnbound(cx: Context, node: NameNode, { isPossible }: { isPossible: boolean }): void {
  if (!isPossible) cx.report(node, Problems.nameUnbound(node.id));
  else if (
    cx.wants("possibly-undefined") &&
    !cx.scope.lookUp(node.id)?.declarations.some((one) => isTrusted(one, node))
  )
    cx.report(node, Problems.possiblyUnbound(node.id));
}

/** Whether only an empty loop or a swallowed exception lets the flow reach a read without passing a declaration. */
function isTrusted(declaration: Declaration, read: NameNode): boolean {
  if (!profile.trustsLoopsAndManagersToBind || declaration.name.start > read.start) return false;
  const passed = enclosingStatements(declaration).filter(({ end }) => end <= read.start);
  const isTarget = declaration.statement?.kind === Syntax.For;
  return (isTarget || passed.length > 0) && passed.every(({ kind }) => kind === Syntax.With);
}

/** Reports a name in an annotation that is evaluated before the name is bound. */
export function checkBound(cx: Context, node: NameNode): void {
  const symbol = cx.scope.lookUp(node.id);
  if (symbol === null || !cx.tracks(symbol) || mayBeBoundElsewhere(cx, symbol)) return;
  const fact = readFact(cx, cx.references.root(symbol, true));
  if (fact === undefined && hiddenType(cx, symbol) === null) reportUnbound(cx, node, { isPossible: false });
}

export function reportUndefined(cx: Context, node: NameNode): Type {
  for (let scope: Scope | null = cx.scope; scope !== null; scope = scope.parent) {
    // Code that runs later may well run only on the platform that defines the name.
    if (scope.deadNames?.has(node.id) && !cx.walked.includes(scope)) return unknownType;
  }
  const diagnostic = cx.report(node, Problems.nameUndefined(node.id));
  if (cx.isChecking) checks.nameMissing(cx, diagnostic, node);
  return unknownType;
}
