import { RADIANS_PER_DEGREE, type Position } from '../model/position.ts';

/** Web Mercator in whole units, eastward and southward. A unit is 4 cm at the equator, and a pixel at this zoom. */
export const UNIT_ZOOM = 22;
export const WORLD = 256 * 2 ** UNIT_ZOOM;

const FARTHEST_LATITUDE = 85.05;

/** In units. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** x and y by turns, in units. */
export type Line = number[];

export const unitsPerPixel = (zoom: number): number => 2 ** (UNIT_ZOOM - zoom);

export function project({ latitude, longitude }: Position): [x: number, y: number] {
  const sine = Math.sin(Math.max(-FARTHEST_LATITUDE, Math.min(FARTHEST_LATITUDE, latitude)) * RADIANS_PER_DEGREE);
  return [Math.round((longitude / 360 + 0.5) * WORLD), Math.round((0.5 - Math.atanh(sine) / (2 * Math.PI)) * WORLD)];
}

export function unproject(x: number, y: number): Position {
  const latitude = Math.atan(Math.sinh((0.5 - y / WORLD) * 2 * Math.PI)) / RADIANS_PER_DEGREE;
  return { latitude: Math.round(latitude * 1e6) / 1e6, longitude: Math.round((x / WORLD - 0.5) * 360e6) / 1e6 };
}

/** The box around the lines, and around `within` if that is given. */
export function boxOf(lines: Line[], within?: Box): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity, ...within };
  for (const line of lines) {
    for (let at = 0; at < line.length; at += 2) {
      box.left = Math.min(box.left, line[at]);
      box.right = Math.max(box.right, line[at]);
      box.top = Math.min(box.top, line[at + 1]);
      box.bottom = Math.max(box.bottom, line[at + 1]);
    }
  }
  return box;
}

export const longerSide = ({ left, top, right, bottom }: Box): number => Math.max(right - left, bottom - top);

export function widen({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function holds(outer: Box, inner: Box): boolean {
  const across = outer.left <= inner.left && outer.right >= inner.right;
  return across && outer.top <= inner.top && outer.bottom >= inner.bottom;
}
