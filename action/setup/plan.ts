import { lstatSync } from "node:fs";
import { stringify as stringifyToml } from "smol-toml";
import { joinPath, relativePath } from "../../checker/index.ts";
import { Repository } from "../project/repository.ts";
import { field } from "../results/report.ts";
import { Documents } from "./documents.ts";
import type { Habits } from "./habits.ts";
import { describeInvocation, findHabits } from "./habits.ts";
import type { Step } from "./installation.ts";
import { findInstallation } from "./installation.ts";

export interface PlannedFile {
  readonly path: string;
  readonly text: string;
  /** What it would replace or override. */
  readonly existing: string | null;
}

export interface Plan {
  /** What was found, and then what could not be worked out. */
  readonly findings: readonly string[];
  readonly notes: readonly string[];
  readonly files: readonly PlannedFile[];
  /** A settings file that only an option can name. */
  readonly project?: string;
}

const ACTION = "OWNER/narrowgate@main";

function workflowText(steps: readonly Step[], inputs: Habits["inputs"], folder: string): string {
  const yaml: typeof import("yaml") = require("yaml");
  const place = folder ? { "working-directory": folder } : {};
  const given = { ...place, ...inputs };
  const all = [
    { uses: "actions/checkout@v5", with: { "persist-credentials": false } },
    ...steps.map((step) => (step.run ? { ...step, ...place } : step)),
    { uses: ACTION, with: Object.keys(given).length > 0 ? given : undefined },
  ];
  const workflow = {
    name: "Narrowgate",
    on: "pull_request",
    permissions: { contents: "read", "pull-requests": "write", checks: "write" },
    jobs: { types: { "runs-on": "ubuntu-latest", steps: all } },
  };
  return yaml.stringify(workflow, { lineWidth: 0 });
}

function plannedFile(path: string, text: string): PlannedFile {
  return { path, text, existing: lstatSync(path, { throwIfNoEntry: false }) ? path : null };
}

function settingsFile({ settings }: Habits, documents: Documents): PlannedFile[] {
  if (Object.keys(settings).length === 0) return [];
  const file = plannedFile(joinPath(documents.folder, "narrowgate.toml"), `${stringifyToml(settings).trimEnd()}\n`);
  const shared = joinPath(documents.folder, "pyproject.toml");
  return [field(documents.toml(shared), "tool", "narrowgate") ? { ...file, existing: file.existing ?? shared } : file];
}

/** What `init` would write for the project in a folder. */
export function planSetup(folder: string): Plan {
  const documents = new Documents(Repository.find(folder)?.root ?? folder, folder);
  const habits = findHabits(documents);
  const { invocation, inputs } = habits;
  const { installer, steps } = findInstallation(documents, invocation);
  const place = relativePath(documents.root, folder);
  const name = ["narrowgate", ...place.split("/").filter(Boolean)].join("-");
  const workflow = plannedFile(
    joinPath(documents.root, `.github/workflows/${name}.yml`),
    workflowText(steps, inputs, place),
  );
  const files = [...settingsFile(habits, documents), workflow];
  if (!invocation) {
    documents.notes.add("Could not find where the project runs mypy or pyright, so no paths or flags were taken over.");
  }
  return {
    findings: [
      ...(invocation ? [`Checker: ${describeInvocation(invocation, documents)}`] : []),
      `Installer: ${installer}`,
    ],
    notes: [...documents.notes, "In the workflow, replace OWNER with the account that holds the action."],
    files,
    project: inputs.project,
  };
}
