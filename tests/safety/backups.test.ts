import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { surplusOf } from '../../main/safety/thinning.ts';
import { tempFolder, testBackend } from '../support/backend.ts';
import { spiralDay } from '../support/seed.ts';

const date = '2030-01-07';

test('a backup is made by itself each day, once, and never of an empty database', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'setTimeout', 'clearTimeout', 'Date'], now: new Date(2030, 0, 7, 9) });
  onTestFinished(() => void vi.useRealTimers());
  const { backups, seed } = testBackend();
  const make = vi.spyOn(backups, 'make');
  const pass = async (milliseconds: number) => {
    vi.advanceTimersByTime(milliseconds);
    await Promise.all(make.mock.results.map(({ value }) => value));
    return backups.folder.list().map(({ reason }) => reason);
  };
  const halfHour = 30 * 60_000;
  expect(await pass(halfHour)).toEqual([]);
  await seed(spiralDay(date));
  expect(await pass(halfHour)).toEqual(['daily']);
  expect(await pass(halfHour)).toEqual(['daily']);
  vi.setSystemTime(new Date(2030, 0, 8, 9));
  expect(await pass(halfHour)).toEqual(['daily', 'daily']);
});

test('the first backup comes soon after the start', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { backups } = testBackend({}, 5000);
  const makeDaily = vi.spyOn(backups, 'makeDaily');
  vi.advanceTimersByTime(5000);
  expect(makeDaily).toHaveBeenCalledOnce();
});

test('two years of daily backups thin to the last ten, and one for each recent week and month', () => {
  const all = Array.from({ length: 730 }, (_, age) => ({
    madeAt: new Date(Date.UTC(2030, 11, 31 - age)).toISOString(),
  }));
  const surplus = surplusOf(all);
  const kept = all.filter((backup) => !surplus.includes(backup)).map(({ madeAt }) => madeAt.slice(5, 10));
  // Weeks counted from 1970 end on Wednesdays: 25, 18, 11 and 4 December. Then the ends of 11 more months.
  expect(kept.join(' ')).toBe(
    '12-31 12-30 12-29 12-28 12-27 12-26 12-25 12-24 12-23 12-22 12-18 12-11 12-04 ' +
      '11-30 10-31 09-30 08-31 07-31 06-30 05-31 04-30 03-31 02-28 01-31',
  );
});

test('making a backup thins the folder, and leaves other files alone', async () => {
  const { backups, dataFolder } = testBackend();
  await backups.make('daily');
  const put = (name: string) => writeFileSync(join(dataFolder, 'backups', name), 'kept');
  for (let hour = 10; hour < 24; hour++) put(`2020-01-01T${hour}-00-00.000Z-by-hand.db`);
  put('mine.db');
  await backups.make('daily');
  expect(backups.folder.list()).toHaveLength(10);
  expect(readFileSync(join(dataFolder, 'backups/mine.db'), 'utf8')).toBe('kept');
});

test('a restore brings the backup back, tells the windows, and can itself be taken back', async () => {
  const { call, seed, store, events } = testBackend();
  await seed(spiralDay(date, 3));
  await call('backups.make', null);
  const { revision } = await seed(spiralDay(date, 5));
  const newest = async () => (await call('backups.list', null)).backups[0];
  await call('backups.restore', { id: (await newest()).id });
  expect(store.day(date).orders).toHaveLength(3);
  expect(events.at(-1)).toMatchObject({ name: 'updated', data: { revision: revision + 1, changes: null } });
  expect((await newest()).reason).toBe('before-restore');
  await call('backups.restore', { id: (await newest()).id });
  expect(store.day(date).orders).toHaveLength(5);
});

test('a saved copy restores on another computer; a wrong file or a path changes nothing', async () => {
  const old = testBackend();
  await old.seed(spiralDay(date, 3));
  await old.call('backups.make', null);
  const { call, picks, store, seed } = testBackend();
  await seed(spiralDay(date, 5));
  const restoreFrom = (bytes: Uint8Array, change = '') => {
    const path = join(tempFolder(), 'picked.db');
    writeFileSync(path, bytes);
    if (change) new Sqlite(path).exec(change).close();
    picks.push(path);
    return call('backups.restore', { id: null });
  };
  const { bytes } = old.saved[0];
  for (const bad of [Buffer.from('id,name\n'.repeat(99)), Buffer.alloc(0), bytes.subarray(0, 9000)]) {
    await expect(restoreFrom(bad)).rejects.toThrow('damaged, or is not a Loadline backup');
  }
  await expect(restoreFrom(bytes, 'PRAGMA application_id = 0')).rejects.toThrow('not a Loadline backup');
  await expect(restoreFrom(bytes, "UPDATE orders SET data = '{'")).rejects.toThrow('damaged');
  // One changed digit parts a row from its index. Both still read, so only the integrity check finds it.
  const slipped = Buffer.from(bytes);
  slipped.write('2031', slipped.indexOf(`${date}${spiralDay(date).orders[0].id}`));
  await expect(restoreFrom(slipped)).rejects.toThrow('damaged');
  await expect(restoreFrom(bytes, 'PRAGMA user_version = 999')).rejects.toThrow('newer version');
  await expect(call('backups.restore', { id: '../loadline.db' })).rejects.toThrow('no such backup');
  expect(await call('backups.restore', { id: null })).toBeNull();
  expect(store.day(date).orders).toHaveLength(5);
  await restoreFrom(bytes);
  expect(store.day(date).orders).toHaveLength(3);
});
