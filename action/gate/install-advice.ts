import type { Finding, Workspace } from "../../checker/index.ts";

const MAX_NAMES = 10;

/** For a finding about an absolute import that cannot be found, the first part of the module's name. */
export function missingTopLevelName({ rule, subjects }: Finding): string | null {
  return (rule === "import-not-found" && subjects[0]?.split(".")[0]) || null;
}

/** The top-level name of a missing import that neither the project nor its base provides. */
function missingPackage(finding: Finding, head: Workspace, base: Workspace | undefined): string | null {
  const { path } = finding;
  const name = missingTopLevelName(finding);
  if (!name) return null;
  const isAbsentFrom = (workspace: Workspace) => {
    const resolver = workspace.resolverFor(path);
    const importer = resolver.locate(path);
    return (
      !resolver.resolve(name, 0, importer) && resolver.explainMissing(name, 0, importer).expectedIn === "dependency"
    );
  };
  return isAbsentFrom(head) && (!base || isAbsentFrom(base)) ? name : null;
}

/** Names the packages that the findings miss, and says how to get them. */
export function installAdvice(findings: readonly Finding[], head: Workspace, base: Workspace | undefined): string[] {
  const names = [...new Set(findings.flatMap((finding) => missingPackage(finding, head, base) ?? []))].sort();
  if (names.length === 0) return [];
  const shown = names.slice(0, MAX_NAMES).map((name) => `"${name}"`);
  const list = shown.join(", ") + (names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "");
  if (head.isEnvironmentChosen) {
    return [
      `The environment has no package that provides ${list}. Install what the checked files import before the ` +
        `check, test and development dependencies included, for example with "pip install -e '.[dev,test]'".`,
    ];
  }
  return [
    `No Python environment was chosen, so packages that are not installed (${list}) are only warnings and their types ` +
      'are unknown. Install the dependencies first, for example with "python -m venv .venv && .venv/bin/pip install -e .".',
  ];
}

const IMPORTS_DJANGO = /^\s*(?:from|import)\s+django\b/m;

/** Null unless some file uses a Django that has no stubs. */
export function stubsAdvice(files: readonly string[], workspace: Workspace): string | null {
  const lacksStubs = (path: string) => {
    const django = workspace.resolverFor(path).resolve("django", 0, null);
    return django?.origin === "installed" && !django.isTyped && IMPORTS_DJANGO.test(workspace.readText(path) ?? "");
  };
  return files.some(lacksStubs)
    ? 'Django has no stubs here, so only its models are understood; "pip install django-stubs" would find more.'
    : null;
}
