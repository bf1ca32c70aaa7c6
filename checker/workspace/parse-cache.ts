import { remember } from "../files/remember.ts";
import { parseModule } from "../syntax/parser/parser.ts";
import type { ParsedModule } from "../syntax/tree/tree.ts";

export type Parse = (path: string, text: string) => ParsedModule;

/** Gives one tree for each version of a file, to every program at the head and at the base. */
export function createParseCache(): Parse {
  const versionsByPath = new Map<string, ParsedModule[]>();
  return (path, text) => {
    const versions = remember(versionsByPath, path, () => []);
    let parsed = versions.find((version) => version.text === text);
    if (!parsed) {
      parsed = parseModule(text);
      versions.push(parsed);
    }
    return parsed;
  };
}
