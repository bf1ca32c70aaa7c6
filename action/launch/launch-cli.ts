#!/usr/bin/env node
import { cacheOf } from "../project/cache-folder.ts";
import { parseCommandLine } from "../terminal/flags.ts";
import { launch } from "./launch.ts";
import { isSmallCheck } from "./small-check.ts";

const args = process.argv.slice(2);
const isPlainCheck = args[0] === "check" && !args.includes("--watch");

/** The program reports a command line that is wrong. */
function cacheFolder(): string | undefined {
  try {
    const { values } = parseCommandLine(args);
    return values.help || values.version ? undefined : cacheOf(values, process.cwd())?.folder;
  } catch {
    return undefined;
  }
}

launch(
  isPlainCheck
    ? { programFile: "check-program.js", cacheFolder: cacheFolder(), isSmall: () => isSmallCheck(args) }
    : { programFile: "cli-program.js", isLasting: args[0] === "server" || args.includes("--watch") },
);
