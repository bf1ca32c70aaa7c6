import type { SymbolCoverage } from "../../checker/index.ts";
import type { Pass } from "../baseline/pairing.ts";
import { keyOf, pairOff } from "../baseline/pairing.ts";
import { renamedDefinitions, unifier } from "../baseline/renamed-names.ts";
import type { Versions } from "../baseline/versions.ts";
import { LineMap } from "../changes/line-map.ts";

/** The base's symbol for each of the head's, through renamed files, definitions, parameters and variables. */
export function matchSymbols(
  before: readonly SymbolCoverage[],
  after: readonly SymbolCoverage[],
  { base, head, changed, renames }: Versions,
): Map<SymbolCoverage, SymbolCoverage> {
  const diffs = new Map<string, LineMap>();
  const renamed = [...changed].flatMap((from) => {
    const to = renames.get(from) ?? from;
    const [old, fresh] = [base.linesOf(from), head.linesOf(to)];
    if (!old || !fresh) return [];
    const diff = new LineMap(old, fresh);
    diffs.set(to, diff);
    return renamedDefinitions(base.mapOf(from), head.mapOf(to), diff);
  });
  const unify = unifier(renamed);

  type Key = (symbol: SymbolCoverage, path: string, place: number | undefined) => string | null;
  const pass = (key: Key): Pass<SymbolCoverage, SymbolCoverage> => ({
    oldKey(symbol) {
      const path = renames.get(symbol.path) ?? symbol.path;
      return key(symbol, path, diffs.get(path)?.oldPlaces[symbol.line]);
    },
    newKey: (symbol) => key(symbol, symbol.path, diffs.get(symbol.path)?.newPlaces[symbol.line]),
  });
  const ownerOf = ({ kind, localName }: SymbolCoverage) =>
    unify(kind === "variable" ? localName.replace(/\.?[^.]*$/, "") : localName);
  return pairOff(new Set(before), new Set(after), [
    pass((it, path) => keyOf(path, it.localName, it.kind, it.parameter)),
    pass((it, path) => keyOf(path, unify(it.localName), it.kind, it.parameter)),
    // Moved to another file.
    pass((it) => (changed.has(it.path) ? keyOf(unify(it.localName), it.kind, it.parameter) : null)),
    // A parameter or variable that took the place of another, with the same gap.
    pass((it, path, place) =>
      place === undefined ? null : keyOf(path, place, ownerOf(it), it.kind, it.chain !== null),
    ),
  ]);
}
