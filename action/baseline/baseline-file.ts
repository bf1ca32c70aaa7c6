import { existsSync, statSync } from "node:fs";
import { InputError, isInside, joinPath, relativePath, resolvePath } from "../../checker/index.ts";
import { decodeNamedFile, readNamedFile } from "../project/files.ts";
import type { RunOptions } from "../project/options.ts";
import type { Project } from "../project/project.ts";
import type { Identified, Identity } from "./identity.ts";

/** An accepted finding. The message is there for reviewers, and rewording it does not stop a match. */
export interface BaselineEntry extends Identity {
  readonly message: string;
}

const DEFAULT_NAME = "narrowgate-baseline.jsonl";
const VERSION = 1;
/** About half a million findings. */
const MAX_BYTES = 200 * 2 ** 20;
const MAX_CODE_LENGTH = 160;

export function baselinePath(project: Project, options: RunOptions): string {
  return options.baseline ? resolvePath(options.cwd, options.baseline) : joinPath(project.workspace.root, DEFAULT_NAME);
}

/** Long code is cut, and a digest keeps it distinct. */
export function abridge(code: string): string {
  if (code.length <= MAX_CODE_LENGTH) return code;
  const start = code.slice(0, MAX_CODE_LENGTH - 20).replace(/\p{Surrogate}$/u, "");
  // Loaded here, since it takes milliseconds and most runs hash nothing.
  const { createHash }: typeof import("node:crypto") = require("node:crypto");
  return `${start}…${createHash("sha256").update(code).digest("hex").slice(0, 12)}`;
}

export function entryOf({ path, scope, rule, code, at, about, finding }: Identified): BaselineEntry {
  return { path, scope, rule, message: finding.message.split("\n")[0], code: abridge(code), at: abridge(at), about };
}

/** Paths in the file are relative to `root`, the project's. */
export function formatBaseline(entries: readonly BaselineEntry[], root: string): string {
  const lines = entries.map(({ path, scope, rule, message, code, at, about }) =>
    JSON.stringify({ path: relativePath(root, path), scope, rule, message, code, at, about }),
  );
  return `${[JSON.stringify({ version: VERSION }), ...lines.sort()].join("\n")}\n`;
}

function isEntry(value: Record<string, unknown>): value is Record<string, unknown> & BaselineEntry {
  const texts = [value.path, value.scope, value.rule, value.message, value.code, value.at];
  return Array.isArray(value.about) && [...texts, ...value.about].every((text) => typeof text === "string");
}

export function parseBaseline(text: string, path: string, root: string): BaselineEntry[] {
  const refuse = (problem: string, remedy = 'write it again with "narrowgate baseline"') =>
    new InputError(`The baseline file ${path} ${problem}; ${remedy}.`);
  const records = text.split(/\r\n?|\n/).flatMap((line, index) => {
    if (!line.trim()) return [];
    if (line.startsWith("<<<<<<<")) throw refuse(`has a merge conflict at line ${index + 1}`, "resolve it first");
    try {
      return { line: index + 1, value: { ...JSON.parse(line) } as Record<string, unknown> };
    } catch {
      throw refuse(`is not valid JSON at line ${index + 1}`);
    }
  });
  const version = records[0]?.value.version;
  if (version === undefined) throw refuse(`does not start with {"version":${VERSION}}`);
  if (version !== VERSION) throw refuse(`has version ${JSON.stringify(version)}`, "upgrade Narrowgate to read it");
  return records.slice(1).map(({ line, value }) => {
    if (!isEntry(value)) throw refuse(`has an incomplete finding at line ${line}`);
    return { ...value, path: resolvePath(root, value.path) };
  });
}

function refuseOversized(path: string, bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw new InputError(`The baseline file ${path} is over the limit of 200 MB; turn off its noisiest rules instead.`);
}

/** The file as git holds it, where the checked code is not all on disk. */
function readStored(project: Project, path: string, options: RunOptions): ReturnType<typeof readBaseline> {
  const bytes = project.fileSystem.readFile(path);
  if (!bytes && !options.baseline) return null;
  if (!bytes) throw new InputError(`Cannot read the baseline file ${path} because it does not exist; check the path.`);
  refuseOversized(path, bytes.length);
  return { path, entries: parseBaseline(decodeNamedFile(bytes), path, project.workspace.root) };
}

/** Null if no baseline file was named and the project has none. */
export function readBaseline(project: Project, options: RunOptions): { path: string; entries: BaselineEntry[] } | null {
  const path = baselinePath(project, options);
  const isStored = options.job?.tree || !existsSync(path);
  if (isStored && project.repository && isInside(project.repository.root, path))
    return readStored(project, path, options);
  const exists = existsSync(path);
  if (!exists && !options.baseline) return null;
  if (exists) refuseOversized(path, statSync(path).size);
  if (exists && project.fileSystem.realPath(path) !== path && project.fileSystem.readFile(path) === null) {
    throw new InputError(`The baseline file ${path} links out of the repository; put the file itself there.`);
  }
  return { path, entries: parseBaseline(readNamedFile(path, "baseline file"), path, project.workspace.root) };
}
