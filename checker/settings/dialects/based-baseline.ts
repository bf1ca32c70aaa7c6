/** basedpyright's own baseline file, which lists accepted findings by rule and columns. */

import { isFile } from "../../files/file-queries.ts";
import { resolvePath } from "../../files/paths.ts";
import type { SettingsReader } from "../reading/reader.ts";
import type { Table } from "../reading/table.ts";
import type { AcceptedFinding } from "../values/configuration.ts";

function readEntry(entry: Table): AcceptedFinding {
  const { startColumn, endColumn } = entry.table("range")?.values ?? {};
  if (typeof startColumn !== "number" || typeof endColumn !== "number")
    return entry.expected("range", "an object with two columns");
  return { code: entry.string("code") ?? "", startColumn, endColumn };
}

/** The paths in the file are relative to `root`. */
export function readBasedBaseline(
  reader: SettingsReader,
  path: string,
  root: string,
): (file: string) => readonly AcceptedFinding[] {
  const files = isFile(reader.fileSystem, path) ? reader.json(path).table("files") : null;
  const byPath = new Map(
    files?.keys.map((name) => [resolvePath(root, name), (files.tables(name) ?? []).map(readEntry)]),
  );
  return (file) => byPath.get(file) ?? [];
}
