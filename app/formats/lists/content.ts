import type { Cell } from '../tables/table.ts';
import { readCoordinate, readCoordinatePair } from '../values/coordinates.ts';
import { readWindows } from '../values/windows.ts';
import { isBlank, READERS } from './cells/readers.ts';
import { FIELDS, type Field } from './fields.ts';
import { Findings } from './findings.ts';
import { isLoadUnit } from './headers/load-units.ts';

const MOST_DATES = 31;
const MILLISECONDS_PER_YEAR = 365 * 86_400_000;

const isCode = (text: string): boolean => /^\S*\d\S*$/.test(text) && text.length <= 40;
const isWords = (text: string): boolean => /\p{L}/u.test(text) && !/^(?:https?:|www\.)|\S@\S/.test(text);

/** What the cells of a field look like, where its reader would take any text, or too many. */
const LOOKS: Partial<Record<Field, (text: string) => boolean>> = {
  id: (text) => text.length <= 40 && !/^-?\d+[.,]\d{3,}$/.test(text),
  customerId: isCode,
  name: (text) => isWords(text) && !isCode(text) && !readCoordinatePair(text),
  address: (text) => isWords(text) && /\d/.test(text) && text[0] !== '{',
  city: isWords,
  postcode: (text) => /\d/.test(text) && text.length <= 10,
  houseNumber: (text) => /^\d/.test(text),
  phone: (text) => /\d{2}/.test(text),
  unit: isLoadUnit,
  depot: (text) => !/^\d[\d:.,]*$/.test(text),
  end: (text) => !/^\d/.test(text),
};

export const shareOf = (cells: Cell[], test: (text: string) => unknown): number =>
  cells.filter((cell) => test(String(cell))).length / Math.max(1, cells.length);

export const distinctShare = (cells: Cell[]): number => new Set(cells).size / Math.max(1, cells.length);

/** Many dates, or dates years apart, are when the entries were made. */
function areDueDates(dates: string[]): boolean {
  const times = [...new Set(dates)].map((date) => Date.parse(date));
  return times.length <= MOST_DATES && Math.max(...times) - Math.min(...times) < MILLISECONDS_PER_YEAR;
}

/** "Open" may hold the year of opening, or 1 for yes. */
const areYearsOrFlags = (cells: Cell[]): boolean =>
  (shareOf(cells, (text) => /^[01]$/.test(text)) === 1 && cells.some((cell) => Number(cell) === 1)) ||
  (shareOf(cells, (text) => /^(?:19|20)\d\d$/.test(text)) === 1 &&
    cells.some((cell) => (Number(cell) % 100) % 15 !== 0));

/** The share of the cells that can be read as the field; `null` if the column is empty. */
export function fitOf(field: Field, header: string, sample: Cell[]): number | null {
  const { type } = FIELDS[field];
  const cells = sample.filter((cell) => !isBlank(cell, type));
  if (cells.length === 0) return null;
  const looks = LOOKS[field];
  if (looks) return shareOf(cells, looks) * (field === 'id' && new Set(cells).size < sample.length ? 0.5 : 1);
  const read = READERS[type].prepare({ index: 0, header, name: header, cells, choices: {}, findings: new Findings() });
  const fit = shareOf(cells, (text) => read(text) !== null || (field === 'from' && readWindows(text)));
  if (field === 'date') return areDueDates(cells.flatMap((cell): unknown => read(cell) ?? []).map(String)) ? fit : 0;
  return type === 'clock' && areYearsOrFlags(cells) ? 0 : fit;
}

const NEARLY_ALL = 0.9;

/** Degrees with enough decimals to find a house. */
export function holdsDegrees(cells: Cell[]): boolean {
  const inRange = shareOf(cells, (text) => Math.abs(readCoordinate(text) ?? Infinity) <= 180);
  return inRange >= NEARLY_ALL && shareOf(cells, (text) => /[.,]\d{3}|°/.test(text)) >= 0.5;
}

export const holdsPairs = (cells: Cell[]): boolean =>
  shareOf(cells, (text) => /[.,]\d{3}|°|point/i.test(text) && readCoordinatePair(text)) >= NEARLY_ALL;

export const holdsNames = (cells: Cell[]): boolean =>
  (fitOf('name', '', cells) ?? 0) >= NEARLY_ALL &&
  distinctShare(cells) > 0.5 &&
  shareOf(cells, (text) => text.length < 150) >= NEARLY_ALL;

/** `3011 Bern`, or an American street with a long number. */
export const holdsCodedTowns = (cells: Cell[]): boolean =>
  shareOf(cells, (text) => /^(?:[A-Z]{1,2}-)?\d{4,5} \p{L}\D*$/u.test(text)) >= NEARLY_ALL;

const HOLDS: [Field, (cells: Cell[]) => boolean][] = [
  ['city', (cells) => holdsCodedTowns(cells) && distinctShare(cells) < 1],
  ['windows', (cells) => shareOf(cells, (text) => text.includes(':') && readWindows(text)) >= NEARLY_ALL],
  [
    'id',
    (cells) =>
      shareOf(cells, isCode) === 1 && distinctShare(cells) === 1 && shareOf(cells, (text) => /[.,:]/.test(text)) === 0,
  ],
];

/** What a column with no header plainly holds. Only the first column is taken for ids. */
export function fieldByContent(cells: Cell[], column: number): Field | undefined {
  return HOLDS.find(([field, holds]) => (field !== 'id' || column === 0) && holds(cells))?.[0];
}

export const holdsAddresses = (cells: Cell[]): boolean =>
  shareOf(cells, (text) => /\p{L}{2}.* \d+ ?\p{L}?\b|^\d+\p{L}?,? .*\p{L}{3}/u.test(text)) >= 0.5 &&
  new Set(cells.map((cell) => String(cell).replace(/[\d\s]/g, ''))).size >= Math.min(cells.length, 3);
