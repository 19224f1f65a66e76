import type { Address } from './address.ts';

/** One way to understand what was typed. */
export interface Reading {
  street: string;
  number: string;
  postcode: string;
  city: string;
}

const LONGEST_ADDRESS = 200;
const MOST_CITY_WORDS = 3;
/** `12`, `12b`, `12 B`, `12 bis`, `12-14`, `12/3`, but not the `17.` or `5th` of a street's name. */
const NUMBER =
  /(?<![\d/–-])\d{1,5}(?: ?(?:bis|ter|[a-z])(?![\p{L}'’.]))?(?: ?[-–/] ?\d{1,4}[a-z]?)*(?![\p{L}\d]|\. ?\p{L})/giu;
const POSTCODE = /(?:^|[\s,])((?:[A-Z]{1,3}-)?(?:\d{2}-\d{3}|\d{4,6}))(?=$|[\s,])/i;

const tidy = (text: string): string => text.replace(/^[\s,;]+|[\s,;#]+$/g, '').replace(/\s+(?:nr|no|n°)\.?$/i, '');
const partsOf = (text: string): string[] =>
  text
    .split(/[,;\n]/)
    .map(tidy)
    .filter(Boolean);

/** The likeliest first. The map decides between them, as only it knows whether `Route 66` is a street or a house. */
export function readingsOf({ address, postcode, city }: Address): Reading[] {
  const text = address.slice(0, LONGEST_ADDRESS);
  const readings: Reading[] = [];
  const add = (street: string | undefined, number: string, rest: string): void => {
    if (!street || !/\p{L}/u.test(street)) return;
    const found = POSTCODE.exec(rest);
    const town = partsOf(found ? rest.replace(found[0], ',') : rest).find((part) => /^\P{N}{3,}$/u.test(part));
    readings.push({ street, number, postcode: postcode || (found?.[1] ?? ''), city: city || (town ?? '') });
  };
  /** With no column for the town, it may follow the street without a comma. */
  const addWithTown = (after: string, number: string): void => {
    const [first = '', ...others] = partsOf(after);
    add(first, number, others.join(','));
    const words = first.split(/\s+/);
    for (let count = 1; count <= MOST_CITY_WORDS && count < words.length && !city && !others.length; count++) {
      add(words.slice(0, -count).join(' '), number, words.slice(-count).join(' '));
    }
  };
  for (const { 0: number, index } of text.matchAll(NUMBER)) {
    const [before, after] = [text.slice(0, index), text.slice(index + number.length)];
    add(partsOf(before).at(-1), number, after);
    if (!/[^\s,;]\s*$/.test(before)) addWithTown(after, number);
    // The letter may be a word of the street's name, as in `12 N Main Street`.
    const [, digits, letter] = /^(\d+) (\D)$/.exec(number) ?? [];
    if (letter && before.trim() === '') addWithTown(letter + after, digits);
    if (POSTCODE.test(number)) add(partsOf(before).at(-1), '', number + after);
  }
  addWithTown(text, '');
  return readings;
}
