import { tidy, type Cell } from '../../tables/table.ts';
import { dateOrderOf, readDate, type DateOrder } from '../../values/dates.ts';
import { decimalMarkOf, readAmount, type DecimalMark } from '../../values/numbers.ts';
import type { Choices } from '../choices.ts';
import { quote, type Findings } from '../findings.ts';

/** A column, for deciding how all its cells are written. */
export interface ColumnContext {
  index: number;
  header: string;
  /** What messages call it. */
  name: string;
  /** Those that are not empty. */
  cells: Cell[];
  /** For times of day, the cells of all such columns. */
  alike?: Cell[];
  choices: Choices;
  findings: Findings;
}

/** The one format that the column's cells prove, and a cell that is open to both. */
function evidence<Format extends string>(
  cells: Cell[],
  { edits = {} }: Choices,
  formatOf: (text: string) => Format | 'unsure' | null,
): { proven?: Format; open?: string } {
  const proven = new Set<Format>();
  // Typing 70.5 into one cell must not turn the 1.200 of another from 1200 into 1.2.
  const typed = new Set<Cell>(Object.values(edits).map(tidy));
  let open: string | undefined;
  for (const cell of cells) {
    const format = typeof cell === 'string' ? formatOf(cell) : null;
    if (format === 'unsure') open ??= String(cell);
    else if (format && !typed.has(cell)) proven.add(format);
  }
  return { proven: proven.size === 1 ? [...proven][0] : undefined, open };
}

export function decimalMarkIn({ index, name, cells, choices, findings }: ColumnContext): DecimalMark {
  const { proven, open } = evidence(cells, choices, decimalMarkOf);
  if (proven || open === undefined) return proven ?? '.';
  const [asDecimal, asThousands]: DecimalMark[] = open.includes(',') ? [',', '.'] : ['.', ','];
  const size = (mark: DecimalMark): number => Math.abs(readAmount(open, mark)?.value ?? 0);
  return findings.ask(
    `In column ${quote(name)}, ${quote(open)} is ambiguous: is the mark for thousands or for decimals?`,
    [
      [asThousands, `Thousands: ${size(asThousands)}`],
      [asDecimal, `Decimals: about ${Math.round(size(asDecimal) * 10) / 10}`],
    ],
    (mark) => ({ decimal: { [index]: mark } }),
    choices.decimal?.[index] ?? choices.decimal?.all,
  );
}

export function dateOrderIn({ index, name, cells, choices, findings }: ColumnContext): DateOrder {
  const { proven, open } = evidence([...new Set(cells)], choices, dateOrderOf);
  if (proven || open === undefined) return proven ?? 'dmy';
  const inWords = (order: DateOrder): string =>
    new Date(readDate(open, order) ?? 0).toLocaleDateString('en-GB', {
      day: 'numeric',
      month: 'long',
      timeZone: 'UTC',
    });
  return findings.ask(
    `In column ${quote(name)}, ${quote(open)} is ambiguous: does the day or the month come first?`,
    (['dmy', 'mdy'] as const).map((order) => [order, inWords(order)]),
    (order) => ({ dateOrder: { [index]: order } }),
    choices.dateOrder?.[index] ?? choices.dateOrder?.all,
  );
}

/** Some rank their orders 1, 2, 3 and mean that 1 goes first. The result is Loadline's priority: higher goes first. */
export function priorityScaleIn({ name, cells, choices, findings }: ColumnContext): (figure: number) => number {
  const isRanks = new Set(cells).size > 1 && cells.every((cell) => /^[1-9]$/.test(String(cell)));
  if (!isRanks) return (figure) => figure;
  const first = findings.ask(
    `In column ${quote(name)}, which orders go first when not everything fits?`,
    [
      ['highest', 'Those with the highest number'],
      ['lowest', 'Those with the lowest number'],
    ],
    (firstPriority) => ({ firstPriority }),
    choices.firstPriority ?? 'highest',
  );
  return (figure) => (first === 'highest' ? figure : 10 - figure);
}
