import { joinPath, resolvePath } from "../../checker/index.ts";
import { field } from "../results/report.ts";
import { type Documents, entriesAt, listAt, stringAt, stringsAt } from "./documents.ts";
import type { Invocation } from "./invocation.ts";
import { expandVariables, invocationsInScript, requirementFilesIn } from "./invocation.ts";

/** The inputs of pyright's action, as pyright's own flags. */
const ACTION_FLAGS = {
  project: "--project",
  "python-version": "--pythonversion",
  "python-platform": "--pythonplatform",
};

function scriptOf(step: unknown): string {
  if (!stringAt(step, "uses")?.includes("pyright-action@")) return stringAt(step, "run") ?? "";
  if (stringAt(step, "with", "verify-types")) return "";
  const flags = Object.entries(ACTION_FLAGS).flatMap(([input, flag]) => {
    const value = stringAt(step, "with", input);
    return value ? [flag, value] : [];
  });
  return ["pyright", ...flags, stringAt(step, "with", "extra-args") ?? ""].join(" ");
}

function variablesOf(...levels: readonly unknown[]): Map<string, string> {
  return new Map(levels.flatMap((level) => entriesAt(level, "env")).map(([name, value]) => [name, String(value)]));
}

function invocationsInJob(workflow: unknown, job: unknown, file: string, root: string): Invocation[] {
  const steps = listAt(job, "steps");
  const needs = { requirements: requirementFilesIn(steps.map(scriptOf).join("\n")) };
  const pythonVersion = steps
    .filter((step) => stringAt(step, "uses")?.includes("/setup-"))
    .map((step) => stringAt(step, "with", "python-version"))
    .find((version) => /^3\.\d+$/.test(version ?? ""));
  return steps.flatMap((step) => {
    const levels = [step, field(step, "with"), field(job, "defaults", "run"), field(workflow, "defaults", "run")];
    const folder = levels.map((level) => stringAt(level, "working-directory")).find(Boolean) ?? ".";
    const script = scriptOf(step).replace(/\$\{\{ *env\.(\w+) *\}\}/g, "$($1)");
    const site = { file, folder: resolvePath(root, folder), needs, pythonVersion };
    return invocationsInScript(expandVariables(script, variablesOf(workflow, job, step)), site);
  });
}

export function workflowInvocations(documents: Documents): Invocation[] {
  const { root } = documents;
  const files = documents.filesIn(joinPath(root, ".github/workflows")).filter((file) => /\.ya?ml$/.test(file));
  return files.flatMap((file) => {
    const workflow = documents.yaml(file);
    return entriesAt(workflow, "jobs").flatMap(([, job]) => invocationsInJob(workflow, job, file, root));
  });
}

export function gitlabInvocations(documents: Documents): Invocation[] {
  const file = joinPath(documents.root, ".gitlab-ci.yml");
  return entriesAt(documents.yaml(file)).flatMap(([, job]) => {
    const script = ["before_script", "script"].flatMap((key) => stringAt(job, key) ?? stringsAt(job, key)).join("\n");
    const needs = { requirements: requirementFilesIn(script) };
    return invocationsInScript(script, { file, folder: documents.root, needs });
  });
}
