/** Times an import in Chromium against the real backend. Usage: npm run bench:import [-- ROWS...] */
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { csvOf } from '../../app/formats/exports/csv.ts';
import { workbookOf } from '../../app/formats/exports/workbook.ts';
import { MEGABYTE, MOST_ROWS } from '../../app/formats/tables/table.ts';
import { withApp } from '../../tests/support/browser-app.ts';
import { frameGaps } from '../screen/stopwatch.ts';
import { scratchFolder } from '../support/scratch.ts';
import { customerGrid } from './files.ts';
import { peakMegabytes } from './memory.ts';

const PATIENCE = 300_000;
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000];
if (!sizes.every((size) => Number.isInteger(size) && size >= 2 && size <= MOST_ROWS)) {
  throw new Error(`Give numbers of rows from 2 to ${MOST_ROWS}.`);
}

async function secondsOf(act: () => unknown): Promise<number> {
  const start = performance.now();
  await act();
  return (performance.now() - start) / 1000;
}

/** From choosing the file to its preview, and from pressing Import until the dialog has closed. */
async function timeImport(path: string, rows: number): Promise<Record<'preview' | 'store' | 'memory' | 'gap', number>> {
  const result = { preview: 0, store: 0, memory: 0, gap: 0 };
  await withApp(async ({ page, call, open, pid }) => {
    page.setDefaultTimeout(PATIENCE);
    await open();
    await page.getByRole('main').waitFor();
    // Looking for a role in a full table would itself hold the page up.
    const button = page.locator('[role="dialog"] button', { hasText: /^\s*Import [\d,]+ customers/ });
    const gaps = await frameGaps(page, async () => {
      result.memory = await peakMegabytes(pid, async () => {
        result.preview = await secondsOf(async () => {
          await page.getByTestId('import-file').setInputFiles(path);
          await button.waitFor();
        });
        result.store = await secondsOf(async () => {
          await button.dispatchEvent('click');
          await page.locator('[role="dialog"]').waitFor({ state: 'detached' });
        });
      });
    });
    result.gap = Math.max(...gaps);
    const { history } = await call('workspace.open', null);
    const wanted = `import ${rows.toLocaleString('en')} customers`;
    if (history.undo !== wanted) throw new Error(`Expected the step "${wanted}", not "${history.undo}".`);
  });
  return result;
}

/** The peer: SheetJS turns the file into rows of cells, and neither understands nor stores them. */
function peerRows(path: string): unknown[] {
  const { Sheets, SheetNames } = read(readFileSync(path), { dense: true });
  return utils.sheet_to_json(Sheets[SheetNames[0]], { header: 1 });
}

const folder = scratchFolder();
console.log(`${cpus().length} cores of ${cpus()[0].model}\n`);
console.log('| File | Rows | MB | Preview s | Store s | Total s | Peak MB | Longest frame ms | Preview / SheetJS |');
console.log(`${'| --- '.repeat(9)}|`);
for (const format of ['csv', 'xlsx']) {
  for (const rows of sizes) {
    const grid = customerGrid(rows);
    const bytes = format === 'csv' ? csvOf(grid) : await workbookOf([{ name: 'Customers', grid }]);
    const path = join(folder, `customers.${format}`);
    writeFileSync(path, bytes);
    const { preview, store, memory, gap } = await timeImport(path, rows);
    const peer = await secondsOf(() => peerRows(path));
    const times = [preview, store, preview + store].map((seconds) => seconds.toFixed(2));
    const size = (bytes.length / MEGABYTE).toFixed(1);
    const figures = [size, ...times, memory.toFixed(0), gap.toFixed(0), (preview / peer).toFixed(2)];
    console.log(`| ${[format.toUpperCase(), rows.toLocaleString('en'), ...figures].join(' | ')} |`);
  }
}
