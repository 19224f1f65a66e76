import land from 'world-atlas/land-50m.json' with { type: 'json' };
import type { Position } from '../../../model/position.ts';

/** The coast is drawn coarsely, and small islands not at all. */
const NEAR_COAST_DEGREES = 0.5;
const ANTARCTICA = -60;

/** Each coast with how far west and east it runs, so that most need not be walked. */
const COASTS = land.arcs.map((arc) => {
  const coast = { arc, west: Infinity, east: -Infinity };
  for (let index = 0, x = 0; index < arc.length; index++) {
    x += arc[index][0];
    coast.west = Math.min(coast.west, x);
    coast.east = Math.max(coast.east, x);
  }
  return coast;
});

/** Whether anyone could live there: on land or close to it. Counts the coasts on the way to the North Pole. */
export function isInhabitable({ latitude, longitude }: Position): boolean {
  if (latitude < ANTARCTICA) return false;
  // The coasts are steps on a grid of whole numbers, so the place is brought to the grid.
  const { scale, translate } = land.transform;
  const east = Math.round((longitude - translate[0]) / scale[0]);
  const north = Math.round((latitude - translate[1]) / scale[1]);
  const [nearX, nearY, halfTheWorld] = [NEAR_COAST_DEGREES / scale[0], NEAR_COAST_DEGREES / scale[1], 180 / scale[0]];
  let crossings = 0;
  for (const coast of COASTS) {
    if (east + nearX < coast.west || east - nearX > coast.east) continue;
    const { arc } = coast;
    for (let index = 0, x = 0, y = 0; index < arc.length; index++) {
      const stepX = arc[index][0];
      const stepY = arc[index][1];
      x += stepX;
      y += stepY;
      if (Math.abs(x - east) < nearX && Math.abs(y - north) < nearY) return true;
      const straddles = index > 0 && x - stepX > east !== x > east && Math.abs(stepX) < halfTheWorld;
      if (straddles && y + ((east - x) / stepX) * stepY > north) crossings++;
    }
  }
  return crossings % 2 === 1;
}
