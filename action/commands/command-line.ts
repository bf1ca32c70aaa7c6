import { InputError } from "../../checker/index.ts";
import { version } from "../../package.json";
import { describeFailure, oneOf } from "../project/options.ts";
import type { FlagName, Flags } from "../terminal/flags.ts";
import { parseCommandLine } from "../terminal/flags.ts";
import { logLine, print } from "../terminal/terminal.ts";
import { USAGE } from "../terminal/usage.ts";

export interface Command {
  /** The flags that mean something to it. Any other is refused. */
  readonly flags: readonly FlagName[];
  /** Only the command that runs is loaded. Its `run` returns the exit status. */
  load(flags: Flags): Promise<{ run(flags: Flags, operands: readonly string[]): Promise<number> | number }>;
}

/** What decides the project, its settings and its environment. */
export const PROJECT_FLAGS: readonly FlagName[] = [
  "cache-dir",
  "no-cache",
  "dialect",
  "jobs",
  "mypy-flags",
  "no-ignores",
  "project",
  "python",
  "python-platform",
  "python-version",
  "rule",
];

export const GATE_FLAGS: readonly FlagName[] = [
  ...PROJECT_FLAGS,
  "all",
  "base",
  "baseline",
  "fail-on",
  "format",
  "output",
  "stale-baseline",
];

export const CHECK_FLAGS: readonly FlagName[] = [...GATE_FLAGS, "base-results", "results"];

type Commands = Readonly<Record<string, Command>>;

function readCommandLine(args: readonly string[]) {
  try {
    return parseCommandLine(args);
  } catch (error) {
    const cause = (error as Error).message.split(/\.(?:\s|$)/)[0];
    throw new InputError(`${cause}; "narrowgate --help" lists the options.`);
  }
}

async function dispatch(commands: Commands, args: readonly string[]): Promise<number> {
  const { values: flags, positionals } = readCommandLine(args);
  const [name, ...operands] = positionals;
  if (flags.help || name === "help") return print(USAGE);
  if (flags.version) return print(`narrowgate ${version}\n`);
  if (name === undefined) throw new InputError('No command was given; try "narrowgate check" or "narrowgate --help".');
  const command = commands[oneOf("The command", name, Object.keys(commands))];
  const foreign = Object.keys(flags).find((given) => !command.flags.some((flag) => flag === given));
  if (foreign) throw new InputError(`--${foreign} does not apply to "narrowgate ${name}"; leave it out.`);
  return (await command.load(flags)).run(flags, operands);
}

export async function runCommandLine(commands: Commands): Promise<void> {
  try {
    process.exitCode = await dispatch(commands, process.argv.slice(2));
  } catch (error) {
    logLine(`narrowgate: ${describeFailure(error)}`);
    process.exitCode = 2;
  }
}
