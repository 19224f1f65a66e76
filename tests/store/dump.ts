import type { Database } from 'better-sqlite3';

/** Every row of every table but the undo history, as text. */
export function dumpOf(database: Database) {
  const naming = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'step%' ORDER BY name";
  const tables = database.prepare(naming).pluck().all();
  return JSON.stringify(tables.map((table) => database.prepare(`SELECT * FROM ${table} ORDER BY 1, 2`).all()));
}
