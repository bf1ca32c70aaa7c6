/** The release of a checker that a project pins. The files are large or of other formats, so they are only searched. */

import { isFile } from "../../files/file-queries.ts";
import { joinPath } from "../../files/paths.ts";
import type { SettingsReader } from "../reading/reader.ts";

const LOCK_FILES = ["uv.lock", "poetry.lock", "pdm.lock"];
const MYPY_HOOK = /mirrors-mypy\S*\s+rev:\s*["']?(?:v|[0-9a-f]{40}["']?\s*#\s*(?:frozen:\s*)?v)(\d[\d.]*)/;

function search(reader: SettingsReader, paths: readonly string[], pattern: RegExp): string | null {
  const path = paths.find((candidate) => isFile(reader.fileSystem, candidate));
  return (path && pattern.exec(reader.text(path))?.[1]) || null;
}

export function lockedVersion(reader: SettingsReader, folder: string, name: "mypy" | "pyright" | "basedpyright") {
  const entry = new RegExp(`^name = "${name}"\\r?\\nversion = "([\\d.]+)`, "m");
  return search(
    reader,
    LOCK_FILES.map((file) => joinPath(folder, file)),
    entry,
  );
}

export function pinnedMypyVersion(reader: SettingsReader, folder: string): string | null {
  return (
    lockedVersion(reader, folder, "mypy") ?? search(reader, [joinPath(folder, ".pre-commit-config.yaml")], MYPY_HOOK)
  );
}
