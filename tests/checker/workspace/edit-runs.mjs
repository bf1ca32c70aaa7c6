// Holds an edited workspace against a fresh one, and the impact analysis against the reads that a check records.
import { Declaration, NameSymbol } from "../../../checker/binding/scopes.ts";
import { qualifiedName } from "../../../checker/declarations/meanings.ts";
import { createMemoryFileSystem, openWorkspace } from "../../../checker/index.ts";
import { Member } from "../../../checker/program/member.ts";
import { ClassInfo } from "../../../checker/types/classes.ts";
import { printType } from "../../../checker/types/print.ts";
import { FunctionInfo } from "../../../checker/types/signatures.ts";
import { TypeBase } from "../../../checker/types/types.ts";
import { LiveWorkspace } from "../../../checker/workspace/live-workspace.ts";
import { randomEdit } from "../impact/edits.mjs";
import { compareVersions } from "../impact/in-memory.mjs";

export const ROOT = "/repo";
const OPTIONS = { cwd: ROOT, pythonVersion: "3.12" };

function fileSystemOf(files) {
  return createMemoryFileSystem(Object.fromEntries([...files].map(([path, text]) => [`${ROOT}/${path}`, text])));
}

export function openLive(files) {
  return new LiveWorkspace(fileSystemOf(files), OPTIONS);
}

export function edit(live, path, text) {
  live.edit(`${ROOT}/${path}`, text === undefined ? null : new TextEncoder().encode(text));
}

/** Takes the workspace from one version of the project to another. */
export function applyEdits(live, before, after) {
  for (const path of new Set([...before.keys(), ...after.keys()])) {
    if (before.get(path) !== after.get(path)) edit(live, path, after.get(path));
  }
}

export function findingsOf(workspace) {
  return workspace
    .files()
    .flatMap((path) => workspace.checkFile(path))
    .map(
      ({ path, line, column, rule, message, suggestion }) =>
        `${path}:${line}:${column} ${rule} ${message} ${suggestion}`,
    );
}

export function freshFindings(files) {
  return findingsOf(openWorkspace(fileSystemOf(files), OPTIONS));
}

/** The module and the dotted name of the declaration that an answer is about, if it is about one. */
function declarationOf({ subject, part }) {
  if (subject instanceof ClassInfo && subject.node) return [subject.module, `${subject.fullName}.${part}`];
  if (subject instanceof FunctionInfo) return [subject.scope.module, subject.fullName];
  if (subject instanceof NameSymbol) return [subject.scope.module, qualifiedName(subject.scope, subject.name)];
  if (!(subject instanceof Declaration)) return null;
  const { symbol } = subject;
  return [symbol.scope.module, `${qualifiedName(symbol.scope, symbol.name)} ${symbol.declarations.indexOf(subject)}`];
}

function describeValue(stored) {
  const value = stored && "progress" in Object(stored) ? stored.value : stored;
  if (value instanceof Member) return `member ${value.flags}`;
  return value === null ? "absent" : value instanceof TypeBase ? printType(value) : null;
}

/** For each declaration of another file that a file's check read, the answers that it got. */
function foreignReads(live, path) {
  const answers = new Set(live.readsOf(path));
  const found = new Map();
  for (const answer of answers) {
    const [module, name] = declarationOf(answer) ?? [];
    if (module?.location.origin !== "project" || module.location.path === path) {
      for (const read of answer.reads) answers.add(read);
      continue;
    }
    const description = describeValue(answer.value);
    const key = `${name} ${answer.value?.constructor.name}`;
    if (description !== null) found.set(key, new Set(found.get(key)).add(description));
  }
  return found;
}

function readsByFile(live) {
  return new Map(live.current.files().map((path) => [path, foreignReads(live, path)]));
}

/** The declarations that were read on both sides, with no answer in common. */
function changedReads(before, after) {
  const differs = ([name, answers]) => before.has(name) && ![...answers].some((one) => before.get(name).has(one));
  return [...after].filter(differs).map(([name]) => name);
}

/** Edits one workspace again and again, and returns a line for each thing that went wrong. */
export function runEdits(project, pick, { count, editsBeforeUndo = 5 }) {
  const live = openLive(project);
  const faults = [];
  let files = project;
  let reads = readsByFile(live);
  let filesWithChangedReads = 0;
  for (let step = 1; step <= count; step++) {
    const undoes = step % (editsBeforeUndo + 1) === 0;
    const { files: edited, description } = undoes ? { files: project, description: "undo" } : randomEdit(files, pick);
    applyEdits(live, files, edited);
    const [warm, cold] = [findingsOf(live.current), freshFindings(edited)];
    const differing = [...warm.filter((one) => !cold.includes(one)), ...cold.filter((one) => !warm.includes(one))];
    if (differing.length > 0) faults.push(`${description}: warm and cold differ in ${differing[0]}`);

    const newReads = readsByFile(live);
    const hasSameSettings = files.get("narrowgate.toml") === edited.get("narrowgate.toml");
    const affected = hasSameSettings ? compareVersions(files, edited).impact.affected : [...newReads.keys()];
    for (const [path, read] of newReads) {
      const changed = changedReads(reads.get(path) ?? new Map(), read);
      if (changed.length > 0) filesWithChangedReads++;
      if (changed.length > 0 && !affected.includes(path)) faults.push(`${description}: ${path} read ${changed[0]}`);
    }
    [files, reads] = [edited, newReads];
  }
  return { faults, filesWithChangedReads };
}
