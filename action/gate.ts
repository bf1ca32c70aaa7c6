import { OWN_CHECKER, type Verdict } from "../reporters/verdict.ts";
import { checkFiles } from "./check-files.ts";
import type { RunOptions } from "./options.ts";
import { noPythonFiles, openProject } from "./project.ts";

export async function runGate(options: RunOptions, _base: string | null): Promise<Verdict> {
  const project = openProject(options);
  const { workspace } = project;
  options.log(workspace.description);
  const files = workspace.files(options.paths.length ? options.paths : undefined);
  if (!files.length) throw noPythonFiles(project, options);
  const findings = await checkFiles(workspace, files, options);
  for (const warning of workspace.warnings) options.log(`warning: ${warning}`);
  return {
    checker: OWN_CHECKER,
    findings: findings.map((finding) => ({ ...finding, status: "new", cause: null })),
    fixed: [],
    filesChecked: files.length,
    filesTotal: files.length,
    failOn: options.failOn,
    baseCommit: null,
    baselinePath: null,
    loosenings: [],
    advice: [],
    linesOf: (path) => workspace.readText(path)?.split(/\r\n?|\n/) ?? null,
  };
}
