import { InputError } from "../checker/index.ts";
import { version } from "../package.json";
import { COMMANDS } from "./commands/index.ts";
import { describeFailure, oneOf } from "./project/options.ts";
import { parseCommandLine } from "./terminal/flags.ts";
import { logLine, print } from "./terminal/terminal.ts";
import { USAGE } from "./terminal/usage.ts";

function readCommandLine(args: readonly string[]) {
  try {
    return parseCommandLine(args);
  } catch (error) {
    const cause = (error as Error).message.split(/\.(?:\s|$)/)[0];
    throw new InputError(`${cause}; "narrowgate --help" lists the options.`);
  }
}

async function run(args: readonly string[]): Promise<number> {
  const { values: flags, positionals } = readCommandLine(args);
  const [name, ...operands] = positionals;
  if (flags.help || name === "help") return print(USAGE);
  if (flags.version) return print(`narrowgate ${version}\n`);
  if (name === undefined) throw new InputError('No command was given; try "narrowgate check" or "narrowgate --help".');
  const command = COMMANDS[oneOf("The command", name, Object.keys(COMMANDS))];
  const foreign = Object.keys(flags).find((given) => !command.flags.some((flag) => flag === given));
  if (foreign) throw new InputError(`--${foreign} does not apply to "narrowgate ${name}"; leave it out.`);
  return (await command.load()).run(flags, operands);
}

export async function main(): Promise<void> {
  try {
    process.exitCode = await run(process.argv.slice(2));
  } catch (error) {
    logLine(`narrowgate: ${describeFailure(error)}`);
    process.exitCode = 2;
  }
}
