import { relativePath } from "../../../checker/index.ts";
import { profiles } from "../../../checker/settings/profiles/index.ts";
import { openProject, ROOT } from "../support/project.mjs";
import { lastCheck } from "./stand-in-checker.mjs";

/** The settings under which a file is checked. The test file must put the stand-in checker in place. */
export function settingsOf(files, path = "main.py", options = {}) {
  const workspace = openProject({ [path]: "", ...files }, options);
  workspace.checkFile(`${ROOT}/${path}`);
  const { settings, file, name } = lastCheck;
  const dialect = Object.keys(profiles).find((key) => profiles[key] === settings.profile);
  return { ...settings, ...settings.searchPaths, ...file, dialect, name, warnings: workspace.warnings, workspace };
}

export function empty(...paths) {
  return Object.fromEntries(paths.map((path) => [path, ""]));
}

export function listed(workspace, paths) {
  return workspace.files(paths).map((path) => relativePath(ROOT, path));
}

export function briefly(findings) {
  return findings.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`);
}
