/** Reading a name: what the flow knows of it, or else what its declarations say. */
import { DeclarationKind, type NameSymbol, ScopeKind } from "../binding/scopes.ts";
import { symbolType } from "../declarations/symbols.ts";
import {
  globalType,
  hiddenType,
  mayBeBoundElsewhere,
  reportUnbound,
  reportUndefined,
} from "../declarations/unbound-names.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { readFact } from "../program/references.ts";
import { checks } from "../program/wiring.ts";
import type { NameNode } from "../syntax/tree/tree.ts";
import { type Type, unknownType } from "../types/types.ts";
import { union } from "../types/unions.ts";
import { grownType } from "./growing-containers.ts";

export function inferName(cx: Context, node: NameNode): Type {
  const type = readName(cx, node);
  if (cx.isChecking) checks.nameRead(cx, node, type);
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
  if (reference && known !== null) return grownType(reference, known);
  if (!isTracked) return typeBeforeBinding(cx, symbol, node) ?? capturedType(cx, symbol) ?? symbolType(symbol);
  const outer = hiddenType(cx, symbol);
  if (outer !== null) return fact === undefined ? outer : union(fact.type, outer);
  if (!mayBeBoundElsewhere(cx, symbol)) reportUnbound(cx, node, { isPossible: fact !== undefined });
  else if (fact === undefined || symbol.isAssignedElsewhere) return symbolType(symbol);
  return fact?.type ?? (symbol.annotated === null ? unknownType : symbolType(symbol));
}

/** Until a class body binds a name, it means what it does outside. */
function typeBeforeBinding(cx: Context, symbol: NameSymbol, node: NameNode): Type | null {
  if (symbol.scope !== cx.scope || cx.scope.kind !== ScopeKind.Class || cx.module.isStub) return null;
  return symbol.declarations[0].name.start > node.start ? hiddenType(cx, symbol) : null;
}

/** A closure sees the narrowing in force where it is defined, provided that nothing assigns the variable later. */
function capturedType(cx: Context, symbol: NameSymbol): Type | null {
  if (symbol.scope.kind !== ScopeKind.Function || symbol.isAssignedElsewhere) return null;
  for (let definition = cx.definition; definition !== null; definition = definition.outer.definition) {
    const { outer, flow, info } = definition;
    const { start } = info.node;
    const isSettled = symbol.declarations.every(
      ({ name, isInLoop, kind }) =>
        name.start < start &&
        (!isInLoop ||
          profile.closuresIgnoreLoops ||
          symbol.declarations.length === 1 ||
          kind !== DeclarationKind.Variable),
    );
    if (!isSettled) return null;
    const reference = outer.references.find(symbol);
    const fact = reference && flow.get(reference.slot);
    if (fact !== undefined) return fact.type;
  }
  return null;
}
