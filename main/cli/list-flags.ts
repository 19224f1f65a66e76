import type { Choices } from '../../app/formats/lists/choices.ts';
import { titleOf, type ListKind, type Role } from '../../app/formats/lists/fields.ts';
import { meaningsOf } from '../../app/formats/lists/headers/recognise.ts';
import { columnLetter } from '../../app/formats/tables/table.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { numberFlag, type Flags, type FlagValues } from './command.ts';

/** Those that concern one file. `plan` has them for the fleet too, as `--fleet-sheet` and so on. */
const FILE_FLAGS = {
  sheet: { value: 'NAME', help: 'The sheet of a workbook to read' },
  'header-row': { value: 'N', help: 'The row that names the columns; 0 if there is none' },
  columns: { value: 'LIST', help: 'What columns hold, by letter or header: "B=name,Peso=delivery kg,F=ignore"' },
  coordinates: { value: 'lat-lon|lon-lat', help: 'The order of the coordinates in the file' },
} as const satisfies Flags;

export const READ_FLAGS = {
  ...FILE_FLAGS,
  map: { value: 'FILE', help: 'An OpenStreetMap extract (.osm.pbf), for addresses and road times' },
  date: { value: 'YYYY-MM-DD', help: "The day's date; takes that day's orders from a list with several" },
  decimal: { value: 'point|comma', help: 'The decimal mark, where a column leaves it open (1,234)' },
  'date-order': { value: 'dmy|mdy', help: 'Day or month first, where a column leaves it open (03/04)' },
  'time-decimals': { value: 'minutes|hours', help: 'Whether the time 8.3 is 08:30 or 08:18' },
  'whole-times': { value: 'clock|minutes|seconds', help: 'Whether the time 540 is 05:40, or counts from midnight' },
  'first-priority': { value: 'highest|lowest', help: 'Which of the priorities 1, 2, 3 goes first (default: highest)' },
  negative: { value: 'pickup|delivery', help: 'What a negative quantity is (default: pickup)' },
  encoding: { value: 'NAME', help: 'The code page of a text file, such as windows-1250' },
} as const satisfies Flags;

export const LIST_FLAGS = {
  ...READ_FLAGS,
  'fleet-sheet': { ...FILE_FLAGS.sheet, help: 'As --sheet, for the fleet' },
  'fleet-header-row': { ...FILE_FLAGS['header-row'], help: 'As --header-row, for the fleet' },
  'fleet-columns': { ...FILE_FLAGS.columns, help: 'As --columns, for the fleet' },
  'fleet-coordinates': { ...FILE_FLAGS.coordinates, help: 'As --coordinates, for the fleet' },
} as const satisfies Flags;

export type ListFlags = FlagValues<typeof READ_FLAGS> & Partial<FlagValues<typeof LIST_FLAGS>>;
export type Prefix = '' | 'fleet-';

const AXES = { 'lat-lon': 'latitude', 'lon-lat': 'longitude' } as const;
const MARKS = { point: '.', comma: ',', '.': '.', ',': ',' } as const;
const IGNORE = 'ignore';

export function oneOf<const Value>(
  name: string,
  text: string | undefined,
  values: Record<string, Value>,
): Value | undefined {
  if (text === undefined || Object.hasOwn(values, text)) return text === undefined ? undefined : values[text];
  const words = Object.keys(values).filter((word) => word.length > 1);
  throw new Refusal(`--${name} takes ${words.join(' or ')}, not "${text}".`);
}

export function choicesOf(flags: ListFlags, prefix: Prefix): Choices {
  const forAll = <Value>(value: Value | undefined): { all: Value } | undefined => (value ? { all: value } : undefined);
  return {
    sheet: flags[`${prefix}sheet`],
    headerRow: numberFlag(`${prefix}header-row`, flags[`${prefix}header-row`], { least: 0, most: 1000 }),
    firstAxis: oneOf(`${prefix}coordinates`, flags[`${prefix}coordinates`], AXES),
    decimal: forAll(oneOf('decimal', flags.decimal, MARKS)),
    dateOrder: forAll(oneOf('date-order', flags['date-order'], { dmy: 'dmy', mdy: 'mdy' })),
    timeDecimals: forAll(oneOf('time-decimals', flags['time-decimals'], { minutes: 'minutes', hours: 'hours' })),
    wholeTimes: oneOf('whole-times', flags['whole-times'], { clock: 'clock', minutes: 'minutes', seconds: 'seconds' }),
    firstPriority: oneOf('first-priority', flags['first-priority'], { highest: 'highest', lowest: 'lowest' }),
    negative: oneOf('negative', flags.negative, { pickup: 'pickup', delivery: 'delivery' }),
    encoding: flags.encoding,
  };
}

/** Reads `B=name,Peso=delivery kg`: a column, and the header that it should have had. */
export function rolesOf(list: string, headers: string[], kind: ListKind): Record<number, Role | null> {
  const pairs = list.split(',').map((pair): [number, Role | null] => {
    const [, name = '', meaning = ''] = /^\s*(.+?)\s*=\s*([^=]+?)\s*$/.exec(pair) ?? [];
    const byHeader = headers.findIndex((header) => header !== '' && header.toLowerCase() === name.toLowerCase());
    const byLetter = headers.findIndex((_, index) => columnLetter(index) === name.toUpperCase());
    const column = /^[A-Z]$/.test(name) && byLetter >= 0 ? byLetter : byHeader >= 0 ? byHeader : byLetter;
    if (column < 0)
      throw new Refusal(`"${pair}" names no column of the list. Write a letter or a header, as in "B=name".`);
    const role = meaning.toLowerCase() === IGNORE ? null : meaningsOf(meaning, kind)[0]?.role;
    if (role === undefined)
      throw new Refusal(`A list of ${kind} has no "${meaning}". Use a header from docs/files.md, or "${IGNORE}".`);
    return [column, role];
  });
  return Object.fromEntries(pairs);
}

/** The flag that makes a choice. */
export function flagFor(choices: Choices, kind: ListKind, prefix: Prefix): string {
  const only = <Value>(values: Record<string, Value>): Value => Object.values(values)[0];
  if (choices.sheet !== undefined) return `--${prefix}sheet "${choices.sheet}"`;
  if (choices.firstAxis) return `--${prefix}coordinates ${choices.firstAxis === 'latitude' ? 'lat-lon' : 'lon-lat'}`;
  if (choices.decimal) return `--decimal ${only(choices.decimal) === '.' ? 'point' : 'comma'}`;
  if (choices.dateOrder) return `--date-order ${only(choices.dateOrder)}`;
  if (choices.timeDecimals) return `--time-decimals ${only(choices.timeDecimals)}`;
  if (choices.wholeTimes) return `--whole-times ${choices.wholeTimes}`;
  if (choices.firstPriority) return `--first-priority ${choices.firstPriority}`;
  if (choices.negative) return `--negative ${choices.negative}`;
  if (choices.encoding) return `--encoding ${choices.encoding}`;
  const pairs = Object.entries(choices.roles ?? {}).map(
    ([column, role]) => `${columnLetter(Number(column))}=${role ? titleOf(role, kind) : IGNORE}`,
  );
  return `--${prefix}columns "${pairs.join(',')}"`;
}
