/** Between the protocol's URIs and positions, and the checker's paths and regions. */

import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import type { Location, Position, Range, TextEdit } from "vscode-languageserver";
import { URI } from "vscode-uri";
import {
  BUNDLED_TYPESHED,
  baseName,
  bundledTypeshed,
  type FileRegion,
  isInside,
  joinPath,
  normalizePath,
  type PlacedEdit,
  parentPath,
  type Region,
} from "../../checker/index.ts";

export function positionOf({ line, column }: Pick<Region, "line" | "column">): Position {
  return { line: line - 1, character: column - 1 };
}

export function pointOf({ line, character }: Position): Pick<Region, "line" | "column"> {
  return { line: line + 1, column: character + 1 };
}

export function rangeOf(region: Region): Range {
  return { start: positionOf(region), end: positionOf({ line: region.endLine, column: region.endColumn }) };
}

export function textEditOf({ region, replacement }: PlacedEdit): TextEdit {
  return { range: rangeOf(region), newText: replacement };
}

export function pathInUri(uri: string): string | null {
  const parsed = URI.parse(uri);
  return parsed.scheme === "file" ? normalizePath(parsed.fsPath) : null;
}

function realFolder(folder: string): string {
  return existsSync(folder) ? normalizePath(realpathSync.native(folder)) : folder;
}

export class Addresses {
  /** The checker needs real paths, and the editor knows its folders by the ones that it was given. */
  private readonly givenFolders = new Map<string, string>();
  private readonly openUris = new Map<string, string>();

  /** Bundled stubs are written out under `stubsFolder`, so that an editor can open them. */
  constructor(private readonly stubsFolder: string) {}

  addFolder(given: string): string {
    const real = realFolder(given);
    this.givenFolders.set(real, given);
    return real;
  }

  /** Null for what is not a file. */
  pathOf(uri: string): string | null {
    const path = pathInUri(uri);
    if (path === null) return null;
    if (isInside(this.stubsFolder, path)) return BUNDLED_TYPESHED + path.slice(this.stubsFolder.length);
    for (const [real, given] of this.givenFolders) if (isInside(given, path)) return real + path.slice(given.length);
    return joinPath(realFolder(parentPath(path)), baseName(path));
  }

  /** An open file is spoken of as the editor spells it. Null when it is closed. */
  setOpenUri(path: string, uri: string | null): void {
    if (uri === null) this.openUris.delete(path);
    else this.openUris.set(path, uri);
  }

  uriOf(path: string): string {
    const open = this.openUris.get(path);
    if (open) return open;
    if (path.startsWith(BUNDLED_TYPESHED)) return URI.file(this.writeOut(path)).toString();
    const [real, given] = [...this.givenFolders].find(([folder]) => isInside(folder, path)) ?? ["", ""];
    return URI.file(given + path.slice(real.length)).toString();
  }

  locationOf(region: FileRegion): Location {
    return { uri: this.uriOf(region.path), range: rangeOf(region) };
  }

  private writeOut(stub: string): string {
    const path = this.stubsFolder + stub.slice(BUNDLED_TYPESHED.length);
    const bytes = bundledTypeshed().readFile(stub);
    if (bytes && !(existsSync(path) && readFileSync(path).equals(bytes))) {
      mkdirSync(parentPath(path), { recursive: true });
      // Another server may be writing the same stub.
      writeFileSync(`${path}.${process.pid}`, bytes);
      renameSync(`${path}.${process.pid}`, path);
    }
    return path;
  }
}
