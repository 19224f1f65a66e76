import type { Position } from '../../model/position.ts';
import type { Backdrop } from '../../roads/base-map.ts';
import { gap, type MapFrame } from './map-frame.ts';
import { polyline, type Point } from './shapes.ts';
import type { Points, Shape } from './sheet.ts';

const [WATER, ROAD, NAME] = ['#d5e4f0', '#c9ced5', '#69727e'];
const NAME_SIZE: Points = 5.5;
/** A wide letter, as a share of the size. */
const LETTER_WIDTH = 0.62;
const MOST_NAMES = 14;

/** The water, roads and place names behind a small map's routes. No name touches one of the `marks`. */
export function backdropShapes(frame: MapFrame, { water, rivers, roads, places }: Backdrop, marks: Point[]): Shape[] {
  const pathOf = (lines: Position[][]): string =>
    lines
      .map((line) => frame.trace(line))
      .filter((points) => reaches(frame, points) && gap(points[0], points[points.length >> 1]) > 0.6)
      .map(polyline)
      .join('');
  const lines = [
    { path: pathOf(water), fill: WATER },
    { path: pathOf(rivers), stroke: WATER, width: 1 },
    { path: pathOf(roads), stroke: ROAD, width: 0.45 },
  ];
  return [...lines.filter(({ path }) => path !== ''), ...names(frame, places, marks)];
}

/** By its box, as a lake can cover the map and have no point on it. */
function reaches({ width, height }: MapFrame, points: Point[]): boolean {
  return [width, height].every(
    (length, axis) => points.some((point) => point[axis] >= 0) && points.some((point) => point[axis] <= length),
  );
}

function names(frame: MapFrame, places: Backdrop['places'], marks: Point[]): Shape[] {
  const taken = marks.map(([x, y]) => ({ x, y, half: NAME_SIZE }));
  const written: Shape[] = [];
  for (const { name: text, position } of places) {
    const [[x, y], half] = [frame.point(position), (text.length * NAME_SIZE * LETTER_WIDTH) / 2];
    const isFree = (down: Points): boolean =>
      [x - half, x + half].every((end) => frame.holds([end, down], NAME_SIZE + 4)) &&
      taken.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - down) > NAME_SIZE + 2);
    // Moved any farther, it would name another place.
    const free = [0, -1, 1].map((lines) => y + lines * (NAME_SIZE + 3)).find(isFree);
    if (free === undefined) continue;
    taken.push({ x, y: free, half });
    written.push({ text, x, y: free + NAME_SIZE / 3, size: NAME_SIZE, fill: NAME, anchor: 'middle' });
    if (written.length === MOST_NAMES) break;
  }
  return written;
}
