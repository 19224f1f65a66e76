import { positionKey, type Position } from '../../app/model/position.ts';
import type { TableTravel } from '../../app/model/travel.ts';
import type { Metres } from '../../app/model/units.ts';
import type { Shapes } from '../../app/roads/legs.ts';
import { CacheFile } from './cache-file.ts';

/** A row keeps this many cells to places of other days. */
const MOST_OTHER_CELLS = 3000;
const MOST_ROW_BYTES = 500e6;
const MOST_SHAPES = 100_000;
/** A cell is the target's id, metres and seconds, in four bytes each. */
const CELL = 3;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS places (
    id INTEGER PRIMARY KEY AUTOINCREMENT, profile TEXT, position TEXT, gap REAL, UNIQUE (profile, position));
  CREATE TABLE IF NOT EXISTS rows (id INTEGER PRIMARY KEY, written INTEGER, cells BLOB);
  CREATE TABLE IF NOT EXISTS shapes (leg TEXT UNIQUE, shape TEXT);`;

/** A day's table for one profile while it is being filled. What is not known yet is `NaN`. */
export interface Sheet extends TableTravel {
  profile: string;
  positions: Position[];
  gaps: Metres[];
}

/** What one router has answered so far. A row holds only the cells that were asked for, so many customers cost little. */
export class TravelCache {
  private readonly file: CacheFile;

  constructor(path: string) {
    this.file = new CacheFile(path, SCHEMA);
  }

  load(profile: string, positions: Position[]): Sheet {
    const size = positions.length;
    const [metres, seconds] = [0, 1].map(() => new Float32Array(size * size).fill(NaN));
    return this.file.use((database) => {
      const select = database.prepare<[string, string], { id: number; gap: number; cells: Buffer | null }>(
        'SELECT id, gap, cells FROM places LEFT JOIN rows USING (id) WHERE profile = ? AND position = ?',
      );
      const places = positions.map((position) => select.get(profile, positionKey(position)));
      const indexById = new Map(places.map((place, index) => [place?.id, index]));
      places.forEach((place, from) => {
        const { ids, values } = cellsIn(place?.cells);
        for (let at = 0; at < ids.length; at += CELL) {
          const to = indexById.get(ids[at]);
          if (to === undefined) continue;
          metres[from * size + to] = values[at + 1];
          seconds[from * size + to] = values[at + 2];
        }
      });
      return {
        kind: 'table',
        size,
        metres,
        seconds,
        profile,
        positions,
        gaps: places.map((place) => place?.gap ?? NaN),
      };
    });
  }

  /** Stores what is known of the sheet, whole or not. */
  save({ profile, positions, gaps, size, metres, seconds }: Sheet): void {
    this.file.use((database) => {
      const addPlace = database.prepare<unknown[], number>(
        'INSERT INTO places VALUES (NULL, ?, ?, ?) ON CONFLICT DO UPDATE SET gap = excluded.gap RETURNING id',
      );
      const oldRow = database.prepare<[number], Buffer>('SELECT cells FROM rows WHERE id = ?').pluck();
      const putRow = database.prepare('INSERT OR REPLACE INTO rows VALUES (?, ?, ?)');
      const placeIds = positions.map(
        (position, at) => addPlace.pluck().get(profile, positionKey(position), gaps[at]) as number,
      );
      const today = new Set(placeIds);
      const { ids, values } = cellsIn(Buffer.alloc(4 * CELL * (size + MOST_OTHER_CELLS)));
      placeIds.forEach((id, from) => {
        let end = 0;
        for (let to = 0; to < size; to++) {
          if (Number.isNaN(metres[from * size + to])) continue;
          ids[end++] = placeIds[to];
          values[end++] = metres[from * size + to];
          values[end++] = seconds[from * size + to];
        }
        const old = cellsIn(oldRow.get(id)).ids;
        for (let at = 0; at < old.length && end < ids.length; at += CELL) {
          if (!today.has(old[at])) for (let part = 0; part < CELL; part++) ids[end++] = old[at + part];
        }
        putRow.run(id, Date.now(), Buffer.from(ids.buffer, 0, 4 * end));
      });
      database.exec(`DELETE FROM rows WHERE id IN (SELECT id FROM (
        SELECT id, sum(length(cells)) OVER (ORDER BY written DESC, id) AS bytes FROM rows) WHERE bytes > ${MOST_ROW_BYTES})`);
    });
  }

  shapes(legKeys: string[]): Shapes {
    return this.file.use((database) => {
      const select = database.prepare<[string], [string, string]>('SELECT leg, shape FROM shapes WHERE leg = ?').raw();
      return Object.fromEntries(legKeys.flatMap((key) => select.all(key)));
    });
  }

  saveShapes(shapes: Shapes): void {
    this.file.use((database) => {
      const put = database.prepare('INSERT OR REPLACE INTO shapes VALUES (?, ?)');
      for (const entry of Object.entries(shapes)) put.run(entry);
      database.exec(`DELETE FROM shapes WHERE rowid <= (SELECT max(rowid) FROM shapes) - ${MOST_SHAPES}`);
    });
  }

  close(): void {
    this.file.close();
  }
}

/** Two views of an aligned copy. */
function cellsIn(bytes?: Buffer | null): { ids: Uint32Array; values: Float32Array } {
  const { buffer } = new Uint8Array(bytes ?? []);
  return { ids: new Uint32Array(buffer), values: new Float32Array(buffer) };
}
