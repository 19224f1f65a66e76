import { parseArgs } from 'node:util';
import { Refusal } from '../../app/model/refusal.ts';

/** With a `value`, such as `FILE`, the flag takes one. Without, it is a switch. */
export interface Flag {
  value?: string;
  required?: boolean;
  help: string;
}

export type Flags = Record<string, Flag>;

export type FlagValues<Given extends Flags> = {
  [Name in keyof Given]: Given[Name] extends { required: true }
    ? string
    : Given[Name] extends { value: string }
      ? string | undefined
      : boolean;
};

export interface Command<Given extends Flags = Flags> {
  /** The names of the arguments that are not flags, such as `ORDERS`. All are required. */
  operands: string[];
  flags: Given;
  /** Whole command lines, for `--help`. */
  examples: string[];
  /** Results go to standard output, all else to standard error. A `Refusal` ends the program with code 2. */
  run(operands: string[], flags: FlagValues<Given>): Promise<void> | void;
}

/** A command's module exports `const command = defineCommand({ ... })`. */
export function defineCommand<const Given extends Flags>(command: Command<Given>): Command {
  return command as Command;
}

export async function runCommand(name: string, command: Command, args: string[]): Promise<void> {
  const refuse = (cause: string): Refusal => new Refusal(`${cause} See "loadline ${name} --help".`);
  const flags = Object.entries(command.flags);
  const options = Object.fromEntries(
    flags.map(([flag, { value }]) => [
      flag,
      value ? { type: 'string' as const } : { type: 'boolean' as const, default: false },
    ]),
  );
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(command.flags, token.name)) throw refuse(`There is no option ${token.rawName}.`);
    const wanted = command.flags[token.name].value;
    const given = token.value !== undefined && (token.inlineValue || !token.value.startsWith('--'));
    if (wanted && !given) throw refuse(`${token.rawName} needs a value: ${token.rawName} ${wanted}.`);
    if (!wanted && given) throw refuse(`${token.rawName} takes no value.`);
  }
  const { operands } = command;
  if (positionals.length < operands.length) throw refuse(`${operands[positionals.length]} is missing.`);
  if (positionals.length > operands.length) throw refuse(`"${positionals[operands.length]}" was not expected.`);
  for (const [flag, { required, value }] of flags) {
    if (required && values[flag] === undefined) throw refuse(`--${flag} ${value} is missing.`);
  }
  await command.run(positionals, values as FlagValues<Flags>);
}

/** A flag's value as a number within bounds, or `undefined` if the flag was not given. */
export function numberFlag(
  name: string,
  text: string | undefined,
  { least, most, whole = true }: { least: number; most: number; whole?: boolean },
): number | undefined {
  if (text === undefined) return undefined;
  const value = text.trim() === '' ? NaN : Number(text);
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  throw new Refusal(`--${name} takes a ${whole ? 'whole ' : ''}number from ${least} to ${most}, not "${text}".`);
}
