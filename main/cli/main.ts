import { Refusal } from '../../app/model/refusal.ts';
import { VERSION } from '../about.ts';
import { jobs } from './cli-jobs.ts';
import { runCommand } from './command.ts';
import { COMMANDS } from './commands.ts';
import { commandHelp, programHelp } from './help.ts';

const EXIT_FAILED = 1;
const EXIT_REFUSED = 2;

const asksForHelp = (argument: string): boolean => argument === '--help' || argument === '-h';

async function main([name, ...args]: string[]): Promise<void> {
  if (name === undefined) return (await import('./open-app.ts')).openApp();
  if (name === '--version') return console.log(VERSION);
  if (name === 'help' || asksForHelp(name)) return console.log(programHelp());
  if (!Object.hasOwn(COMMANDS, name)) throw new Refusal(`There is no command "${name}". See "loadline --help".`);
  const { solves, load } = COMMANDS[name];
  if (args.some(asksForHelp)) return console.log(commandHelp(name, (await load()).command));
  if (solves) void jobs.standBy('solve', 1);
  const { command } = await load();
  await runCommand(name, command, args);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : EXIT_FAILED));

try {
  await main(process.argv.slice(2));
} catch (error) {
  const refused = error instanceof Refusal;
  console.error(refused ? error.message : error);
  process.exitCode = refused ? EXIT_REFUSED : EXIT_FAILED;
} finally {
  jobs.killAll();
}
