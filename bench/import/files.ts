import { constants, deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import type { ListGrid } from '../../app/formats/lists/grids.ts';

/** Customers around Bern, with the fifteen columns of an ordinary list. */
export function customerGrid(rows: number): ListGrid {
  const header =
    'id,name,address,postcode,city,latitude,longitude,usual delivery kg,usual delivery pallets,usual pickup kg,usual pickup pallets,service minutes,from,until,notes';
  const scatter = (row: number, prime: number): number => (row * prime) % 100_003;
  const rowOf = (_: unknown, row: number): ListGrid[number] => [
    ...[
      `C${row}`,
      `Bäckerei Nummer ${row}`,
      `Hauptstrasse ${scatter(row, 31) % 900}`,
      String(3000 + (row % 900)),
      `Ort ${row % 900}`,
    ],
    ...[(46_800_000 + scatter(row, 7919) * 3) / 1e6, (7_200_000 + scatter(row, 4513) * 5) / 1e6],
    ...[scatter(row, 17) / 100, (row % 8) / 4, scatter(row, 13) % 200, (row % 3) / 4, 5 + (row % 12)],
    ...(row % 3 ? [null, null] : ['08:00', `${11 + (row % 5)}:30`]),
    row % 4 ? null : 'Hintereingang, bitte läuten',
  ];
  return [header.split(','), ...Array.from({ length: rows }, rowOf)];
}

/** A small workbook whose one sheet unpacks to `megabytes`, while its directory claims `claimedBytes`. */
export function swollenWorkbook(megabytes: number, claimedBytes = megabytes * 2 ** 20): Uint8Array {
  // A block that is flushed in full stands alone, so it can be repeated.
  const block = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array<Buffer>(megabytes).fill(block), deflateRawSync('')]);
  const zip = Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': packed }, { level: 0 }));
  // The entry's own header and that in the directory: the method, and 14 bytes on the unpacked size.
  for (const method of [8, zip.lastIndexOf('PK\x01\x02') + 10]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(claimedBytes, method + 14);
  }
  return zip;
}
