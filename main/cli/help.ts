import type { Command, Flag } from './command.ts';
import { COMMANDS } from './commands.ts';

const spell = (name: string, { value }: Flag): string => `--${name}${value ? ` ${value}` : ''}`;

function section(title: string, rows: string[][]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return [`${title}:`, ...rows.map(([first, second = '']) => `  ${first.padEnd(width)}  ${second}`.trimEnd())].join(
    '\n',
  );
}

export function programHelp(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]);
  return [
    'Loadline plans routes that deliver goods and bring goods back.',
    'Usage: loadline [COMMAND] [--help] [--version]',
    section('Commands', [['(none)', 'Open the app'], ...commands]),
    section('Examples', [
      ['loadline plan orders.csv --fleet fleet.csv --out sheets'],
      ['loadline solve instance.vrp --seconds 5'],
      ['loadline plan --help'],
    ]),
  ].join('\n\n');
}

export function commandHelp(name: string, { operands, flags, examples }: Command): string {
  const entries = Object.entries(flags);
  const required = entries.filter(([, flag]) => flag.required).map(([flag, about]) => spell(flag, about));
  return [
    `${COMMANDS[name].summary}.`,
    `Usage: loadline ${[name, ...operands, ...required].join(' ')} [OPTIONS]`,
    section(
      'Options',
      entries.map(([flag, about]) => [spell(flag, about), about.help]),
    ),
    section(
      'Examples',
      examples.map((example) => [example]),
    ),
  ].join('\n\n');
}
