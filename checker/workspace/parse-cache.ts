import { remember } from "../files/remember.ts";
import { parseModule } from "../syntax/parser/parser.ts";
import type { ParsedModule } from "../syntax/tree/tree.ts";

/** Gives one tree for each version of a file, to every program at the head and at the base. */
export class ParseCache {
  private readonly versionsByPath = new Map<string, ParsedModule[]>();

  readonly parse = (path: string, text: string): ParsedModule => {
    const versions = remember(this.versionsByPath, path, () => []);
    let parsed = versions.find((version) => version.text === text);
    if (!parsed) {
      parsed = parseModule(text);
      versions.push(parsed);
    }
    return parsed;
  };

  /** Answers are kept by node, so a file that is edited must get new nodes even if its old text comes back. */
  forget(path: string): void {
    this.versionsByPath.delete(path);
  }
}
