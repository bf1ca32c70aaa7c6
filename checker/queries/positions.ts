import type { SourceModule } from "../binding/scopes.ts";
import { isInside, joinPath } from "../files/paths.ts";
import { remember } from "../files/remember.ts";
import { recorder } from "../program/reads.ts";
import type { Region } from "../syntax/text/lines.ts";
import { LineIndex } from "../syntax/text/lines.ts";
import type { ParsedModule, Span } from "../syntax/tree/tree.ts";
import { regionOf } from "../workspace/check-file.ts";
import type { Workspace } from "../workspace/workspace.ts";
/** A cursor. Lines and columns start at 1, and columns count UTF-16 units. */
export interface Cursor {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export interface FileRegion extends Region {
  readonly path: string;
}

const lineIndexes = /* @__PURE__ */ new WeakMap<ParsedModule, LineIndex>();

export function linesOf(parsed: ParsedModule): LineIndex {
  return remember(lineIndexes, parsed, () => LineIndex.of(parsed.text));
}

/** A column past the end of its line stands for that end. */
export function offsetOf({ parsed }: SourceModule, { line, column }: Omit<Cursor, "path">): number {
  const lines = linesOf(parsed);
  return lines.lineStart(line) + Math.min(Math.max(column - 1, 0), lines.lineText(line).length);
}

export function regionIn({ parsed, location }: SourceModule, span: Span): FileRegion {
  return { path: location.path, ...regionOf(linesOf(parsed), span) };
}

export function textOf({ parsed }: SourceModule, { start, end }: Span): string {
  return parsed.text.slice(start, end);
}

/** Enters the program that a file belongs to. A library is read as the main project sees it. */
export function enterModule(workspace: Workspace, path: string): SourceModule {
  const main = workspace.programOf(joinPath(workspace.root, "__main__.py"));
  const isOwn = isInside(workspace.root, path) && main.resolver.locate(path).origin === "project";
  const owner = isOwn ? workspace.programOf(path) : main;
  owner.enter();
  // What an earlier question read is part of no answer.
  recorder?.noted.splice(0);
  return owner.load(owner.resolver.locate(path));
}
