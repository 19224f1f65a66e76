import type { Database, Statement } from 'better-sqlite3';
import type { LabelKind } from '../../../app/roads/base-map.ts';
import { boxOf, longerSide, UNIT_ZOOM, type Line } from '../../../app/roads/mercator.ts';
import { ZOOM_SPAN } from '../map-picture.ts';
import type { Look } from './tags.ts';

/** An area is left out at zooms where it would be smaller than this. */
const LEAST_PIXELS = 4;

/** Stores what the map draws, with an R-tree over place and lowest zoom. */
export class PictureWriter {
  private readonly addFeature: Statement;
  private readonly addBox: Statement;

  constructor(database: Database) {
    database.exec(`
      CREATE TABLE features (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, name TEXT NOT NULL, lines BLOB NOT NULL);
      CREATE VIRTUAL TABLE feature_boxes USING rtree_i32 (id, west, east, north, south, from_zoom, to_zoom);`);
    this.addFeature = database.prepare('INSERT INTO features VALUES (NULL, ?, ?, ?)');
    this.addBox = database.prepare('INSERT INTO feature_boxes VALUES (?, ?, ?, ?, ?, ?, ?)');
  }

  add({ kind, zoom }: Look | Look<LabelKind>, lines: Line[], name = ''): void {
    const packed = Int32Array.from(lines.flatMap((line) => [line.length / 2].concat(line)));
    const { lastInsertRowid } = this.addFeature.run(kind, name, Buffer.from(packed.buffer));
    const { left, right, top, bottom } = boxOf(lines);
    this.addBox.run(lastInsertRowid, left, right, top, bottom, zoom * ZOOM_SPAN, (zoom + 1) * ZOOM_SPAN);
  }

  addArea({ kind, zoom }: Look, rings: Line[]): void {
    if (rings.length === 0) return;
    const largeEnough = Math.ceil(UNIT_ZOOM - Math.log2((longerSide(boxOf(rings)) + 1) / LEAST_PIXELS));
    this.add({ kind, zoom: Math.max(zoom, largeEnough) }, rings);
  }
}
