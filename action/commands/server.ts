import { tmpdir } from "node:os";
import { InputError, resolvePath } from "../../checker/index.ts";
import { serveEditor } from "../../editor/index.ts";
import { version } from "../../package.json";
import { OpenFolder } from "../live/editor-project.ts";
import { userCacheFolder } from "../project/cache-folder.ts";
import type { Flags } from "../terminal/flags.ts";
import { openInput } from "../terminal/input.ts";
import { writeOutput } from "../terminal/output.ts";
import { runOptions } from "../terminal/run-options.ts";

export function run(flags: Flags, operands: readonly string[]): Promise<number> {
  if (operands.length > 0) throw new InputError('"narrowgate server" takes no paths; the editor names the folders.');
  const options = { ...runOptions(flags, []), onProgress: undefined };
  return serveEditor({
    version,
    cacheFolder: resolvePath(options.cwd, `${userCacheFolder() ?? tmpdir()}/narrowgate`),
    openInput,
    writeOutput,
    defaults: { base: flags.base, python: flags.python, showAll: false },
    openProject: (cwd, settings, events) =>
      new OpenFolder({ ...options, cwd, python: settings.python, log: events.log }, settings, events),
  });
}
