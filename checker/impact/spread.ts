/**
 * Spreads a change from declaration to declaration. A name is *tainted* when its type may differ from the base's; a
 * declaration that mentions a tainted name is tainted too, and a file that mentions one is affected.
 *
 *     def load() -> Order | None: ...    # changed
 *     def latest(): return load()        # tainted, so the callers of `latest` are affected
 *     def count() -> int: return load()  # not tainted, though its own file is affected
 *
 * A declaration whose type is inferred is only *suspected*, and the checker says whether that type did change.
 *
 * A class is *reshaped* when one of its members is tainted. That matters to code which names the member, and to
 * subclasses, whose checks read every inherited member. Other users of the class are left alone.
 */

import { remember } from "../files/remember.ts";
import type { ModuleLocation } from "../modules/location.ts";
import type { ParsedModule } from "../syntax/tree/tree.ts";
import type { Difference, Origin } from "./differences.ts";
import { type ImportGraph, type ModuleNode, withImporters } from "./import-graph.ts";
import { type FreshMark, Marks } from "./marks.ts";
import { listsMembers, mentionsIn } from "./mentions.ts";
import type { Names } from "./names.ts";
import { Occurrences } from "./occurrences.ts";
import { EVERYTHING, FLOW, type OutlineEntry } from "./outline.ts";
import { Section } from "./sections.ts";
import type { TypeComparison } from "./type-comparison.ts";

/** Past this share of a large set of importers, checking the rest costs less than ruling some of them out. */
const SATURATION = { share: 0.6, files: 100 };

export interface SpreadSources {
  parse(module: ModuleNode): ParsedModule;
  namesOf(module: ModuleNode): Names;
  /** Whether code can depend on a member of that name without naming it. */
  isStructural(name: string): boolean;
  readonly types: TypeComparison;
}

/** A declaration whose type is the same on both sides, as long as the class or function `referent` is. */
interface Cleared {
  readonly referent: string;
  readonly module: ModuleNode;
  readonly declaration: OutlineEntry;
}

/** Null if the declaration must count as changed. Otherwise it is unchanged unless one of these changes. */
export function unchangedUnless(types: TypeComparison, location: ModuleLocation, declaration: OutlineEntry) {
  const { name, owners, kind, mayBeField } = declaration;
  // The checker reads more than a type from a field, and from a list of members.
  const isReadAsCode =
    kind === "variable" && (listsMembers(name) || (mayBeField && types.mayHaveFields(location, owners)));
  return isReadAsCode ? null : types.sameUnless(location, owners, name);
}

export class Spread {
  readonly affected = new Map<ModuleNode, Origin>();
  private readonly fresh: FreshMark[] = [];
  private readonly tainted = new Marks((mark) => {
    this.fresh.push(mark);
    if (mark.module) this.affect(mark.module, mark.origin);
  });
  private readonly reshaped = new Marks((mark) => this.fresh.push(mark));
  private readonly occurrences: Occurrences;
  /** By the path of the referent's module. */
  private readonly cleared = new Map<string, Cleared[]>();
  private readonly considered = new Set<OutlineEntry>();
  private readonly sections = new Map<ModuleNode, readonly Section[]>();

  constructor(
    private readonly graph: ImportGraph,
    changes: ReadonlyMap<ModuleNode, readonly Difference[]>,
    private readonly sources: SpreadSources,
  ) {
    const importers = withImporters(changes.keys());
    this.occurrences = new Occurrences(importers);
    for (const [module, differences] of changes) {
      for (const { declaration, origin, isInferred } of differences) {
        if (isInferred) this.suspect(module, declaration, origin);
        else this.taint(module, declaration, origin);
      }
    }
    const limit = Math.max(SATURATION.files, SATURATION.share * importers.size);
    for (const mark of this.fresh) {
      if (this.affected.size > limit) break;
      if (mark.module) this.followName(mark.module, mark);
      else for (const { module, offset } of this.occurrences.ofMember(mark.word)) this.examineAt(module, offset);
    }
    if (this.affected.size > limit) {
      for (const [module, origin] of this.affected)
        for (const importer of module.importers) this.affect(importer, origin);
    }
    for (const importer of importers) {
      const origin = importer.hiddenImports.map((module) => this.tainted.anyAtTopLevel(module)).find(Boolean);
      if (origin) this.affectBehind(importer, origin);
    }
  }

  /** Affects a module and all that import it, directly or not. */
  affectBehind(module: ModuleNode, origin: Origin): void {
    for (const importer of withImporters([module])) this.affect(importer, origin);
  }

  /** The change that a piece of a file's code depends on, if any. */
  originOf(module: ModuleNode, code: string): Origin | undefined {
    const mentions = mentionsIn(code);
    return this.tainted.find(module, mentions, []) ?? this.reshaped.find(module, mentions, []);
  }

