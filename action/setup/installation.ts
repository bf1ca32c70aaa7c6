/** The workflow steps that install the project's dependencies, with its own installer. */

import { quote } from "shell-quote";
import { joinPath, relativePath } from "../../checker/index.ts";
import { field } from "../results/report.ts";
import { type Documents, entriesAt } from "./documents.ts";
import type { Invocation, Needs } from "./invocation.ts";

export interface Step {
  readonly uses?: string;
  readonly with?: Readonly<Record<string, string>>;
  readonly run?: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Installation {
  readonly installer: string;
  readonly steps: readonly Step[];
}

/** A group is needed if its name, or a package in it, is about the code or its tests. */
const NEEDED_NAME =
  /(?:^|[-_./])(?:dev|develop(?:ment)?|test(?:s|ing)?|typ(?:e|es|ing|echeck(?:ing)?)|mypy|pyright)(?:[-_.]|$)/i;
const NEEDED_PACKAGE = /"(?:mypy|(?:based)?pyright|pytest|types-[\w.-]+|[\w.-]+-stubs)(?![\w.-])/;
const DOCUMENTATION = /^doc(?:s|umentation)?\b/;

function neededGroups(groups: readonly [string, unknown][], named: readonly string[] = []): string[] {
  const isNeeded = ([name, packages]: [string, unknown]) =>
    named.includes(name) ||
    (!DOCUMENTATION.test(name) && (NEEDED_NAME.test(name) || NEEDED_PACKAGE.test(JSON.stringify(packages))));
  return groups.filter(isNeeded).map(([name]) => name);
}

function command(...words: readonly (string | readonly string[])[]): string {
  const quoted = (word: string) => (/^[\w./,-]+$/.test(word) ? word : word.includes("'") ? quote([word]) : `'${word}'`);
  return words.flat().map(quoted).join(" ");
}

function each(flag: string, values: readonly string[]): string[] {
  return values.flatMap((value) => [flag, value]);
}

class Dependencies {
  readonly metadata: unknown;
  readonly needs: Needs;

  constructor(
    readonly documents: Documents,
    readonly invocation: Invocation | null,
  ) {
    this.metadata = documents.toml(joinPath(documents.folder, "pyproject.toml"));
    this.needs = invocation?.needs ?? {};
  }

  groupsAt(...path: readonly string[]): string[] {
    return neededGroups(entriesAt(this.metadata, ...path), this.needs.groups);
  }

  /** The code imports what its extras install, so all are needed. */
  get extras(): string[] {
    const names = entriesAt(this.metadata, "project", "optional-dependencies").map(([name]) => name);
    return names.filter((name) => !DOCUMENTATION.test(name));
  }

  get setUpPython(): Step {
    const { documents, invocation } = this;
    const file = relativePath(documents.root, joinPath(documents.folder, ".python-version"));
    const uses = "actions/setup-python@v6";
    if (!invocation?.pythonVersion && documents.has(".python-version"))
      return { uses, with: { "python-version-file": file } };
    return { uses, with: { "python-version": invocation?.pythonVersion ?? "3.x" } };
  }

