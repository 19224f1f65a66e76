import { greatCircle, type Position } from '../../../model/position.ts';
import { KILOMETRE, type Metres } from '../../../model/units.ts';

const NEVER_FAR: Metres = 150 * KILOMETRE;
const FEWEST = 3;

/** Where most places of a list lie. Beyond `reach` from the centre, a place is suspect. */
export interface Crowd {
  centre: Position;
  reach: Metres;
}

const quantile = (values: number[], share: number): number =>
  values.sort((a, b) => a - b)[Math.floor((values.length - 1) * share)];

export const swapped = ({ latitude, longitude }: Position): Position => ({ latitude: longitude, longitude: latitude });

export function centreOf(positions: Position[]): Position {
  const median = (axis: keyof Position): number =>
    quantile(
      positions.map((position) => position[axis]),
      0.5,
    );
  return { latitude: median('latitude'), longitude: median('longitude') };
}

/** The reach grows with the list's own spread, so that a list of a whole country raises no alarm. */
export function crowdOf(positions: Position[]): Crowd | null {
  if (positions.length < FEWEST) return null;
  const centre = centreOf(positions);
  const spread = quantile(
    positions.map((position) => greatCircle(centre, position)),
    0.85,
  );
  return { centre, reach: Math.max(NEVER_FAR, 5 * spread) };
}
