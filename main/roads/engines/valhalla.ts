import { z } from 'zod';
import type { RoadProfile } from '../../../app/model/fleet.ts';
import { greatCircle, type Position } from '../../../app/model/position.ts';
import { Refusal } from '../../../app/model/refusal.ts';
import { KILOMETRE } from '../../../app/model/units.ts';
import { figuresOf, NoWay, TooLarge, type Router } from '../router.ts';
import { amount, expected, tableOf } from './answers.ts';

export type Action = 'locate' | 'matrix' | 'route';

const TOO_LARGE = [150];
const NO_WAY = [170, 171, 441, 442];
/** With the load of a cargo bike, in km/h. */
const BIKE_SPEED = 16;

/** A stop above a tunnel or beside a motorway is not served from it. */
const location = ({ latitude, longitude }: Position): object => ({
  lat: latitude,
  lon: longitude,
  search_filter: { exclude_tunnel: true, max_road_class: 'trunk' },
});

function costingOf(profile: RoadProfile): object {
  if (profile.kind === 'bike')
    return { costing: 'bicycle', costing_options: { bicycle: { cycling_speed: BIKE_SPEED } } };
  const costing = profile.kind === 'truck' ? 'truck' : 'auto';
  return { costing, costing_options: { [costing]: figuresOf(profile) } };
}

export function valhallaFailure(code: unknown, message: string): Refusal {
  const Kind = TOO_LARGE.includes(Number(code)) ? TooLarge : NO_WAY.includes(Number(code)) ? NoWay : Refusal;
  return new Kind(message);
}

/** Valhalla's requests and answers, which are the same embedded and on a server. */
export function valhallaMethods(
  name: string,
  ask: (action: Action, query: object, signal?: AbortSignal) => Promise<unknown>,
): Pick<Router, 'gaps' | 'table' | 'shapes'> {
  return {
    async gaps(profile, positions, signal) {
      const answer = await ask('locate', { ...costingOf(profile), locations: positions.map(location) }, signal);
      const edges = z.array(z.object({ correlated_lat: z.number(), correlated_lon: z.number() })).nullish();
      return expected(name, z.array(z.object({ edges })).length(positions.length), answer).map(({ edges }, index) =>
        Math.min(
          ...(edges ?? []).map((at) =>
            greatCircle(positions[index], { latitude: at.correlated_lat, longitude: at.correlated_lon }),
          ),
        ),
      );
    },

    async table(profile, sources, targets, signal) {
      const query = { sources: sources.map(location), targets: targets.map(location), verbose: false };
      const answer = await ask('matrix', { ...costingOf(profile), ...query, units: 'kilometers' }, signal);
      const table = tableOf(amount, sources, targets);
      // Older servers know only the long form.
      const long = tableOf(z.object({ distance: amount, time: amount }), sources, targets).transform((rows) => ({
        distances: rows.map((row) => row.map(({ distance }) => distance)),
        durations: rows.map((row) => row.map(({ time }) => time)),
      }));
      const shape = z.object({ sources_to_targets: z.union([z.object({ distances: table, durations: table }), long]) });
      const { distances, durations } = expected(name, shape, answer).sources_to_targets;
      return { metres: distances.map((row) => row.map((km) => km && km * KILOMETRE)), seconds: durations };
    },

    async shapes(profile, waypoints, signal) {
      const query = { ...costingOf(profile), locations: waypoints.map(location), directions_type: 'none' };
      const legs = z.array(z.object({ shape: z.string() })).length(waypoints.length - 1);
      const { trip } = expected(name, z.object({ trip: z.object({ legs }) }), await ask('route', query, signal));
      return trip.legs.map(({ shape }) => shape);
    },
  };
}
