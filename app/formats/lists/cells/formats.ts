import { HOUR, MINUTE, type Seconds } from '../../../model/units.ts';
import type { Cell } from '../../tables/table.ts';
import { dateOrderOf, readDate, type DateOrder } from '../../values/dates.ts';
import { decimalMarkOf, readAmount, type DecimalMark } from '../../values/numbers.ts';
import { clockOfDayFraction, readClock, writeClock } from '../../values/times.ts';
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
  choices: Choices;
  findings: Findings;
}

/** The one format that the column's cells prove, and a cell that is open to both. */
function evidence<Format extends string>(
  cells: Cell[],
  formatOf: (text: string) => Format | 'unsure' | null,
): { proven?: Format; open?: string } {
  const proven = new Set<Format>();
  let open: string | undefined;
  for (const cell of cells) {
    const format = typeof cell === 'string' ? formatOf(cell) : null;
    if (format === 'unsure') open ??= String(cell);
    else if (format) proven.add(format);
  }
  return { proven: proven.size === 1 ? [...proven][0] : undefined, open };
}

export function decimalMarkIn({ index, name, cells, choices, findings }: ColumnContext): DecimalMark {
  const { proven, open } = evidence(cells, decimalMarkOf);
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
  const { proven, open } = evidence([...new Set(cells)], dateOrderOf);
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

const DECIMAL_TIME = /^(\d{1,2})[.,](\d+)$/;

/** Reads the column's times. A spreadsheet turns 8.30 into 8.3, while others write 8.5 for half past. */
export function clockReaderIn({
  index,
  name,
  cells,
  choices,
  findings,
}: ColumnContext): (text: string) => Seconds | null {
  const texts = [...new Set(cells)].map(String);
  const sizeOf = (text: string): number => Number(text.replace(',', '.'));
  const decimals = texts.filter((text) => DECIMAL_TIME.test(text) && sizeOf(text) % 1 !== 0);
  if (decimals.length > 0 && texts.every((text) => !(sizeOf(text) >= 2))) {
    return (text) => (sizeOf(text) >= 0 ? clockOfDayFraction(sizeOf(text)) : readClock(text));
  }
  const ofHours = decimals.filter((text) => sizeOf(text) >= 1);
  const open = ofHours.find((text) => /[.,]\d$/.test(text));
  const read = (text: string, meaning: 'hours' | 'minutes'): Seconds | null => {
    const [, hour, part] = DECIMAL_TIME.exec(text) ?? [];
    if (!hour || sizeOf(text) < 1) return readClock(text);
    return meaning === 'hours' && sizeOf(text) <= 48
      ? Math.round(sizeOf(text) * MINUTE) * MINUTE
      : readClock(`${hour}:${part.padEnd(2, '0')}`);
  };
  const beyondMinutes = ofHours.some((text) => /[.,](?:75|\d{3,})$/.test(text));
  if (beyondMinutes || open === undefined) return (text) => read(text, beyondMinutes ? 'hours' : 'minutes');
  const meaning = findings.ask(
    `In column ${quote(name)}, the time ${quote(open)} is ambiguous: are the decimals minutes or parts of an hour?`,
    [
      ['minutes', `Minutes: ${open.replace(/[.,]/, ':')}0`],
      ['hours', `Parts of an hour: ${writeClock(Math.round(sizeOf(open) * HOUR))}`],
    ],
    (answer) => ({ timeDecimals: { [index]: answer } }),
    choices.timeDecimals?.[index] ?? choices.timeDecimals?.all,
  );
  return (text) => read(text, meaning);
}