  /** A step for the packages that only the checker's hook or task installs. */
  furtherPackages(...installer: readonly string[]): Step[] {
    const { packages = [] } = this.needs;
    return packages.length > 0 ? [{ run: command(installer, packages) }] : [];
  }
}

function withUv(project: Dependencies): Step[] {
  const { metadata, documents } = project;
  const hasConflicts = field(metadata, "tool", "uv", "conflicts") !== undefined;
  if (hasConflicts)
    documents.notes.add("Some of uv's extras or groups conflict; check which the workflow should install.");
  const sync = command(
    ["uv", "sync", ...(documents.has("uv.lock") ? ["--locked"] : [])],
    field(metadata, "tool", "uv", "workspace") ? ["--all-packages"] : [],
    each("--extra", hasConflicts ? [] : project.extras),
    each("--group", project.groupsAt("dependency-groups")),
  );
  return [{ uses: "astral-sh/setup-uv@v7" }, { run: sync }, ...project.furtherPackages("uv", "pip", "install")];
}

function withPoetry(project: Dependencies): Step[] {
  const groups = [
    ...new Set([...project.groupsAt("tool", "poetry", "group"), ...project.groupsAt("dependency-groups")]),
  ];
  const install = command("poetry", "install", "--all-extras", groups.length > 0 ? ["--with", groups.join(",")] : []);
  return [
    project.setUpPython,
    { run: "pipx install poetry" },
    { run: install, env: { POETRY_VIRTUALENVS_IN_PROJECT: "true" } },
    ...project.furtherPackages("poetry", "run", "pip", "install"),
  ];
}

function withPdm(project: Dependencies): Step[] {
  const groups = [
    ...project.extras,
    ...project.groupsAt("dependency-groups"),
    ...project.groupsAt("tool", "pdm", "dev-dependencies"),
  ];
  return [
    project.setUpPython,
    { run: "pipx install pdm" },
    { run: command("pdm", "install", each("--group", groups)) },
  ];
}

function withPipenv(project: Dependencies): Step[] {
  const install = { run: "pipenv install --dev", env: { PIPENV_VENV_IN_PROJECT: "1" } };
  return [project.setUpPython, { run: "pipx install pipenv" }, install];
}

function withPixi(): Step[] {
  return [{ uses: "prefix-dev/setup-pixi@v0.9.0", with: { "run-install": "false" } }, { run: "pixi install" }];
}

function requirementFiles({ documents, needs }: Dependencies): string[] {
  const named = (needs.requirements ?? []).filter((name) => documents.has(name));
  if (named.length > 0) return [...new Set(named)];
  const { folder } = documents;
  const names = [folder, joinPath(folder, "requirements")]
    .flatMap((place) => documents.filesIn(place))
    .map((path) => documents.show(path));
  const isNeeded = (name: string) =>
    NEEDED_NAME.test(name) || /^requirements(?:\/(?:base|main|common))?\.txt$/.test(name);
  return names.filter((name) => /requirements.*\.txt$/.test(name) && isNeeded(name));
}

function withPip(project: Dependencies): Step[] {
  const { documents, metadata, extras } = project;
  const isPackage = field(metadata, "project") ?? field(metadata, "build-system") ?? documents.has("setup.py");
  const groups = project.groupsAt("dependency-groups");
  const wanted = [
    ...(isPackage ? ["-e", extras.length > 0 ? `.[${extras.join(",")}]` : "."] : []),
    ...each("-r", requirementFiles(project)),
    ...each("--group", groups),
    ...(project.needs.packages ?? []),
  ];
  const statesExtras = (name: string) => documents.text(joinPath(documents.folder, name)).includes("extras_require");
  if (["setup.py", "setup.cfg"].some(statesExtras))
    documents.notes.add("Add the extras that the code imports to the workflow's install step.");
  if (wanted.length === 0) {
    documents.notes.add(
      "No list of dependencies was found; if there are any, add a step that installs them to the workflow.",
    );
    return [];
  }
  // Dependency groups need pip 25.1.
  const upgrade = groups.length > 0 ? [".venv/bin/python -m pip install --upgrade pip"] : [];
  return [
    project.setUpPython,
    { run: ["python -m venv .venv", ...upgrade, command(".venv/bin/pip", "install", wanted)].join("\n") },
  ];
}

/** A lock file says more than a table in `pyproject.toml`. */
const INSTALLERS = [
  { installer: "uv", file: "uv.lock", steps: withUv },
  { installer: "poetry", file: "poetry.lock", steps: withPoetry },
  { installer: "pdm", file: "pdm.lock", steps: withPdm },
  { installer: "pipenv", file: "Pipfile", steps: withPipenv },
  { installer: "pixi", file: "pixi.lock", steps: withPixi },
];

export function findInstallation(documents: Documents, invocation: Invocation | null): Installation {
  const project = new Dependencies(documents, invocation);
  const found =
    INSTALLERS.find(({ file }) => documents.has(file)) ??
    INSTALLERS.find(({ installer }) => field(project.metadata, "tool", installer) !== undefined);
  return found
    ? { installer: found.installer, steps: found.steps(project) }
    : { installer: "pip", steps: withPip(project) };
}
