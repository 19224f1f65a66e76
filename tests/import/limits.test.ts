import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readBook } from '../../app/formats/tables/read-book.ts';
import { MEGABYTE } from '../../app/formats/tables/table.ts';
import { inflate } from '../../main/imports/inflate.ts';
import { swollenWorkbook } from '../../bench/import/files.ts';
import { workbook } from './lists.ts';

function altered(type: 'ods' | 'xlsx', from: string, to: string) {
  const files = unzipSync(workbook({ List: [['x']] }, type));
  const part = type === 'ods' ? 'content.xml' : 'xl/worksheets/sheet1.xml';
  return zipSync({ ...files, [part]: strToU8(Buffer.from(files[part]).toString().replace(from, to)) });
}

test.each([
  ['too many bytes', () => new Uint8Array(51 * MEGABYTE), 'the limit is 50 MB'],
  ['too many rows', () => 'a,b\n'.repeat(200_200), 'more than 200,000 rows'],
  ['too many columns', () => 'a,'.repeat(600), 'more than 500 columns'],
  ['a workbook that unpacks to gigabytes', () => swollenWorkbook(3000), 'unpacks to more than'],
  ['one that hides its size', () => swollenWorkbook(3000, 1000), 'unpacks to more than'],
  ['one that hides a single byte', () => swollenWorkbook(1, MEGABYTE - 1), 'more than it declares'],
  [
    'one of countless parts',
    () =>
      zipSync(Object.fromEntries(Array.from({ length: 5001 }, (_, n) => [`${n}.xml`, new Uint8Array()])), { level: 0 }),
    'too many sheets or other parts',
  ],
  [
    'a sheet that repeats a row without end',
    () => altered('ods', '<table:table-row', '$& table:number-rows-repeated="900000000"'),
    'more than 200,000 rows',
  ],
  ['a cell far outside the grid', () => altered('xlsx', 'r="A1"', 'r="H631022026"'), 'more than 200,000 rows'],
  ['nothing', () => ' \n\n', 'The file is empty'],
  [
    'a picture',
    () => Uint8Array.from({ length: 4000 }, (_, index) => (index * index * 31 + 137) % 251),
    'not a list of rows and columns',
  ],
  ['half a workbook', () => workbook({ List: [['x']] }).subarray(0, 3000), 'The file is damaged'],
  ['an open quotation mark', () => 'a,b\n1,"x\n2,y\n', 'Row 2 has a quotation mark'],
])('%s is refused with its cause', { timeout: 60_000 }, async (_, make, cause) => {
  const content = make();
  const refusal = readBook(typeof content === 'string' ? Buffer.from(content) : content, inflate);
  await expect(refusal).rejects.toMatchObject({ name: 'Refusal', message: expect.stringContaining(cause) });
});
