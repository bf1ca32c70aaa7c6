/** An editor's questions about the code at a position. */

import type { SourceModule } from "../binding/scopes.ts";
import { isNotebookFile } from "../files/paths.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Calls } from "./call-hierarchy.ts";
import { callablesAt, incomingCalls, outgoingCalls } from "./call-hierarchy.ts";
import type { Completion, Completions } from "./completion.ts";
import { findCompletions, findImportsFor, looselyMatches } from "./completion.ts";
import { findDefinitions, findTypeDefinitions } from "./definitions.ts";
import type { Hover } from "./hover.ts";
import { findHover } from "./hover.ts";
import type { InlayHint } from "./inlay-hints.ts";
import { findInlayHints } from "./inlay-hints.ts";
import type { OutlineItem } from "./outline.ts";
import { outlineOf } from "./outline.ts";
import type { Place } from "./places.ts";
import { placeAt } from "./places.ts";
import type { Cursor, FileRegion } from "./positions.ts";
import { enterModule, offsetOf } from "./positions.ts";
import type { Occurrence, Subject } from "./references.ts";
import { findOccurrences, subjectAt } from "./references.ts";
import type { SignatureHelp } from "./signature-help.ts";
import { findSignatureHelp } from "./signature-help.ts";

/** A search of many files. It pauses after each, so that it can be given up, and must not go on after an edit. */
export type Search<Result> = Generator<void, Result>;

export class Queries {
  constructor(private readonly workspace: Workspace) {}

  hover(cursor: Cursor): Hover | null {
    const { module, offset } = this.enter(cursor);
    const place = placeAt(module, offset);
    return place && findHover(place, offset);
  }

  definitions(cursor: Cursor): FileRegion[] {
    return this.atPlace(cursor, findDefinitions) ?? [];
  }

  typeDefinitions(cursor: Cursor): FileRegion[] {
    return this.atPlace(cursor, findTypeDefinitions) ?? [];
  }

  completions(cursor: Cursor): Completions | null {
    const { module, offset } = this.enter(cursor);
    return findCompletions(module, offset);
  }

  /** `path` is the file for which the completion was offered. */
  explain(path: string, { explain }: Completion): ReturnType<NonNullable<Completion["explain"]>> | null {
    enterModule(this.workspace, path);
    return explain?.() ?? null;
  }

  signatureHelp(cursor: Cursor): SignatureHelp | null {
    const { module, offset } = this.enter(cursor);
    return findSignatureHelp(module, offset);
  }

  importsFor(cursor: Cursor): ReturnType<typeof findImportsFor> {
    return this.atPlace(cursor, findImportsFor) ?? [];
  }

  inlayHints(region: FileRegion): InlayHint[] {
    const { module, offset } = this.enter(region);
    return findInlayHints(module, {
      start: offset,
      end: offsetOf(module, { line: region.endLine, column: region.endColumn }),
    });
  }

  outline(path: string): OutlineItem[] {
    return outlineOf(enterModule(this.workspace, path).scope, { entersFunctions: true });
  }

  /** The project's definitions whose names match, each with the name of what holds it. */
  *symbols(typed: string): Search<{ readonly item: OutlineItem; readonly container: string }[]> {
    const found: { item: OutlineItem; container: string }[] = [];
    const add = (items: readonly OutlineItem[], container: string): void => {
      for (const item of items) {
        if (looselyMatches(item.name, typed)) found.push({ item, container });
        add(item.children, item.name);
      }
    };
    for (const path of this.sourceFiles()) {
      const { scope, location } = enterModule(this.workspace, path);
      add(outlineOf(scope, { entersFunctions: false }), location.name);
      yield;
    }
    return found;
  }

  subject(cursor: Cursor): Subject | null {
    return this.atPlace(cursor, subjectAt);
  }

  /** Within the file in which the subject was found. */
  highlights(subject: Subject): Occurrence[] {
    return findOccurrences(enterModule(this.workspace, subject.region.path), subject, { followsAliases: false });
  }

  references(subject: Subject): Search<Occurrence[]> {
    return this.search(subject, (module) => findOccurrences(module, subject, { followsAliases: true }));
  }

  /** What a rename must change. */
  spellings(subject: Subject): Search<Occurrence[]> {
    return this.search(subject, (module) => findOccurrences(module, subject, { followsAliases: false }));
  }

  callables(cursor: Cursor): OutlineItem[] {
    return this.atPlace(cursor, callablesAt) ?? [];
  }

  *incomingCalls(cursor: Cursor): Search<Calls[]> {
    const subject = this.subject(cursor);
    const [callee] = this.callables(cursor);
    if (!subject || !callee) return [];
    return yield* this.search(subject, (module) =>
      incomingCalls(findOccurrences(module, subject, { followsAliases: true }), callee),
    );
  }

  outgoingCalls(cursor: Cursor): Calls[] {
    const { module, offset } = this.enter(cursor);
    return outgoingCalls(module, placeAt(module, offset));
  }

  private enter(cursor: Cursor): { readonly module: SourceModule; readonly offset: number } {
    const module = enterModule(this.workspace, cursor.path);
    return { module, offset: offsetOf(module, cursor) };
  }

  private atPlace<Result>(cursor: Cursor, ask: (place: Place) => Result): Result | null {
    const { module, offset } = this.enter(cursor);
    const place = placeAt(module, offset);
    return place && ask(place);
  }

  /** A position in a notebook's code is none in its file. */
  private sourceFiles(): string[] {
    return this.workspace.files().filter((path) => !isNotebookFile(path));
  }

  private *search<Item>(subject: Subject, find: (module: SourceModule) => Item[]): Search<Item[]> {
    const found: Item[] = [];
    const own = subject.region.path;
    for (const path of new Set([own, ...subject.homes, ...(subject.isLocal ? [] : this.sourceFiles())])) {
      if (path === own || this.workspace.readText(path)?.includes(subject.name))
        found.push(...find(enterModule(this.workspace, path)));
      yield;
    }
    return found;
  }
}
