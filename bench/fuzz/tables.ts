import { readFileSync } from 'node:fs';
import { read, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { ZodType } from 'zod';
import { csvOf } from '../../app/formats/exports/csv.ts';
import { LIST_KINDS } from '../../app/formats/lists/fields.ts';
import { ordersGrid, templateGrid, vehiclesGrid } from '../../app/formats/lists/grids.ts';
import { readList } from '../../app/formats/lists/read-list.ts';
import { nothingKnown } from '../../app/formats/lists/records/known.ts';
import { readBook } from '../../app/formats/tables/read-book.ts';
import { customerSchema, depotSchema, orderSchema, vehicleSchema } from '../../app/model/schemas.ts';
import type { Random } from '../../app/search/random.ts';
import { inflate } from '../../main/imports/inflate.ts';
import { mutateBytes, mutateText, pick } from './mutate.ts';
import { RICH_DAY } from './rich-day.ts';
import type { Target } from './target.ts';

const example = (name: string): string =>
  readFileSync(new URL(`../../examples/${name}.csv`, import.meta.url), 'utf8')
    .split('\n', 6)
    .join('\n');
const grids = [
  ...LIST_KINDS.map(templateGrid),
  ordersGrid(RICH_DAY.orders),
  vehiclesGrid(RICH_DAY.vehicles, RICH_DAY.depots),
];

const TEXTS = [
  example('orders'),
  example('fleet'),
  ...grids.map((grid) => Buffer.from(csvOf(grid)).toString()),
  'Tourenliste\n\nKunde;Koordinaten;Lieferung (kg);Abholung;Zeitfenster;Datum\nMüller;"47,14 9,52";1.200,5;;8-12;22.12.2026\nSumme;;1.200,5\n',
];

const workbookOf = (text: string, bookType: 'xlsx' | 'ods' | 'biff8'): Uint8Array =>
  write(read(text, { type: 'string' }), { type: 'buffer', bookType });
const ARCHIVES = [workbookOf(TEXTS[0], 'xlsx'), workbookOf(TEXTS[1], 'ods')].map((bytes) => unzipSync(bytes));
const BINARIES = [workbookOf(TEXTS[0], 'xlsx'), workbookOf(TEXTS[0], 'biff8')];

function changedWorkbook(random: Random): Uint8Array {
  if (random.chance(0.4)) return mutateBytes(random, pick(random, BINARIES));
  const files = pick(random, ARCHIVES);
  const name = pick(
    random,
    Object.keys(files).filter((part) => /sheet1|content|workbook|Strings/.test(part)),
  );
  return zipSync({ ...files, [name]: strToU8(mutateText(random, strFromU8(files[name]))) }, { level: 0 });
}

function changedText(random: Random): Uint8Array {
  const encoding = pick<BufferEncoding>(random, ['utf8', 'utf8', 'utf8', 'utf8', 'latin1', 'utf16le']);
  const bytes = Buffer.from(mutateText(random, pick(random, TEXTS)), encoding);
  return random.chance(0.1) ? mutateBytes(random, bytes) : bytes;
}

function requireStorable(schema: ZodType, entries: { record: unknown }[]): void {
  for (const { record } of entries) {
    const issue = schema.safeParse(record).error?.issues[0];
    if (issue) throw new Error(`An accepted record cannot be stored: ${issue.path.join('.')}: ${issue.message}`);
  }
}

export const target: Target = async (random) => {
  const book = await readBook(random.chance(0.1) ? changedWorkbook(random) : changedText(random), inflate);
  const { orders, customers, vehicles, depots, problems } = await readList(book, nothingKnown(RICH_DAY.date));
  requireStorable(orderSchema, orders);
  requireStorable(customerSchema, customers);
  requireStorable(vehicleSchema, vehicles);
  requireStorable(depotSchema, depots);
  return problems.every(({ severity }) => severity !== 'error');
};
