import type { Database, Statement } from 'better-sqlite3';
import type { Spot } from '../../app/addresses/address.ts';
import type { SearchableGazetteer } from '../../app/addresses/search.ts';
import { unproject } from '../../app/roads/mercator.ts';

/** Around each key in the trigram index, so that even a short name has whole trigrams on both sides of a slip. */
export const KEY_MARGIN = '__';
export const TOWN_SEPARATOR = '\n';

const MOST_SLIPS = 2;
const MOST_ABBREVIATED = 20_000;

type SpotRow = Omit<Spot, 'towns' | 'position'> & { towns: string; x: number; y: number };

/** A map's addresses in SQLite. Keys hold letters and digits only, so they are safe inside a full-text query. */
export class MapGazetteer implements SearchableGazetteer {
  private readonly spots: Statement<[string], SpotRow>;
  private readonly alike: Statement<[string, number, number], string>;
  private readonly holding: Statement<[string, string, number], string>;
  private readonly starting: Statement<[string, string], string>;
  private readonly town: Statement<[string], { city: string; towns: string }>;

  constructor(database: Database) {
    const keys = <Values extends unknown[]>(sql: string): Statement<Values, string> =>
      database.prepare<Values, string>(sql).pluck() as Statement<Values, string>;
    const matching = `SELECT trim(padded, '${KEY_MARGIN}') AS key FROM names WHERE names MATCH ?`;
    this.spots = database.prepare(`SELECT kind, name, number, occupant, postcode, city, towns, x, y
      FROM aliases JOIN spots USING (key) WHERE alias = ?`);
    this.alike = keys(`${matching} AND length(key) BETWEEN ? AND ?`);
    this.holding = keys(`${matching} ORDER BY instr(key, ?) > 1, length(key) LIMIT ?`);
    this.starting = keys(`SELECT DISTINCT alias FROM aliases WHERE alias BETWEEN ? AND ? LIMIT ${MOST_ABBREVIATED}`);
    this.town = database.prepare('SELECT city, towns FROM postcodes WHERE postcode = ? ORDER BY houses DESC LIMIT 1');
  }

  spotsAt(key: string): Spot[] {
    return this.spots.all(key).map(({ x, y, towns, ...spot }) => ({
      ...spot,
      towns: towns ? towns.split(TOWN_SEPARATOR) : [],
      position: unproject(x, y),
    }));
  }

  /** A slip spoils two thirds of a key at most, so its neighbours share the third that is left. */
  keysLike(key: string): string[] {
    const letters = [...(KEY_MARGIN + key + KEY_MARGIN)];
    const cut = (third: number): number => Math.round((third * letters.length) / 3);
    const thirds = [0, 1, 2].map((third) => `"${letters.slice(cut(third), cut(third + 1)).join('')}"`);
    const { length } = [...key];
    return this.alike.all(thirds.join(' OR '), length - MOST_SLIPS, length + MOST_SLIPS);
  }

  keysStarting(start: string): string[] {
    return this.starting.all(start, `${start}\u{10ffff}`);
  }

  keysHolding(part: string, most: number): string[] {
    return part.length < 2 ? [] : this.holding.all(`"${part.length < 3 ? KEY_MARGIN : ''}${part}"`, part, most);
  }

  townOf(postcode: string): string | undefined {
    const row = this.town.get(postcode);
    return row && (row.city || row.towns.split(TOWN_SEPARATOR)[0]);
  }
}
