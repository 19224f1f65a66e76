import { HOUR, MINUTE, type Seconds } from '../../../model/units.ts';
import { clockOfDayFraction, readClock, writeClock } from '../../values/times.ts';
import type { Choices } from '../choices.ts';
import { quote } from '../findings.ts';
import type { ColumnContext } from './formats.ts';

type ReadClock = (text: string) => Seconds | null;

const DECIMAL_TIME = /^(\d{1,2})[.,](\d+)$/;
const WHOLE = /^\d{1,6}$/;
const QUARTER_HOUR = 15 * MINUTE;
const LATEST = 30 * HOUR;

const WHOLE_READERS: Record<NonNullable<Choices['wholeTimes']>, ReadClock> = {
  minutes: (text) => (Number(text) * MINUTE <= LATEST ? Number(text) * MINUTE : null),
  seconds: (text) => (Number(text) <= LATEST && Number(text) % MINUTE === 0 ? Number(text) : null),
  // Accounting systems write the seconds too: 083000.
  clock: (text) => readClock(text.length > 4 ? text.padStart(6, '0').replace(/^(..)(..)/, '$1:$2:') : text),
};

/** People write 830 for 08:30, while programs count from midnight: 510 minutes, or 30600 seconds. One list does one. */
function wholeReaderIn({ header, cells, alike = cells, choices, findings }: ColumnContext): ReadClock {
  const texts = [...new Set(alike)].map(String).filter((text) => WHOLE.test(text));
  const example = texts.find((text) => Number(text) > 24);
  if (example === undefined || texts.some((text) => /^0\d/.test(text))) return WHOLE_READERS.clock;
  const isRound = (read: ReadClock): boolean => texts.every((text) => (read(text) ?? 1) % QUARTER_HOUR === 0);
  const fits = (read: ReadClock): boolean => texts.every((text) => read(text) !== null);
  const { clock, minutes, seconds } = WHOLE_READERS;
  const count = fits(minutes) ? 'minutes' : fits(seconds) ? 'seconds' : null;
  if (!count) return clock;
  const isPlain = fits(clock) && (isRound(clock) || !isRound(WHOLE_READERS[count])) && !/min|sec/i.test(header);
  if (isPlain && (choices.wholeTimes ?? 'clock') === 'clock') return clock;
  const label = (words: string, read: ReadClock): string => {
    const time = read(example);
    return time === null ? words : `${words}: ${writeClock(time)}`;
  };
  const meaning = findings.ask(
    `The time ${quote(example)} is ambiguous: does it count the ${count} after midnight?`,
    [
      [count, label(`Yes, ${count}`, WHOLE_READERS[count])],
      ['clock', label('No, a time without its colon', clock)],
    ],
    (wholeTimes) => ({ wholeTimes }),
    choices.wholeTimes,
  );
  return WHOLE_READERS[meaning];
}

/** A spreadsheet turns 8.30 into 8.3, while others write 8.5 for half past. */
function decimalReaderIn({ index, name, cells, choices, findings }: ColumnContext): ReadClock {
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

/** Decides how the column writes its times. */
export function clockReaderIn(column: ColumnContext): ReadClock {
  const [whole, other] = [wholeReaderIn(column), decimalReaderIn(column)];
  const isInDays = column.cells.some((cell) => /^0[.,]\d/.test(String(cell)));
  if (column.cells.some((cell) => typeof cell === 'string' && /:\d\d(?:\.\d+)? ?(?:z|utc)$/i.test(cell))) {
    column.findings.warn(
      null,
      column.index,
      'The times are marked as UTC, and are taken as they are written. Check that they are local times.',
    );
  }
  return (text) => (WHOLE.test(text) && !isInDays ? whole(text) : other(text));
}
