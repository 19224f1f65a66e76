import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import { inspect, openDatabase } from '../../main/store/database.ts';
import { readMigrations, versionOf } from '../../main/store/migrate.ts';
import { tempFolder, testBackend } from '../support/backend.ts';
import { FIXTURE, fixturePath } from './fixture-data.ts';

const levels = readMigrations().map((_, index) => index + 1);

test('commits are durable, and foreign keys are enforced', () => {
  const database = openDatabase(join(tempFolder(), 'a.db'));
  const settings = ['journal_mode', 'synchronous'].map((name) => database.pragma(name, { simple: true }));
  expect(settings).toEqual(['wal', 2]);
  expect(() => database.exec(`INSERT INTO vehicles VALUES ('V', 1, '{"depotId":"none"}')`)).toThrow('FOREIGN KEY');
  database.close();
});

test('a migration that fails leaves neither its first half nor its version', () => {
  const path = join(tempFolder(), 'a.db');
  expect(() => openDatabase(path, ['CREATE TABLE a (x)', 'CREATE TABLE b (x); NOT SQL'])).toThrow('syntax');
  const tables = inspect(path, (database) => database.prepare('SELECT name FROM sqlite_schema').pluck().all());
  expect([tables, inspect(path, versionOf)]).toEqual([['a'], 1]);
});

test('a gap in the numbers of the migrations is an error', () => {
  const folder = tempFolder();
  for (const name of ['001-a.sql', '003-b.sql']) writeFileSync(join(folder, name), '');
  expect(() => readMigrations(folder)).toThrow('003-b.sql should have number 2');
});

test.each(levels)('a database made at level %i opens whole, after a backup if it needs migrating', async (level) => {
  expect(existsSync(fixturePath(level)), 'run "node tests/store/make-fixture.ts"').toBe(true);
  const dataFolder = tempFolder();
  writeFileSync(join(dataFolder, 'loadline.db'), gunzipSync(readFileSync(fixturePath(level))));
  const { call, backups } = testBackend({ dataFolder });

  const { date, depots, vehicles, orders, plan, customers } = FIXTURE;
  expect(await call('workspace.open', null)).toMatchObject({ depots, vehicles, settings: { currency: '€' } });
  expect((await call('customers.list', null)).customers).toEqual(customers);
  const day = await call('day.open', { date });
  expect(day).toMatchObject({ orders, plan, vehiclesOff: ['V2'], rules: { secondVisits: false } });
  const saved = await call('saved.open', { id: day.savedPlans[0].id });
  expect(saved).toMatchObject({ name: 'Monday', plan, day: { orders } });
  expect(reportOn(prepareDay(saved.day), saved.plan).distance).toBeCloseTo(saved.distance);
  expect((await call('saved.remove', { id: saved.id })).history.undo).toBe('delete Monday');

  const versions = backups.folder.list().map(({ id }) => inspect(backups.folder.pathOf(id), versionOf));
  expect(versions).toEqual(level < levels.length ? [level] : []);
});
