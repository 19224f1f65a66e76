import land from 'world-atlas/land-50m.json' with { type: 'json' };
import type { Position } from '../../../model/position.ts';

/** The coast is drawn coarsely, and small islands not at all. */
const NEAR_COAST_DEGREES = 0.5;
const ANTARCTICA = -60;

/** Whether anyone could live there: on land or close to it. Counts the coasts on the way to the North Pole. */
export function isInhabitable({ latitude, longitude }: Position): boolean {
  if (latitude < ANTARCTICA) return false;
  const { scale, translate } = land.transform;
  let crossings = 0;
  for (const arc of land.arcs) {
    let [x, y] = translate;
    for (let index = 0; index < arc.length; index++) {
      const [fromX, fromY] = [x, y];
      x += arc[index][0] * scale[0];
      y += arc[index][1] * scale[1];
      if (Math.abs(x - longitude) < NEAR_COAST_DEGREES && Math.abs(y - latitude) < NEAR_COAST_DEGREES) return true;
      const straddles = index > 0 && fromX > longitude !== x > longitude && Math.abs(x - fromX) < 180;
      if (straddles && fromY + ((longitude - fromX) / (x - fromX)) * (y - fromY) > latitude) crossings++;
    }
  }
  return crossings % 2 === 1;
}
