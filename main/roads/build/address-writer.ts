import type { Database, Statement } from 'better-sqlite3';
import type { Spot } from '../../../app/addresses/address.ts';
import { keyOf, postcodeKey } from '../../../app/addresses/spelling.ts';
import { boxOf, type Line } from '../../../app/roads/mercator.ts';
import { KEY_MARGIN, TOWN_SEPARATOR } from '../../addresses/map-gazetteer.ts';
import type { Tags } from '../osm/elements.ts';
import { isBusiness, namesOf, placeLook } from './tags.ts';
import { townFinder, type Boundary, type Settlement } from './towns.ts';

/** Stores the map's houses, streets, businesses and towns, and indexes their names. */
export class AddressWriter {
  private readonly database: Database;
  private readonly insert: Statement;
  private readonly addAlias: Statement;
  private readonly boundaries: Boundary[] = [];
  private readonly settlements: Settlement[] = [];

  constructor(database: Database) {
    this.database = database;
    database.exec(`CREATE TABLE spots (key, kind, name, number, occupant, postcode, city, x, y, towns);
      CREATE TABLE aliases (alias, key, PRIMARY KEY (alias, key)) WITHOUT ROWID`);
    this.insert = database.prepare(`INSERT INTO spots VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, '')`);
    this.addAlias = database.prepare('INSERT OR IGNORE INTO aliases VALUES (?, ?)');
  }

  /** A node, a building or a site. */
  addSite(tags: Tags, lines: Line[]): void {
    const [number, street] = [tags['addr:housenumber'], tags['addr:street'] ?? tags['addr:place']];
    const place = placeLook(tags);
    if (!(number && street) && !tags.name) return;
    const point = centreOf(lines);
    if (number && street) this.add('house', street, point, tags, number, tags.name);
    // `Old Mill, High Street` is a house in High Street too.
    if (number && street?.includes(',')) this.addAlias.run(keyOf(street.slice(street.lastIndexOf(','))), keyOf(street));
    if (isBusiness(tags)) this.add('place', tags.name as string, point, tags);
    else if (tags.name && place) {
      this.settlements.push({ name: tags.name, kind: place.kind, point });
      this.addNamed('town', tags, point);
    } else if (tags.name && tags.place === 'square') this.addNamed('street', tags, point);
  }

  addStreet(tags: Tags, line: Line): void {
    const middle = 2 * Math.floor(line.length / 4);
    this.addNamed('street', tags, line.slice(middle, middle + 2));
  }

  addBoundary(tags: Tags, rings: Line[]): void {
    this.boundaries.push({ name: tags.name as string, level: Number(tags.admin_level), rings });
  }

  finish(): { addresses: number; streets: number } {
    const { database, boundaries, settlements } = this;
    const named = new Set(settlements.map(({ name }) => name));
    for (const { name, rings } of boundaries) if (!named.has(name)) this.add('town', name, centreOf(rings), {});
    const townsAt = townFinder(boundaries, settlements);
    database.function('towns_at', (x, y) => townsAt(x, y).join(TOWN_SEPARATOR));
    database.function('postcode_key', postcodeKey);
    database.exec(`
      UPDATE spots SET towns = towns_at(x, y);
      CREATE INDEX spots_by_key ON spots (key);
      INSERT OR IGNORE INTO aliases SELECT key, key FROM spots;
      CREATE TABLE postcodes AS SELECT postcode_key(postcode) AS postcode, city, towns, count(*) AS houses
        FROM spots WHERE postcode != '' GROUP BY 1, 2, 3;
      CREATE INDEX postcodes_by_code ON postcodes (postcode);
      CREATE VIRTUAL TABLE names USING fts5 (padded, tokenize = 'trigram');
      INSERT INTO names SELECT DISTINCT '${KEY_MARGIN}' || alias || '${KEY_MARGIN}' FROM aliases;`);
    return database
      .prepare(
        `SELECT count(*) FILTER (WHERE kind = 'house') AS addresses,
        count(DISTINCT key) FILTER (WHERE kind = 'street') AS streets FROM spots`,
      )
      .get() as { addresses: number; streets: number };
  }

  /** Its other names lead to the same key, and so to the houses of a street too. */
  private addNamed(kind: Spot['kind'], tags: Tags, point: Line): void {
    const [name, ...others] = namesOf(tags);
    if (!name) return;
    this.add(kind, name, point, {});
    for (const other of others) this.addAlias.run(keyOf(other), keyOf(name));
  }

  private add(kind: Spot['kind'], name: string, [x, y]: Line, tags: Tags, number = '', occupant = ''): void {
    this.insert.run(
      keyOf(name),
      kind,
      name,
      number,
      occupant,
      tags['addr:postcode'] ?? '',
      tags['addr:city'] ?? '',
      x,
      y,
    );
  }
}

function centreOf(lines: Line[]): Line {
  const { left, top, right, bottom } = boxOf(lines);
  return [Math.round((left + right) / 2), Math.round((top + bottom) / 2)];
}
