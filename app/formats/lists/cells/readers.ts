import { HOUR, KILOMETRE, LARGEST_AMOUNT, MILE, MINUTE, type Seconds } from '../../../model/units.ts';
import type { Cell } from '../../tables/table.ts';
import { readCoordinate, readCoordinatePair } from '../../values/coordinates.ts';
import { readDate } from '../../values/dates.ts';
import { readAmount, type Amount } from '../../values/numbers.ts';
import { durationUnitOf, LONGEST_DURATION, readDuration } from '../../values/times.ts';
import { readWindows } from '../../values/windows.ts';
import type { ValueType } from '../fields.ts';
import { measuresOf } from '../headers/parse-header.ts';
import { sampleOf } from '../lines.ts';
import { clockReaderIn } from './clocks.ts';
import { dateOrderIn, decimalMarkIn, priorityScaleIn, type ColumnContext } from './formats.ts';
import * as keywords from './keywords.ts';

const LONGEST_TEXT = 32_767;
const MOST_ITEMS = 50;
/** What a search for an address leaves where it found nothing. */
const NOT_LOCATED = /^(?:#n\/a|#nv|\?+|unknown|not (?:found|available)|n[./]?d\.?|s\/d|k\. ?a\.|\(?,\)?)$/i;

/** `null` for a cell that cannot be read. */
type Read<Value> = (cell: Cell) => Value | null;

interface Reader<Value> {
  /** Completes `"abc" is not ...`, and gives the remedy. */
  expected: string;
  /** Decides the column's format once, from all its cells. */
  prepare(column: ColumnContext): Read<Value>;
}

const reader = <Value>(expected: string, prepare: Reader<Value>['prepare']): Reader<Value> => ({ expected, prepare });
const fromText = <Value>(expected: string, read: (text: string) => Value | null): Reader<Value> =>
  reader(expected, () => (cell) => read(String(cell)));
const few = <Item>(items: Item[] | null): Item[] | null => (items && items.length <= MOST_ITEMS ? items : null);

function amounts(column: ColumnContext): Read<Amount> {
  const mark = decimalMarkIn(column);
  return (cell) => {
    const amount = typeof cell === 'number' ? { value: cell, unit: '' } : readAmount(cell, mark);
    return amount && Math.abs(amount.value) <= LARGEST_AMOUNT ? amount : null;
  };
}

/** A figure from `least` to `most`, scaled by the unit that its cell or else its header names. */
function measured(sizes: Record<string, number>, least = 0, most = LARGEST_AMOUNT): Reader<number>['prepare'] {
  return (column) => {
    const read = amounts(column);
    const usual = sizes[measuresOf(column.header).find((word) => Object.hasOwn(sizes, word)) ?? ''];
    return (cell) => {
      const amount = read(cell);
      if (!amount || !Object.hasOwn(sizes, amount.unit)) return null;
      const size = amount.unit ? sizes[amount.unit] : usual;
      const value = size === 1 ? amount.value : Number((amount.value * size).toPrecision(14));
      return value >= least && value <= most ? value : null;
    };
  };
}

function money(column: ColumnContext): Read<number> {
  const read = amounts(column);
  return (cell) => {
    const amount = read(cell);
    return amount && amount.value >= 0 && /^(?:\p{L}{0,3}\p{Sc}?|euros?)(?:\/.+)?$/u.test(amount.unit)
      ? amount.value
      : null;
  };
}

function durations(usual: Seconds): Reader<Seconds>['prepare'] {
  return (column) => {
    const mark = decimalMarkIn(column);
    const named = measuresOf(column.header).map(durationUnitOf).find(Boolean);
    // A time that has lost its format shows as a part of a day: 8 minutes as 0.005556.
    const sizes = sampleOf(column.cells)
      .map((cell) => Number(String(cell).replace(',', '.')))
      .filter(Boolean);
    const inDays =
      usual === MINUTE &&
      (named ?? MINUTE) === MINUTE &&
      sizes.length > 0 &&
      sizes.every((size) => size < 0.1 && /\.\d{4}/.test(String(size)));
    const unit = inDays ? 24 * HOUR : (named ?? usual);
    return (cell) => {
      const length = typeof cell === 'number' ? Math.round(cell * unit) : readDuration(cell, unit, mark);
      return length !== null && length >= 0 && length <= LONGEST_DURATION ? length : null;
    };
  };
}

function degrees({ header }: ColumnContext): Read<number> {
  // Only the header's language tells whether "O" is Ost or Oeste.
  const side = /l(?:ä|ae)nge|lengte/i.test(header) ? 'E' : /longitud(?:ine)?\b/i.test(header) ? 'W' : 'O';
  const countsBackwards = /(?:^|[ _([°])(?:w|s|west|south)[)\]]?$/i.test(header);
  return (cell) => {
    const value = typeof cell === 'number' ? cell : (readCoordinate(cell) ?? readCoordinate(cell.replace(/o/i, side)));
    return value && countsBackwards && !/[a-z]/i.test(String(cell)) ? -Math.abs(value) : value;
  };
}

/** A number, or a word that stands for one. */
function figureOrWord(
  figure: Reader<number>['prepare'],
  word: (text: string) => number | null,
): Reader<number>['prepare'] {
  return (column) => {
    const read = figure(column);
    return (cell) => read(cell) ?? word(String(cell));
  };
}

const MILES = { mi: MILE, mile: MILE, miles: MILE };
const PERCENT = measured({ '': 1, '%': 1 }, 0, 100);

export const READERS = {
  text: fromText('a text of fewer than 32,768 letters. Shorten it.', (text) =>
    text.length > LONGEST_TEXT ? null : text,
  ),
  // A spreadsheet that took a postcode for a number may have added a mark for thousands or decimals.
  code: fromText('a short text. Shorten it.', (text) =>
    text.length > LONGEST_TEXT
      ? null
      : text
          .replace(/^'(?=\w)/, '')
          .replace(/^(\d{1,2})[.,' \u202f](\d{3})$/, '$1$2')
          .replace(/^(\d+)[.,]0$/, '$1'),
  ),
  coordinate: reader('a coordinate. Write degrees with one decimal mark, such as 47.1410.', degrees),
  pair: fromText('a pair of coordinates. Write degrees, such as 47.1410, 9.5215.', readCoordinatePair),
  amount: reader('a quantity. Write a number, such as 120 or 2.5.', amounts),
  clock: reader('a time of day. Write it like 08:30.', (column) => {
    const read = clockReaderIn(column);
    return (cell) => read(String(cell));
  }),
  windows: fromText('a time window. Write it like 08:00-12:00, the earlier time first.', (text) =>
    few(readWindows(text)),
  ),
  date: reader('a date. Write it like 2026-12-22.', (column) => {
    const order = dateOrderIn(column);
    return (cell) => readDate(String(cell), order);
  }),
  minutes: reader('a length of time. Write minutes, such as 10.', durations(MINUTE)),
  hours: reader('a length of time. Write hours, such as 8 or 4:30.', durations(HOUR)),
  money: reader('a cost. Write a number of 0 or more, such as 1.25.', money),
  rate: reader('a cost. Write a number of 0 or more, such as 1.25.', (column): Read<number> => {
    const read = money(column);
    const perMile = measuresOf(column.header).some((word) => Object.hasOwn(MILES, word));
    return (cell) => {
      const cost = read(cell);
      return cost !== null && perMile ? (cost * KILOMETRE) / MILE : cost;
    };
  }),
  distance: reader(
    'a distance. Write kilometres, such as 250.',
    measured({ '': KILOMETRE, km: KILOMETRE, m: 1, ...MILES }),
  ),
  tonnes: reader('a weight. Write tonnes, such as 7.5.', (column): Read<number> => {
    const sizes = { t: 1, kg: 0.001, lb: 0.00045359237, lbs: 0.00045359237 };
    const [inTonnes, inKilograms] = [
      measured({ '': 1, ...sizes }, 0.001, 200),
      measured({ '': 0.001, ...sizes }, 0.5, 200),
    ].map((prepare) => prepare(column));
    // No vehicle weighs 7,500 tonnes.
    return (cell) => inTonnes(cell) ?? inKilograms(cell);
  }),
  height: reader(
    'a height. Write metres, such as 3.2.',
    measured({ '': 1, m: 1, cm: 0.01, mm: 0.001, ft: 0.3048 }, 0.01, 10),
  ),
  factor: reader('a speed factor. Write 1 for the usual speed, or 0.8 for 80%.', (column): Read<number> => {
    const header = column.header.includes('%') ? 'percent' : '';
    return measured({ '': 1, '%': 0.01, percent: 0.01 }, 0.01, 10)({ ...column, header });
  }),
  count: reader('a whole number. Write one, such as 3.', (column): Read<number> => {
    const read = measured({ '': 1 })(column);
    return (cell) => (Number.isInteger(read(cell)) ? read(cell) : null);
  }),
  percent: reader(
    'a percentage. Write a number from 0 (any order) to 100 (deliveries first).',
    figureOrWord(PERCENT, (text) => {
      const yes = /^deliveries first$/i.test(text) || (/^any order$/i.test(text) ? false : keywords.readYesNo(text));
      return yes === null ? null : Number(yes) * 100;
    }),
  ),
  priority: reader(
    'a priority. Write 0 to 100 (higher goes first), or low, normal, high or urgent.',
    (column): Read<number> => {
      const [read, scale] = [figureOrWord(PERCENT, keywords.readPriorityWord)(column), priorityScaleIn(column)];
      return (cell) => {
        const figure = read(cell);
        return figure === null ? null : scale(figure);
      };
    },
  ),
  tags: fromText('a short list of skills. Write it like "fridge, tail lift".', (text) =>
    text.length > LONGEST_TEXT ? null : few([...new Set(text.toLowerCase().split(/\s*[,;|\n]\s*/))].filter(Boolean)),
  ),
  flag: fromText('yes or no. Write one of them.', (text) =>
    /^[01]$/.test(text) ? text === '1' : keywords.readYesNo(text),
  ),
  direction: fromText('a kind of stop. Write delivery or pickup.', keywords.readDirection),
  weekdays: fromText('a list of weekdays. Write it like "Mon, Thu" or "Mon-Fri".', keywords.readWeekdays),
  placement: fromText('a position source. Clear the cell.', keywords.readPlacement),
  profile: fromText('a kind of vehicle. Write van, truck or bike.', keywords.readProfile),
  breaks: fromText('a break. Write its length and when it may start, like "30 min 11:30-13:00".', (text) =>
    few(keywords.readBreaks(text)),
  ),
} satisfies Record<ValueType, Reader<unknown>>;

export type ValueOf<Type extends ValueType> = (typeof READERS)[Type] extends Reader<infer Value> ? Value : never;

/** Open all day, or an address to which no coordinates could be added. */
function isUnspecific(cell: string, type: ValueType): boolean {
  if (type === 'clock' || type === 'windows') return /^(?:24 ?(?:hours|hrs|\/7)|any ?time)$/i.test(cell);
  return type === 'pair' && /\p{L}{3}.*\n|\p{L}{3}, /u.test(cell) && !/\d[.,]\d{3}|°|\(/.test(cell);
}

/** What people and databases write for "nothing". An unknown quantity is not nothing, so `n/a` is not taken for one. */
export function isBlank(cell: Cell, type: ValueType): boolean {
  if (typeof cell === 'number') return false;
  if (cell === '' || isUnspecific(cell, type)) return true;
  if (cell.length > 13 || (cell[0] >= '0' && cell[0] <= '9')) return false;
  if (type === 'text' || type === 'code') return cell === 'NULL';
  if ((type === 'coordinate' || type === 'pair') && NOT_LOCATED.test(cell)) return true;
  return /^(?:[-–—]+|null|none|\\n)$/i.test(cell) || (type !== 'amount' && /^(?:n\/?a|nan)$/i.test(cell));
}
