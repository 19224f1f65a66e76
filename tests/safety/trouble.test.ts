import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeWhole } from '../../main/files.ts';
import { startChildProcess } from '../../main/jobs/child-process.ts';
import { TaskLost } from '../../main/jobs/jobs.ts';
import { inspect } from '../../main/store/database.ts';
import { tempFolder, testBackend } from '../support/backend.ts';
import { spiralDay } from '../support/seed.ts';

const date = '2030-01-07';
const PAGE = 4096;

/** A closed data folder with two backups, of 3 and then 4 orders, and a database of 5. */
async function usedFolder() {
  const { seed, backups, close, dataFolder } = testBackend();
  const paths = [];
  for (const orders of [3, 4]) paths.push(await seed(spiralDay(date, orders)).then(() => backups.make('daily')));
  await seed(spiralDay(date, 5));
  close();
  return { dataFolder, file: join(dataFolder, 'loadline.db'), newestBackup: paths[1] };
}

function overwritePage(file: string, table?: string) {
  const rootOf = (database) => database.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table);
  const start = table ? (inspect(file, rootOf) - 1) * PAGE : 0;
  const bytes = readFileSync(file).fill(0x55, start, start + PAGE);
  writeFileSync(file, bytes);
  return bytes;
}

async function expectOffer({ call, store }, damaged: Buffer | null, orders: number) {
  const { setAsideIn, backup } = await call('recovery.open', null);
  expect(setAsideIn && readFileSync(join(setAsideIn, 'loadline.db')).equals(damaged!)).toBe(damaged && true);
  await call('backups.restore', { id: backup.id });
  expect(store.day(date).orders).toHaveLength(orders);
  expect(await call('recovery.open', null)).toBeNull();
}

test('a database that does not open is set aside as it is, and the last good backup is offered until answered', async () => {
  const { dataFolder, file, newestBackup } = await usedFolder();
  const damaged = overwritePage(file);
  overwritePage(newestBackup, 'orders');
  testBackend({ dataFolder }).close();
  await expectOffer(testBackend({ dataFolder }), damaged, 3);
});

test.each([
  ['a read', 'day.open', { date }],
  ['a backup', 'backups.make', null],
] as const)('damage that %s finds leads to the same offer', async (_, name, input) => {
  const { dataFolder, file } = await usedFolder();
  const damaged = overwritePage(file, 'orders');
  const backend = testBackend({ dataFolder });
  await expect(backend.call(name, input)).rejects.toThrow('damaged, and has been set aside');
  expect(backend.events.at(-1)?.name).toBe('recovery.needed');
  await expectOffer(backend, damaged, 4);
});

test('damage that a read and a backup find at once is set aside once', async () => {
  const { dataFolder, file } = await usedFolder();
  const damaged = overwritePage(file, 'orders');
  const backend = testBackend({ dataFolder });
  const { jobs, call, seed, store } = backend;
  const run = jobs.run.bind(jobs);
  vi.spyOn(jobs, 'run').mockImplementationOnce(async (...task) => {
    const verdict = await run(...task);
    await expect(call('day.open', { date })).rejects.toThrow('set aside');
    await seed(spiralDay(date, 2));
    return verdict;
  });
  await expect(call('backups.make', null)).rejects.toThrow('set aside');
  expect(store.day(date).orders).toHaveLength(2);
  await expectOffer(backend, damaged, 4);
});

test('a database that has gone leads to it too', async () => {
  const { dataFolder, file } = await usedFolder();
  rmSync(file);
  await expectOffer(testBackend({ dataFolder }), null, 4);
});

test('a database from a newer version is refused untouched', async () => {
  const { dataFolder, file } = await usedFolder();
  new Sqlite(file).exec('PRAGMA user_version = 999').close();
  const before = readFileSync(file);
  expect(() => testBackend({ dataFolder })).toThrow('newer version');
  expect(readFileSync(file).equals(before)).toBe(true);
});

test.each([
  ['max_page_count = 1', 'max_page_count = 1000000', 'the disk is full'],
  ['query_only = ON', 'query_only = OFF', 'read-only'],
])(
  'under %s an edit is refused whole, with the cause, and works once that is put right',
  async (limit, lifted, cause) => {
    const { seed, store } = testBackend();
    await seed(spiralDay(date, 3));
    const before = [store.storedDay(date), store.workspace()];
    store.records.database.pragma(limit);
    await expect(seed(spiralDay(date, 500))).rejects.toThrow(cause);
    expect([store.storedDay(date), store.workspace()]).toEqual(before);
    store.records.database.pragma(lifted);
    await seed(spiralDay(date, 500));
    expect(store.day(date).orders).toHaveLength(500);
  },
);

test.skipIf(!process.getuid?.())(
  'a read-only folder is refused with the cause (not for root, who may write anyway)',
  () => {
    const dataFolder = tempFolder();
    chmodSync(dataFolder, 0o500);
    onTestFinished(() => chmodSync(dataFolder, 0o700));
    expect(() => testBackend({ dataFolder })).toThrow('read-only');
  },
);

test('a data folder that cannot be made is refused with the cause', () => {
  const file = join(tempFolder(), 'file');
  writeFileSync(file, '');
  expect(() => testBackend({ dataFolder: join(file, 'data') })).toThrow('Cannot write');
});

test('a second backend on the same data is refused until the first has closed', () => {
  const { dataFolder, close } = testBackend();
  expect(() => testBackend({ dataFolder })).toThrow('already open');
  close();
  expect(testBackend({ dataFolder }).store.workspace().empty).toBe(true);
});

test('closing the backend ends its tasks', async () => {
  const { jobs, close } = testBackend({
    startProcess: () => startChildProcess(join(import.meta.dirname, '../jobs/test-worker.ts')),
  });
  // The task asks a question, and would finish if it lived to hear the answer.
  await expect(jobs.run('echo', null, { answer: async () => close() })).rejects.toThrow(TaskLost);
});

test('a file that cannot be written whole leaves the old one, and nothing beside it', async () => {
  const folder = tempFolder();
  const path = join(folder, 'routes.pdf');
  writeFileSync(path, 'old');
  // A folder opens as a source, and fails only once the writing has begun.
  await expect(writeWhole(path, { path: tempFolder() })).rejects.toThrow('Cannot write');
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['routes.pdf'], 'old']);
});
