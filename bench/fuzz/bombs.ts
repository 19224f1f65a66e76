import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { LAUNCHER } from '../../tests/support/served.ts';

const MEGABYTE = 2 ** 20;

/** A workbook whose one sheet unpacks to 3 GB, whatever size it declares. */
function hugeWorkbook(declared: number): Buffer {
  const block = deflateRawSync(Buffer.alloc(16 * MEGABYTE, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array<Buffer>(192).fill(block), deflateRawSync('')]);
  const zip = Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': packed }, { level: 0 }));
  // Stored as it is, then marked as deflated: in the file's own header, and in the directory.
  for (const method of [8, zip.lastIndexOf('PK\x01\x02') + 10]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(declared, method + 14);
  }
  return zip;
}

export const BOMBS: { name: string; command: string; content(): string | Buffer }[] = [
  { name: 'dimension.vrp', command: 'solve', content: () => 'DIMENSION: 2000000000\nNODE_COORD_SECTION\n1 0 0\nEOF\n' },
  { name: 'nested.json', command: 'solve', content: () => `{"jobs":${'['.repeat(1e5)}${']'.repeat(1e5)}}` },
  { name: 'huge.xlsx', command: 'read', content: () => hugeWorkbook(3072 * MEGABYTE) },
  { name: 'huge-understated.xlsx', command: 'read', content: () => hugeWorkbook(1000) },
];

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Gives the file to the command line. The time and the memory are those of the whole process. */
export function defuse(
  { name, command, content }: (typeof BOMBS)[number],
  folder: string,
): { status: number | null; message: string; seconds: number; megabytes: number } {
  writeFileSync(join(folder, name), content());
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, LAUNCHER, command, name], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 100_000,
  });
  const lines = stderr.trim().split('\n');
  const megabytes = Number(lines.pop()) / 1024;
  return { status, message: lines.join('\n'), seconds: (performance.now() - start) / 1000, megabytes };
}
