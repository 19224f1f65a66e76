import { formatCount } from '../../model/display.ts';
import { Refusal } from '../../model/refusal.ts';

/** Text, or a number that a workbook stored as one. An empty cell is `''`. */
export type Cell = string | number;

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  /** `rows[0]` is the row that a spreadsheet numbers 1. */
  rows: Cell[][];
}

/** A file's sheets, before anything is known of what they mean. */
export interface Book {
  sheets: Sheet[];
  /** What parts the cells of a text file. */
  separator: string | null;
  /** Set where the file does not say how its letters are stored. `example` is a word to check the guess by. */
  guessedEncoding: { name: string; example: string } | null;
}

export const MEGABYTE = 1024 * 1024;
export const MOST_BYTES = 50 * MEGABYTE;
export const MOST_UNPACKED_BYTES = 150 * MEGABYTE;
export const MOST_ROWS = 200_000;
export const MOST_COLUMNS = 500;
export const MOST_CELLS = 10_000_000;
/** Titles, the header and totals do not count against the limit. */
const SPARE_ROWS = 100;

export function checkFileSize(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  const size = Math.ceil(bytes / MEGABYTE);
  throw new Refusal(`The file has ${size} MB; the limit is ${MOST_BYTES / MEGABYTE} MB. Split it into smaller files.`);
}

export function checkTableSize({ rows = 0, columns = 0, cells = 0 }): void {
  const refuse = (limit: number, what: string, remedy: string): never => {
    throw new Refusal(`The file has more than ${formatCount(limit, what)}, which is the limit. ${remedy}`);
  };
  if (rows > MOST_ROWS + SPARE_ROWS) refuse(MOST_ROWS, 'row', 'Split it into smaller files.');
  if (columns > MOST_COLUMNS) refuse(MOST_COLUMNS, 'column', 'Remove the columns that planning does not need.');
  if (cells > MOST_CELLS) refuse(MOST_CELLS, 'cell', 'Remove the columns that planning does not need, or split it.');
}

/** Without the invisible characters and colour codes that copying brings along. */
export function clean(text: string): string {
  if (!/[^ -~\n\t\xa1-\xff]/.test(text)) return text;
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Cc}(?<![\n\t])(?:\[[\d;]+m)?|[\u200b\u200e\u200f\u2060\ufeff]/gu, '')
    .replace(/\u00a0/g, ' ')
    .toWellFormed()
    .normalize('NFC');
}

export const tidy = (text: string): string => clean(text).trim();

/** `A`, `B`, ... `AA`, as a spreadsheet names its columns. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
