import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MEGABYTE, MOST_UNPACKED_BYTES } from '../../app/formats/tables/table.ts';
import { LAUNCHER } from '../../tests/support/served.ts';
import { swollenWorkbook } from '../import/files.ts';

export const BOMBS: { name: string; command: string; content(): string | Uint8Array }[] = [
  { name: 'dimension.vrp', command: 'solve', content: () => 'DIMENSION: 2000000000\nNODE_COORD_SECTION\n1 0 0\nEOF\n' },
  { name: 'nested.json', command: 'solve', content: () => `{"jobs":${'['.repeat(1e5)}${']'.repeat(1e5)}}` },
  { name: 'huge.xlsx', command: 'read', content: () => swollenWorkbook(3072) },
  { name: 'huge-understated.xlsx', command: 'read', content: () => swollenWorkbook(3072, 1000) },
  {
    name: 'huge-just-under.xlsx',
    command: 'read',
    content: () => swollenWorkbook(3072, MOST_UNPACKED_BYTES - MEGABYTE),
  },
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
