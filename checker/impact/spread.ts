/**
 * Spreads a change from declaration to declaration. A symbol is *tainted* when its type may differ from the base's; a
 * declaration that mentions a tainted symbol is tainted too, and a file that mentions one is affected.
 *
 *     def load() -> Order | None: ...    # changed
 *     def latest(): return load()        # tainted, so the callers of `latest` are affected
 *     def count() -> int: return load()  # not tainted, though its own file is affected
 *
 * A class is *reshaped* when one of its members is tainted. That matters to code which names the member, and to
 * subclasses, whose checks read every inherited member. Other users of the class are left alone.
 */
import type { Difference, Origin } from "./differences.ts";
import { type ImportGraph, type ModuleNode, reachable } from "./import-graph.ts";
import { type Declaration, FLOW } from "./outline.ts";
import { essence, mentionsIn } from "./source-text.ts";
import { MODULE_VALUE, memberKey, type SymbolKey, Symbols, siblingKey, topLevelKey } from "./symbols.ts";

/** Past this share of a large set of importers, checking the rest costs less than ruling some of them out. */
const SATURATION = { share: 0.7, files: 100 };
const INNER_SUBCLASS = /^[ \t]+class\s+\S+\s*[([]/m;

interface Pending {
  readonly declaration: Declaration;
  readonly keys: ReadonlySet<SymbolKey>;
}

export interface SpreadSources {
  outlineOf(module: ModuleNode): readonly Declaration[];
  /** Whether code can depend on a member of that name without naming it. */
  isStructural(name: string): boolean;
}

function firstHit(keys: ReadonlySet<SymbolKey>, marks: ReadonlyMap<SymbolKey, Origin>): Origin | null {
  // Marks are in the order of their making, so the earliest is the most direct cause.
  if (marks.size < 8 * keys.size) {
    for (const [key, origin] of marks) if (keys.has(key)) return origin;
  } else {
    for (const key of keys) if (marks.has(key)) return marks.get(key) ?? null;
  }
  return null;
}

export class Spread {
  readonly affected = new Map<ModuleNode, Origin>();
  private readonly tainted = new Map<SymbolKey, Origin>();
  private readonly reshaped = new Map<SymbolKey, Origin>();
  private readonly importers: ReadonlySet<ModuleNode>;
  private readonly symbols: Symbols;
  private readonly fileKeys = new Map<ModuleNode, ReadonlySet<SymbolKey>>();
  private readonly pending = new Map<ModuleNode, Set<Pending>>();

  constructor(
    graph: ImportGraph,
    changes: ReadonlyMap<ModuleNode, readonly Difference[]>,
    private readonly sources: SpreadSources,
  ) {
    this.importers = reachable(changes.keys(), "importers");
    this.symbols = new Symbols(graph, this.importers);
    for (const [module, differences] of changes) {
      this.affected.set(module, differences[0].origin);
      for (const { declaration, origin } of differences) this.taint(module, declaration, origin);
    }
    const limit = Math.max(SATURATION.files, SATURATION.share * this.importers.size);
    for (let marks = -1; marks < this.tainted.size + this.reshaped.size; ) {
      marks = this.tainted.size + this.reshaped.size;
      for (const module of this.importers) if (this.affected.size <= limit) this.visit(module);
    }
    if (this.affected.size <= limit) return;
    for (const [module, origin] of this.affected) {
      for (const importer of module.importers) if (!this.affected.has(importer)) this.affected.set(importer, origin);
    }
  }

  /** The change that a piece of a file's code depends on, if any. */
  originOf(module: ModuleNode, code: string): Origin | null {
    const keys = this.symbols.usedBy(module, code);
    return firstHit(keys, this.tainted) ?? firstHit(keys, this.reshaped);
  }

  private mark(marks: Map<SymbolKey, Origin>, key: SymbolKey, origin: Origin): void {
    if (!marks.has(key)) marks.set(key, origin);
  }

  private taint(module: ModuleNode, { name, owners, shapesClass }: Declaration, origin: Origin): void {
    const outermost = topLevelKey(module, owners[0] ?? name);
    if (owners.length === 0 || shapesClass || this.sources.isStructural(name)) {
      this.mark(this.tainted, outermost, origin);
      this.mark(this.tainted, MODULE_VALUE, origin);
    } else {
      this.mark(this.tainted, memberKey(name), origin);
      this.mark(this.tainted, siblingKey(module, owners, name), origin);
      this.mark(this.reshaped, outermost, origin);
    }
  }

  private visit(module: ModuleNode): void {
    if (!this.affected.has(module)) {
      const keys = this.fileKeys.get(module) ?? this.symbols.usedByFile(module, essence(module.text));
      this.fileKeys.set(module, keys);
      const reshaping = firstHit(keys, this.reshaped);
      // A class inside a function is in no outline, so its bases are not known.
      const origin = firstHit(keys, this.tainted) ?? (reshaping && INNER_SUBCLASS.test(module.text) ? reshaping : null);
      if (origin) this.affected.set(module, origin);
      else if (!reshaping) return;
    }
    const pending = this.pending.get(module) ?? this.readDeclarations(module);
    for (const item of pending) {
      const { declaration, keys } = item;
      const origin = firstHit(keys, this.tainted);
      if (origin) {
        this.taint(module, declaration, origin);
        pending.delete(item);
      } else if (declaration.owners.length === 0 || declaration.kind === "class") {
        this.passOnReshaping(module, declaration, firstHit(keys, this.reshaped));
      }
    }
  }

  /** A subclass of a reshaped class is reshaped, and so is any top-level name that may stand for one. */
  private passOnReshaping(module: ModuleNode, { name, owners, kind }: Declaration, origin: Origin | null): void {
    if (!origin) return;
    this.mark(this.reshaped, topLevelKey(module, owners[0] ?? name), origin);
    if (kind === "class" && !this.affected.has(module)) this.affected.set(module, origin);
  }

  private readDeclarations(module: ModuleNode): Set<Pending> {
    const pending = new Set<Pending>();
    for (const declaration of this.sources.outlineOf(module)) {
      const { source, owners, kind } = declaration;
      const keys = this.symbols.usedBy(module, source);
      if (kind === "variable") keys.add(topLevelKey(module, FLOW));
      // In a class body, a bare name may be another member.
      for (const name of owners.length ? mentionsIn(source).references : []) {
        keys.add(siblingKey(module, owners, name.split(".", 1)[0]));
      }
      pending.add({ declaration, keys });
    }
    this.pending.set(module, pending);
    return pending;
  }
}
