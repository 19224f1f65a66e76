import type { Instance } from './instance.ts';
import type { Points } from './points.ts';

/** Each step halves a triangle, so this many tell apart points a millionth of the square apart. */
const HALVINGS = 40;

/** Where Sierpiński's curve passes a point of the unit square: 0 at (0, 0), 1/4 at (0, 1), 1/2 at (1, 1). */
export function sierpinskiPosition(x: number, y: number): number {
  // The curve crosses a right triangle from one sharp corner to the other. `along` and `beyond` run from the right angle
  // towards the first and the second of them.
  const lower = x > y;
  let [along, beyond] = lower ? [y, 1 - x] : [1 - y, x];
  let position = lower ? 0.5 : 0;
  for (let step = 0, width = 0.25; step < HALVINGS; step++, width /= 2) {
    const towardsRightAngle = 1 - along - beyond;
    if (along >= beyond) [along, beyond] = [along - beyond, towardsRightAngle];
    else [along, beyond, position] = [towardsRightAngle, beyond - along, position + width];
  }
  return position;
}

/** By node, for the curve that fills the smallest square around the stops. */
export function curvePositions({ stops }: Instance, { x, y }: Points): number[] {
  const [left, bottom] = [x, y].map((axis) => stops.reduce((least, stop) => Math.min(least, axis[stop]), Infinity));
  const side = stops.reduce((most, stop) => Math.max(most, x[stop] - left, y[stop] - bottom), 0) || 1;
  return x.map((_, node) => sierpinskiPosition((x[node] - left) / side, (y[node] - bottom) / side));
}
