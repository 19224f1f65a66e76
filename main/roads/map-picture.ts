import type { Database, Statement } from 'better-sqlite3';
import type { Position } from '../../app/model/position.ts';
import {
  LABEL_KINDS,
  linesIn,
  ROAD_LAYERS,
  type Backdrop,
  type LabelKind,
  type Layer,
  type MapLabel,
  type MapView,
} from '../../app/roads/base-map.ts';
import { longerSide, UNIT_ZOOM, unitsPerPixel, unproject, widen, type Box } from '../../app/roads/mercator.ts';

/** What one zoom level counts for in the R-tree, which splits best when its three axes are of like size. */
export const ZOOM_SPAN = 2 ** 20;

/** Points closer together than this many pixels are drawn as one. */
const GRAIN = 0.9;
const STREET_NAME_ZOOM = 15;
/** The detail of a sheet's map: the day's box spans about this many pixels. */
const BACKDROP_PIXELS = 2000;
const CLOSEST_BACKDROP = 15;

interface Feature {
  kind: Layer | LabelKind;
  name: string;
  lines: Buffer;
}

/** Reads the part of a map that a screen or a sheet shows. */
export class MapPicture {
  private readonly select: Statement<[Box & { zoom: number }], Feature>;

  constructor(database: Database) {
    this.select = database.prepare(`SELECT kind, name, lines FROM feature_boxes JOIN features USING (id)
      WHERE east >= :left AND west <= :right AND south >= :top AND north <= :bottom AND from_zoom <= :zoom * ${ZOOM_SPAN}`);
  }

  view(box: Box, zoom: number): MapView {
    const layers = new Map<string, number[]>();
    const labels: MapLabel[] = [];
    for (const { kind, name, lines } of this.select.iterate({ ...box, zoom })) {
      for (const line of linesIn(new Int32Array(new Uint8Array(lines).buffer))) {
        const points = traced(line, box, unitsPerPixel(zoom));
        if (isLabel(kind)) labels.push({ kind, text: name, x: points[0], y: points[1], angle: 0, room: 0 });
        else {
          const packed = layers.get(kind) ?? (layers.set(kind, []).get(kind) as number[]);
          packed.push(points.length / 2);
          for (const value of points) packed.push(value);
          if (name && zoom >= STREET_NAME_ZOOM) labels.push(streetLabel(name, points));
        }
      }
    }
    labels.sort((a, b) => LABEL_KINDS.indexOf(a.kind) - LABEL_KINDS.indexOf(b.kind) || b.room - a.room);
    const typed = [...layers].map(([layer, packed]) => [layer, Float32Array.from(packed)]);
    return { box, zoom, layers: Object.fromEntries(typed), labels };
  }

  /** What lies in and around the box. */
  backdrop(around: Box): Backdrop {
    const zoom = Math.min(CLOSEST_BACKDROP, Math.floor(UNIT_ZOOM - Math.log2(longerSide(around) / BACKDROP_PIXELS)));
    const scale = unitsPerPixel(zoom);
    const { box, layers, labels } = this.view(widen(around, (BACKDROP_PIXELS / 2) * scale), zoom);
    const positionAt = (x: number, y: number): Position => unproject(box.left + x * scale, box.top + y * scale);
    const linesOf = (layer: Layer): Position[][] =>
      [...linesIn(layers[layer] ?? new Float32Array())].map((line) =>
        Array.from({ length: line.length / 2 }, (_, at) => positionAt(line[2 * at], line[2 * at + 1])),
      );
    const places = labels.flatMap(({ kind, text, x, y }) =>
      kind === 'street' ? [] : { name: text, position: positionAt(x, y) },
    );
    return { water: linesOf('water'), rivers: linesOf('river'), roads: ROAD_LAYERS.slice(1).flatMap(linesOf), places };
  }
}

const isLabel = (kind: string): kind is LabelKind => LABEL_KINDS.includes(kind as LabelKind);

/** In pixels, without the points that make no difference: too close to the last, or amid a run beyond one edge. */
function traced(line: Int32Array, { left, top, right, bottom }: Box, scale: number): number[] {
  const edgesPassed = (at: number): number =>
    +(line[at] < left) | (+(line[at] > right) << 1) | (+(line[at + 1] < top) << 2) | (+(line[at + 1] > bottom) << 3);
  const points = [(line[0] - left) / scale, (line[1] - top) / scale];
  let kept = 0;
  for (let at = 2; at < line.length; at += 2) {
    const isClose = Math.abs(line[at] - line[kept]) + Math.abs(line[at + 1] - line[kept + 1]) < 2 * GRAIN * scale;
    if (at + 2 < line.length && (isClose || edgesPassed(kept) & edgesPassed(at) & edgesPassed(at + 2))) continue;
    points.push((line[at] - left) / scale, (line[at + 1] - top) / scale);
    kept = at;
  }
  return points;
}

/** Along the street's longest stretch that is nearly straight. */
function streetLabel(text: string, points: number[]): MapLabel {
  const apart = (a: number, b: number): number => Math.hypot(points[b] - points[a], points[b + 1] - points[a + 1]);
  let best = { from: 0, to: 0, room: 0 };
  for (let [from, to, walked] = [0, 2, 0]; to < points.length; to += 2) {
    walked += apart(to - 2, to);
    if (walked - apart(from, to) > 1) [from, walked] = [to - 2, apart(to - 2, to)];
    if (walked > best.room) best = { from, to, room: walked };
  }
  const [[fromX, fromY], [toX, toY]] = [best.from, best.to].map((at) => points.slice(at, at + 2));
  const angle = Math.atan((toY - fromY) / (toX - fromX)) || 0;
  return { kind: 'street', text, x: (fromX + toX) / 2, y: (fromY + toY) / 2, angle, room: best.room };
}
