import { readPosition } from '../../app/formats/values/coordinates.ts';
import { readAmount } from '../../app/formats/values/numbers.ts';
import { readClock, readDuration } from '../../app/formats/values/times.ts';
import { readWindows } from '../../app/formats/values/windows.ts';
import { formatClock } from '../../app/model/display.ts';
import type { TimeWindow } from '../../app/model/order.ts';
import type { Position } from '../../app/model/position.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Display } from '../../app/model/settings.ts';
import { HOUR, KILOMETRE, LARGEST_AMOUNT, MILE, MINUTE, type Metres, type Seconds } from '../../app/model/units.ts';

/** How one kind of value is written in a cell or a field. `parse` reads what `format` writes, or throws a `Refusal`. */
export interface Notation<Value> {
  format(value: Value): string;
  parse(text: string): Value;
  /** For a figure: what it counts in, if anything. */
  unit?: string;
  /** Every text that can be read, where there are few. */
  choices?: string[];
}

const FIGURE = new Intl.NumberFormat('en', { maximumFractionDigits: 6 });
const LONGEST_DURATION: Seconds = 7 * 24 * HOUR;

export function refuse(text: string, remedy: string): never {
  throw new Refusal(text === '' ? `This cannot be empty. ${remedy}` : `"${text}" cannot be used here. ${remedy}`);
}

export const plain: Notation<string> = { format: (value) => value, parse: (text) => text };

/** Writes `nothing` as an empty text, and back. */
export function blankFor<Value, const Nothing>(nothing: Nothing, notation: Notation<Value>): Notation<Value | Nothing> {
  return {
    ...notation,
    format: (value) => (value === nothing ? '' : notation.format(value as Value)),
    parse: (text) => (text === '' ? nothing : notation.parse(text)),
  };
}

export interface FigureOptions {
  min?: number;
  max?: number;
  whole?: boolean;
  unit?: string;
  /** What a written 1 is stored as. */
  scale?: number;
  /** How many are written. */
  decimals?: number;
}

export function figure(options: FigureOptions = {}): Notation<number> {
  const { min = 0, max = LARGEST_AMOUNT, whole = false, unit = '', scale = 1, decimals = 6 } = options;
  const range = max === LARGEST_AMOUNT ? `of ${min} or more` : `from ${min} to ${FIGURE.format(max)}`;
  return {
    unit,
    format: (value) => FIGURE.format(Number((value / scale).toFixed(decimals))),
    parse(text) {
      const amount = readAmount(text, '.');
      if (!amount || amount.value < min || (whole && !Number.isInteger(amount.value))) {
        return refuse(text, `Type a ${whole ? 'whole ' : ''}number ${range}.`);
      }
      if (amount.value > max) refuse(text, `The most is ${FIGURE.format(max)}.`);
      if (amount.unit && amount.unit !== unit.toLowerCase())
        refuse(text, `Type the number ${unit ? `in ${unit}` : 'alone'}.`);
      return amount.value * scale;
    },
  };
}

export function lengthOf({ distanceUnit }: Display): Metres {
  return distanceUnit === 'km' ? KILOMETRE : MILE;
}

export function duration(unit: 'min' | 'h', least: Seconds = 0): Notation<Seconds> {
  const length = unit === 'h' ? HOUR : MINUTE;
  const remedy = unit === 'h' ? 'Type hours, such as 8 or 4:30.' : 'Type minutes, such as 10.';
  return {
    unit,
    format: (value) => FIGURE.format(Math.round((value / length) * 10_000) / 10_000),
    parse(text) {
      const value = readDuration(text, length, '.');
      return value !== null && value >= least && value <= LONGEST_DURATION ? value : refuse(text, remedy);
    },
  };
}

export function clock(display: Display): Notation<Seconds> {
  return {
    format: (value) => formatClock(value, display),
    parse: (text) => readClock(text) ?? refuse(text, `Type a time, such as ${formatClock(8.5 * HOUR, display)}.`),
  };
}

export function windows(display: Display): Notation<TimeWindow[]> {
  const { format } = clock(display);
  const write = ({ from, until }: TimeWindow): string => {
    if (until === null) return `from ${format(from ?? 0)}`;
    return from === null ? `until ${format(until)}` : `${format(from)}-${format(until)}`;
  };
  const remedy = `Type the earlier time first, such as ${write({ from: 8 * HOUR, until: 14 * HOUR })}.`;
  return { format: (value) => value.map(write).join(', '), parse: (text) => readWindows(text) ?? refuse(text, remedy) };
}

export const position: Notation<Position> = {
  format: ({ latitude, longitude }) => [latitude, longitude].map((degrees) => degrees.toFixed(6)).join(', '),
  parse: (text) => readPosition(text) ?? refuse(text, 'Type latitude and longitude, such as 43.7384, 7.4246.'),
};

export const tags: Notation<string[]> = {
  format: (value) => value.join(', '),
  parse: (text) => [...new Set(text.split(/[,;]/).map((tag) => tag.trim().toLowerCase()))].filter(Boolean),
};

export function choice<Value>(options: { value: Value; label: string }[]): Notation<Value> {
  // Two options with one name could not be told apart.
  const choices = options.map(({ label }, index) =>
    options.findIndex((other) => other.label === label) === index ? label : `${label} (${index + 1})`,
  );
  return {
    choices,
    format: (wanted) => choices[options.findIndex(({ value }) => value === wanted)] ?? '',
    parse(text) {
      const exact = choices.indexOf(text);
      const index = exact >= 0 ? exact : choices.findIndex((label) => label.toLowerCase() === text.toLowerCase());
      return index >= 0 ? options[index].value : refuse(text, `Choose one of: ${choices.filter(Boolean).join(', ')}.`);
    },
  };
}
