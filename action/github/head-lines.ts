import { joinPath, relativePath } from "../../checker/index.ts";
import type { Verdict } from "../../reporters/verdict.ts";
import { LineMap, splitLines } from "../changes/line-map.ts";
import type { Repository } from "../project/repository.ts";

/** A line of the checkout as it stands in the pull request's head, or null if only the base branch has it. */
export type HeadPlace = (path: string, line: number) => { path: string; line: number } | null;

export const SAME_PLACE: HeadPlace = (path, line) => ({ path, line });

const RAW_ENTRY = /:\d+ \d+ (\w+) \w+ (?:R\d*\0([^\0]+)|\w+)\0([^\0]+)\0/g;

/** The check reads the trial merge, but GitHub draws annotations on the head, whose lines the base may have shifted. */
export async function placesInHead(
  repository: Repository,
  head: string,
  merge: string,
  verdict: Verdict,
): Promise<HeadPlace> {
  const raw = await repository.read(["diff-tree", "-r", "--raw", "-z", "--no-abbrev", "-M", head, merge, "--"]);
  const differing = new Map(
    [...raw.matchAll(RAW_ENTRY)].map(([, id, oldName, name]) => [name, { id, headName: oldName ?? name }]),
  );
  const maps = new Map<string, LineMap>();
  return (path, line) => {
    const file = differing.get(relativePath(repository.root, path));
    if (!file) return { path, line };
    let map = maps.get(path);
    if (!map) {
      const [blob] = /[^0]/.test(file.id) ? repository.readObjects([file.id]) : [];
      map = new LineMap(verdict.linesOf(path) ?? [], blob ? splitLines(new TextDecoder().decode(blob)) : []);
      maps.set(path, map);
    }
    const headLine = map.follow(line);
    return headLine === null ? null : { path: joinPath(repository.root, file.headName), line: headLine };
  };
}
