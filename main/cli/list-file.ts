import type { ListKind } from '../../app/formats/lists/fields.ts';
import { quote, type Problem, type Question } from '../../app/formats/lists/findings.ts';
import { kindOf } from '../../app/formats/lists/headers/recognise.ts';
import { columnName } from '../../app/formats/lists/layout.ts';
import { readList, type Reading } from '../../app/formats/lists/read-list.ts';
import type { Known } from '../../app/formats/lists/records/known.ts';
import { readBook } from '../../app/formats/tables/read-book.ts';
import { formatCount } from '../../app/model/display.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { inflate } from '../imports/inflate.ts';
import { readInputFile } from './input-file.ts';
import { choicesOf, flagFor, rolesOf, type ListFlags, type Prefix } from './list-flags.ts';

const MOST_LINES = 50;
const MOST_NAMED = 12;

export interface ListFile extends Reading {
  name: string;
  /** What was assumed or passed over, for standard error. */
  notes: string[];
}

/** `orders.csv, row 7, column "latitude": ...`, for the first problems. */
export function problemLines({ name, table }: Pick<ListFile, 'name' | 'table'>, problems: Problem[]): string[] {
  const lines = problems.slice(0, MOST_LINES).map(({ row, column, message }) => {
    const where = [
      name,
      row !== null && `row ${row}`,
      column !== null && `column ${quote(columnName(table.headers, column))}`,
    ];
    return `${where.filter(Boolean).join(', ')}: ${message}`;
  });
  const more = problems.length - lines.length;
  return more > 0 ? [...lines, `${name}: and ${formatCount(more, 'more problem')}.`] : lines;
}

const some = (items: string[]): string =>
  items.slice(0, MOST_NAMED).join(', ') + (items.length > MOST_NAMED ? ', ...' : '');

function notesOn({ table, roles, questions, kind }: Reading, prefix: Prefix): string[] {
  const unused = roles.flatMap((role, column) =>
    role || !table.entries.some(({ cells }) => cells[column]) ? [] : [quote(columnName(table.headers, column))],
  );
  const passed = table.lines.flatMap(({ number, passedOver }) => (passedOver ? [`${number} (${passedOver})`] : []));
  const assumed = questions.flatMap(({ text, options, chosen }) => {
    const [taken, other] = [options[chosen ?? 0], options[chosen === 0 ? 1 : 0]];
    return `${text} Taken: ${taken.label}. Otherwise add ${flagFor(other.choices, kind, prefix)}, for example.`;
  });
  return [
    ...assumed,
    ...(unused.length > 0 ? [`Columns not used: ${some(unused)}. --${prefix}columns says what one holds.`] : []),
    ...(passed.length > 0 ? [`Rows passed over: ${some(passed)}.`] : []),
  ];
}

/** Reads a list, or refuses it for what is ambiguous or wrong with the whole. Problems of single rows are left in it. */
export async function readListFile(
  path: string,
  kind: ListKind,
  known: Known,
  flags: ListFlags,
  prefix: Prefix = '',
): Promise<ListFile> {
  const choices = { ...choicesOf(flags, prefix), kind };
  const { name, bytes } = await readInputFile(path);
  const columns = flags[`${prefix}columns`];
  const recall = async (headers: string[]): Promise<typeof choices | null> =>
    columns ? { kind, roles: rolesOf(columns, headers, kind) } : null;
  let reading: Reading;
  try {
    reading = await readList(await readBook(bytes, inflate, choices.encoding), known, { choices, recall });
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${name}: ${error.message}`) : error;
  }
  const asked = ({ text, options }: Question): string[] => [
    `${name}: ${text}`,
    ...options.map(({ label, choices }) => `  ${label}: add ${flagFor(choices, kind, prefix)}`),
  ];
  const open = reading.questions.filter(({ chosen }) => chosen === null).flatMap(asked);
  const fatal = reading.problems.filter(({ row, severity }) => row === null && severity === 'error');
  const notes = notesOn(reading, prefix).map((note) => `${name}: ${note}`);
  const evident = kindOf(reading.table.headers);
  if ((evident === 'vehicles' && kind === 'orders') || (evident === 'orders' && kind === 'vehicles')) {
    if (fatal.length > 0 || kind === 'vehicles')
      throw new Refusal(
        `${name} looks like a list of ${evident}, where ${kind} are expected. Check the order of the files.`,
      );
  }
  if (open.length > 0) throw new Refusal([...open, ...problemLines({ name, ...reading }, fatal)].join('\n'));
  if (fatal.length > 0) throw new Refusal([...problemLines({ name, ...reading }, fatal), ...notes].join('\n'));
  return { ...reading, name, notes };
}
