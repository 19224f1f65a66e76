import { utils, write, type BookType } from '@e965/xlsx';
import type { Choices } from '../../app/formats/lists/choices.ts';
import { readList } from '../../app/formats/lists/read-list.ts';
import { nothingKnown, recordsOf, type Known } from '../../app/formats/lists/records/known.ts';
import { readBook } from '../../app/formats/tables/read-book.ts';
import { inflate } from '../../main/imports/inflate.ts';

export const DATE = '2026-12-22';

export function workbook(sheets: Record<string, unknown[][]>, bookType: BookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { type: 'array', bookType }));
}

/** Reads a file as the app does, and gives its records bare. */
export async function read(content: string | Uint8Array, choices: Choices = {}, known: Partial<Known> = {}) {
  const book = await readBook(typeof content === 'string' ? Buffer.from(content) : content, inflate, choices.encoding);
  const reading = await readList(book, { ...nothingKnown(DATE), ...known }, { choices });
  return {
    ...reading,
    entries: reading.orders,
    orders: recordsOf(reading.orders),
    customers: recordsOf(reading.customers),
    vehicles: recordsOf(reading.vehicles),
    depots: recordsOf(reading.depots),
    open: reading.questions.filter(({ chosen }) => chosen === null),
    /** `error 3 latitude: ...` for each problem. */
    said: reading.problems.map(
      ({ severity, row, column, message }) =>
        `${severity} ${row ?? '-'} ${column === null ? '-' : reading.table.headers[column]}: ${message}`,
    ),
  };
}

/** A list of shops in Bern with further columns: `headers` and each row's `cells` are joined by semicolons. */
export function shops(headers: string, ...cells: string[]) {
  const rows = cells.map((own, index) => `S${index};Shop ${index};46.9${index}1;7.4${index}1;${own}`);
  return [`id;name;latitude;longitude;${headers}`, ...rows].join('\n');
}

/** Likewise for vans at one depot. */
export function vans(headers: string, ...cells: string[]) {
  const rows = cells.map((own, index) => `Van ${index};Yard;46.96;7.46;1000;${own}`);
  return [`vehicle;depot;depot latitude;depot longitude;capacity kg;${headers}`, ...rows].join('\n');
}
