/** What can be written at a cursor. */

import { DeclarationKind, NameSymbol, type SourceModule } from "../binding/scopes.ts";
import { findGlobal } from "../declarations/imports.ts";
import { remember } from "../files/remember.ts";
import type { PlacedEdit } from "../findings/values/finding.ts";
import type { Region } from "../syntax/text/lines.ts";
import type { NameNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { isBroken, openPartsAt, searchDrafts } from "./drafts.ts";
import { findImportable, importEdit } from "./importable.ts";
import { Inspection } from "./inspection.ts";
import type { Place } from "./places.ts";
import { isOfKind } from "./places.ts";
import { regionIn, textOf } from "./positions.ts";
import type { Proposal } from "./proposals.ts";
import {
  expectedConstants,
  expectedStrings,
  proposeImports,
  proposeKeywords,
  proposeMembers,
  proposeName,
  proposeVisibleNames,
  Relevance,
} from "./proposals.ts";

export interface Completion extends Proposal {
  readonly importEdit: PlacedEdit | null;
}

export interface Completions {
  readonly items: readonly Completion[];
  /** What an item replaces. It ends at the cursor. */
  readonly region: Region;
  /** More may be offered once more has been typed. */
  readonly isIncomplete: boolean;
}

const MAX_IMPORTED_NAMES = 50;

function isInsideString({ node, isType }: Place, offset: number): boolean {
  const isText = node.kind === Syntax.FormattedString || (node.kind === Syntax.String && !isType);
  return isText && node.start < offset && offset < node.end;
}

/** The name or string that is being typed. */
function targetAt(module: SourceModule, offset: number): Place | undefined {
  return searchDrafts(module, offset, (touched) => {
    if (isBroken(touched)) return undefined;
    const name = touched.findLast(
      ({ node }) => node.kind === Syntax.Name || (node.kind === Syntax.Number && node.start < offset),
    );
    // In `f"{}"` the string is no answer, since a draft has a name between the braces.
    const isInField = /[{.]/.test(module.parsed.text[offset - 1] ?? "");
    return (
      name ??
      touched.findLast(
        (place) => isInsideString(place, offset) && !(isInField && place.node.kind === Syntax.FormattedString),
      )
    );
  });
}

/** Whether the letters of what was typed stand in a name in that order, whatever their case. */
export function looselyMatches(name: string, typed: string): boolean {
  const lowered = name.toLowerCase();
  let position = 0;
  for (const letter of typed.toLowerCase()) {
    position = lowered.indexOf(letter, position) + 1;
    if (position === 0) return false;
  }
  return true;
}

function proposeValues(texts: readonly string[]): Proposal[] {
  return texts.map((text) => ({ text, role: "value", relevance: Relevance.Expected }));
}

function escaped(text: string, quote: string): string {
  const inner = JSON.stringify(text).slice(1, -1);
  return quote === '"' ? inner : inner.replaceAll('\\"', '"').replaceAll("'", "\\'");
}

function proposeImported({ scope }: Place, typed: string): Proposal[] {
  const prefix = typed.toLowerCase();
  const accepts = (name: string) =>
    name.slice(0, prefix.length).toLowerCase() === prefix &&
    !scope.lookUp(name) &&
    !(findGlobal(scope.module, name) instanceof NameSymbol);
  return findImportable(scope.module, accepts, MAX_IMPORTED_NAMES).map((importable) => ({
    ...proposeName(importable.name, importable.referent, Relevance.Imported),
    importable,
  }));
}

/** Null where any expression may stand. */
function proposeForSpecialName({ node, scope, parent }: Place<NameNode>, inspection: Inspection): Proposal[] | null {
  if (isOfKind(parent, Syntax.Attribute) && parent.node.name === node) return proposeMembers(parent, inspection);
  if (isOfKind(parent, Syntax.Call) && parent.node.args.some(({ name }) => name === node))
    return proposeKeywords(node, parent, inspection);
  const holder = parent?.node;
  if (holder?.kind === Syntax.Import || holder?.kind === Syntax.ImportFrom)
    return proposeImports(node, holder, scope.module);
  const declaration = scope.declarationAt(node);
  return declaration && declaration.kind !== DeclarationKind.Variable ? [] : null;
}

function proposeExpressions(place: Place<NameNode>, typed: string, inspection: Inspection): Proposal[] {
  const { node, parent } = place;
  const isArgument =
    isOfKind(parent, Syntax.Call) &&
    parent.node.args.some(({ value, name, stars }) => value === node && !name && !stars);
  const strings = expectedStrings(place, inspection).map((text) => JSON.stringify(text));
  return [
    ...(isArgument ? proposeKeywords(node, parent, inspection) : []),
    ...proposeValues([...strings, ...expectedConstants(place, inspection)]),
    ...proposeVisibleNames(place),
    ...(typed === "" ? [] : proposeImported(place, typed)),
  ];
}

function withoutRepeats(proposals: readonly Proposal[]): Proposal[] {
  const firsts = new Map<string, Proposal>();
  for (const proposal of proposals) remember(firsts, `${proposal.text} ${proposal.importable?.source}`, () => proposal);
  return [...firsts.values()];
}

export function findCompletions(module: SourceModule, offset: number): Completions | null {
  const place = openPartsAt(module.parsed, offset).isInComment ? undefined : targetAt(module, offset);
  if (!place) return null;
  const inspection = new Inspection([place]);
  const typedFrom = (start: number) => textOf(module, { start, end: offset });
  const finish = (start: number, proposals: readonly Proposal[]): Omit<Completions, "isIncomplete"> => ({
    region: regionIn(module, { start, end: offset }),
    items: withoutRepeats(proposals).map((it) => ({
      ...it,
      importEdit: it.importable ? importEdit(module, it.importable.statement) : null,
    })),
  });
  const { start } = place.node;
  const typed = typedFrom(start);
  if (place.node.kind === Syntax.String) {
    const [opening = "", quote = '"'] = /^\w*(["'])/.exec(typed) ?? [];
    const texts = expectedStrings(place, inspection).map((text) => escaped(text, quote));
    return { ...finish(start + opening.length, proposeValues(texts)), isIncomplete: false };
  }
  if (!isOfKind(place, Syntax.Name)) return null;
  const special = proposeForSpecialName(place, inspection);
  if (special) return { ...finish(start, special), isIncomplete: false };
  const proposals = proposeExpressions(place, typed, inspection).filter(({ text }) => looselyMatches(text, typed));
  return { ...finish(start, proposals), isIncomplete: true };
}

/** The imports that would each define the undefined name at a place. */
export function findImportsFor({ node, scope }: Place): { readonly statement: string; readonly edit: PlacedEdit }[] {
  const found = node.kind === Syntax.Name ? findImportable(scope.module, (name) => name === node.id, 1) : [];
  return found.map(({ statement }) => ({ statement, edit: importEdit(scope.module, statement) }));
}
