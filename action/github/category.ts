import { createHash } from "node:crypto";
import { baseName, isInside, relativePath, resolvePath } from "../../checker/index.ts";
import type { RunOptions } from "../project/options.ts";
import { Repository } from "../project/repository.ts";

/** Keeps the comments, check runs and analyses of several jobs apart. */
export interface Category {
  readonly id: string;
  /** How reports show it. Empty for the default of a project at the root. */
  readonly label: string;
  /** The id that version 0.1 gave the same job. */
  readonly formerId: string;
}

const MAX_PART_LENGTH = 60;

/** A long list is cut, and a digest keeps it distinct. */
function abridge(part: string): string {
  if (part.length <= MAX_PART_LENGTH) return part;
  const start = [...part].slice(0, MAX_PART_LENGTH - 10).join("");
  return `${start}~${createHash("sha256").update(part).digest("hex").slice(0, 8)}`;
}

/** Made from what the workflow says and never from the checked code, so that a pull request cannot change it. */
export function categoryOf(given: string | undefined, run: RunOptions): Category {
  if (given) return { id: given, label: given, formerId: given };
  const root = Repository.find(run.cwd)?.root ?? run.cwd;
  // A folder outside the repository, such as the runner's temporary one, can differ from run to run.
  const show = (path: string) => (isInside(root, path) ? relativePath(run.cwd, path) || "." : baseName(path));
  const part = (name: string, paths: readonly (string | undefined)[]) => {
    const shown = paths.flatMap((path) => (path ? show(resolvePath(run.cwd, path)) : []));
    return shown.length ? abridge(`${name}=${shown.sort().join(",")}`) : "";
  };
  const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join("/");
  const target = join(relativePath(root, run.cwd), run.pythonVersion, run.pythonPlatform);
  const label = join(target, part("paths", run.paths), part("project", [run.project]), part("results", [run.results]));
  return { id: join("narrowgate", label), label, formerId: join("narrowgate", target, run.results && "results") };
}