  private affect(module: ModuleNode, origin: Origin): void {
    if (!this.affected.has(module)) this.affected.set(module, origin);
  }

  private isTainted(module: ModuleNode | undefined, name: string): boolean {
    return !!module && !!(this.tainted.originOf(module, name) ?? this.tainted.originOf(module, EVERYTHING));
  }

  private suspect(module: ModuleNode, declaration: OutlineEntry, origin: Origin): void {
    if (this.considered.has(declaration)) return;
    this.considered.add(declaration);
    const referents = unchangedUnless(this.sources.types, module.location, declaration);
    if (referents === null || referents.some(({ path, name }) => this.isTainted(this.graph.nodes.get(path), name))) {
      this.taint(module, declaration, origin);
      return;
    }
    for (const { path, name } of referents) {
      remember(this.cleared, path, () => []).push({ referent: name, module, declaration });
    }
  }

  /** Taints what was cleared on the strength of a name that has since been tainted. */
  private reconsider(home: ModuleNode, word: string, origin: Origin): void {
    if (!this.isTainted(home, word)) return;
    for (const { referent, module, declaration } of this.cleared.get(home.location.path) ?? []) {
      const isCovered = declaration.owners.length > 0 && this.isTainted(module, declaration.owners[0]);
      if ((word === referent || word === EVERYTHING) && !isCovered) this.taint(module, declaration, origin);
    }
  }

  private taint(module: ModuleNode, { name, owners, shapesClass, mayBeField }: OutlineEntry, origin: Origin): void {
    if (owners.length === 0 && name === FLOW) {
      this.tainted.markSibling(module, owners, name, origin);
    } else if (owners.length === 0) {
      this.tainted.markTopLevel(module, name, origin);
      if (module.holders.length && this.sources.isStructural(name)) this.tainted.markModuleValue(module, origin);
    } else if (
      shapesClass ||
      this.sources.isStructural(name) ||
      this.sources.types.infersVariance(module.location, owners) ||
      (mayBeField && this.sources.types.mayHaveFields(module.location, owners))
    ) {
      this.tainted.markTopLevel(module, owners[0], origin);
    } else {
      this.tainted.markMember(name, origin);
      this.tainted.markSibling(module, owners, name, origin);
      this.reshaped.markTopLevel(module, owners[0], origin);
    }
  }

  private sectionsOf(module: ModuleNode): readonly Section[] {
    const { parse, namesOf } = this.sources;
    return remember(this.sections, module, () => Section.of(module.location.path, parse(module), namesOf(module)));
  }

  private followName(module: ModuleNode, { word, origin }: FreshMark): void {
    this.reconsider(module, word, origin);
    // With everything in a module tainted, there is nothing more to find in it.
    if (this.tainted.originOf(module, EVERYTHING)) return;
    if (word === FLOW) {
      const statements = this.sectionsOf(module).filter((section) => !section.isDefinition);
      for (const { declaration } of statements.flatMap((section) => section.declarations)) {
        if (declaration.kind === "variable") this.suspect(module, declaration, origin);
      }
      return;
    }
    for (const offset of this.occurrences.ofVariable(module, word)) this.examineAt(module, offset);
  }

  private examineAt(module: ModuleNode, offset: number): void {
    const section = Section.at(this.sectionsOf(module), offset);
    if (!section) return;
    const { owners } = section.scope;
    // Whoever reaches a member of a tainted class has mentioned a tainted name on the way.
    if (owners.length && this.tainted.originOf(module, owners[0]) && !section.source.includes("global")) return;
    if (!this.affected.has(module)) {
      const reshaping = section.holdsSubclass ? this.reshaped.find(module, section.mentions, owners) : undefined;
      const origin = this.tainted.find(module, section.mentions, owners) ?? reshaping;
      if (origin) this.affect(module, origin);
    }
    for (const { declaration, mentions, basisMentions } of section.declarations) {
      const origin = this.tainted.find(module, mentions, declaration.owners);
      if (origin) {
        this.taint(module, declaration, origin);
        continue;
      }
      const suspicion = this.tainted.find(module, basisMentions, declaration.owners);
      if (suspicion) this.suspect(module, declaration, suspicion);
      const reshaping = this.reshaped.find(module, mentions, []) ?? this.reshaped.find(module, basisMentions, []);
      this.passOnReshaping(module, declaration, reshaping);
    }
  }

  /** A subclass of a reshaped class is reshaped, and so is any top-level name that may stand for one. */
  private passOnReshaping(module: ModuleNode, { name, owners, kind }: OutlineEntry, origin: Origin | undefined): void {
    if (!origin || name === FLOW || name === EVERYTHING || (owners.length > 0 && kind !== "class")) return;
    if (kind !== "class" && !this.sources.types.mayGiveClass(module.location, name)) return;
    this.reshaped.markTopLevel(module, owners[0] ?? name, origin);
    if (kind === "class") this.affect(module, origin);
  }
}
