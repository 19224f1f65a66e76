/** Run after adding a migration: writes the fixture of each level that has none. */
import { existsSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
import { openDatabase } from '../../main/store/database.ts';
import { applyChanges } from '../../main/store/edit.ts';
import { readMigrations } from '../../main/store/migrate.ts';
import { Records } from '../../main/store/records.ts';
import { addSavedPlan } from '../../main/store/saved-plans.ts';
import { Writer } from '../../main/store/writer.ts';
import { changesFor } from '../support/seed.ts';
import { FIXTURE, fixturePath } from './fixture-data.ts';

const { date, plan } = FIXTURE;
const migrations = readMigrations();

for (let level = 1; level <= migrations.length; level++) {
  if (existsSync(fixturePath(level))) continue;
  const records = new Records(openDatabase(':memory:', migrations.slice(0, level)));
  const writer = new Writer(records);
  applyChanges(records, writer, [
    ...changesFor(FIXTURE),
    { kind: 'vehicles-off', date, vehicleIds: ['V2'] },
    { kind: 'settings', settings: { ...DEFAULT_SETTINGS, tileUrl: '', currency: '€' } },
  ]);
  addSavedPlan(writer, { name: 'Monday', day: records.day(date), plan });
  writeFileSync(fixturePath(level), gzipSync(records.database.serialize()));
}
