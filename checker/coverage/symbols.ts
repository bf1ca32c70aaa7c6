/** The symbols that coverage counts: every slot outside function bodies. */

import type { NameSymbol, Scope, SourceModule } from "../binding/scopes.ts";
import { qualifiedName } from "../declarations/meanings.ts";
import { Memo } from "../program/memo.ts";
import { LineIndex } from "../syntax/text/lines.ts";
import type { Span } from "../syntax/tree/tree.ts";
import type { Chain } from "./completeness.ts";
import { isAny } from "./gaps.ts";
import type { Slot } from "./slots.ts";
import { classDefinedBy, slotsOf, symbolsIn } from "./slots.ts";

export interface SymbolCoverage {
  /** The dotted name by which it is imported. A parameter and a return have their function's. */
  readonly name: string;
  /** The same within the file at `path`. */
  readonly localName: string;
  readonly kind: Slot["kind"] | "class" | "re-export";
  readonly parameter: string | null;
  readonly path: string;
  readonly line: number;
  /** Null if it is complete. Otherwise the last step is the cause. */
  readonly chain: Chain | null;
}

const lineIndexes = new Memo<SourceModule, LineIndex>();

export function placeOfSymbol(symbol: NameSymbol, node: Span): Pick<SymbolCoverage, "path" | "line" | "localName"> {
  const { module } = symbol.scope;
  const { line } = lineIndexes.getOrCreate(module, () => new LineIndex(module.parsed.text)).position(node.start);
  const localName = qualifiedName(symbol.scope, symbol.name).slice(module.location.name.length + 1);
  return { path: module.location.path, line, localName };
}

export function describeSlot(symbol: NameSymbol, name: string, slot: Slot, chain: Chain | null): SymbolCoverage {
  const parameter = slot.kind === "parameter" ? slot.name.id : null;
  return { ...placeOfSymbol(symbol, slot.name), name, kind: slot.kind, parameter, chain };
}

/** Writing `Any` gets code past a check as surely as writing nothing, so it does not count as typed. */
function gapOutsideInterface({ gap, type, subject }: Slot): Chain | null {
  return gap ? [gap] : type && isAny(type) ? [`${subject} is "Any"`] : null;
}

export function allSymbols(scope: Scope, prefix = scope.module.location.name): SymbolCoverage[] {
  return symbolsIn(scope).flatMap((symbol) => {
    const name = `${prefix}.${symbol.name}`;
    const inner = classDefinedBy(symbol)?.scope;
    return inner
      ? allSymbols(inner, name)
      : slotsOf(symbol).map((slot) => describeSlot(symbol, name, slot, gapOutsideInterface(slot)));
  });
}
