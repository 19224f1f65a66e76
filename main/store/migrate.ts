import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { ROOT } from '../paths.ts';

/** The SQL of each migration. A database's version is how many of them it has had. */
export function readMigrations(folder = join(ROOT, 'migrations')): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.sql'));
  return names.sort().map((name, index) => {
    if (parseInt(name, 10) !== index + 1) throw new Error(`The migration ${name} should have number ${index + 1}.`);
    return readFileSync(join(folder, name), 'utf8');
  });
}

export function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** Each migration commits together with its version, so a crash cannot part them. */
export function migrate(database: Database, migrations: string[]): void {
  for (let version = versionOf(database); version < migrations.length; version++) {
    database.transaction(() => {
      database.exec(migrations[version]);
      database.pragma(`user_version = ${version + 1}`);
    })();
  }
}
