import { z } from 'zod';
import type { Position } from '../../../app/model/position.ts';
import { Refusal } from '../../../app/model/refusal.ts';
import { encodeShape } from '../../../app/roads/legs.ts';
import { figuresOf, NoWay, TooLarge, type Router } from '../router.ts';
import { amount, expected, tableOf } from './answers.ts';
import { fetchJson, type Service } from './http.ts';

const PROFILES = { van: 'driving-car', truck: 'driving-hgv', bike: 'cycling-regular' };
const TOO_LARGE = [2004, 6004, 6020];
const NO_WAY = [2009, 2010, 6010];

const failure: Service['failure'] = (body, say) => {
  const { data } = z.object({ error: z.object({ code: z.number(), message: z.string() }) }).safeParse(body);
  if (!data) return undefined;
  const { code, message } = data.error;
  return new (TOO_LARGE.includes(code) ? TooLarge : NO_WAY.includes(code) ? NoWay : Refusal)(say(message));
};

const pairOf = ({ latitude, longitude }: Position): number[] => [longitude, latitude];

/** Its tables take no weight or height, so only the drawn route heeds a truck's own figures. */
export function openRouteServiceRouter(service: Service): Router {
  const { name, key } = service;
  const ask = (path: string, body: object, signal?: AbortSignal): Promise<unknown> =>
    fetchJson(
      { ...service, failure },
      { path: `/v2/${path}`, body, headers: key ? { authorization: key } : {}, signal },
    );
  const matrixOf = (sources: Position[], targets: Position[]): object => ({
    locations: [...sources, ...targets].map(pairOf),
    sources: sources.map((_, index) => index),
    destinations: targets.map((_, index) => sources.length + index),
    metrics: ['distance', 'duration'],
    units: 'm',
  });
  return {
    name,
    limits: { sources: 500, targets: 500, cells: 3500, waypoints: 50, parallel: 1 },

    async gaps({ kind }, positions, signal) {
      const answer = await ask(`matrix/${PROFILES[kind]}`, matrixOf(positions, [positions[0]]), signal);
      const sources = z
        .array(z.object({ snapped_distance: z.number().default(0) }).nullable())
        .length(positions.length);
      return expected(name, z.object({ sources }), answer).sources.map((at) => at?.snapped_distance ?? Infinity);
    },

    async table({ kind }, sources, targets, signal) {
      const answer = await ask(`matrix/${PROFILES[kind]}`, matrixOf(sources, targets), signal);
      const table = tableOf(amount, sources, targets);
      const { distances, durations } = expected(name, z.object({ distances: table, durations: table }), answer);
      return { metres: distances, seconds: durations };
    },

    async shapes(profile, waypoints, signal) {
      const truck = { options: { vehicle_type: 'hgv', profile_params: { restrictions: figuresOf(profile) } } };
      const body = {
        coordinates: waypoints.map(pairOf),
        radiuses: waypoints.map(() => -1),
        ...(profile.kind === 'truck' && truck),
      };
      const feature = z.object({
        geometry: z.object({ coordinates: z.array(z.array(z.number()).min(2)) }),
        properties: z.object({ way_points: z.array(z.int()).length(waypoints.length) }),
      });
      const answer = await ask(`directions/${PROFILES[profile.kind]}/geojson`, body, signal);
      const [{ geometry, properties }] = expected(
        name,
        z.object({ features: z.array(feature).min(1) }),
        answer,
      ).features;
      const line = geometry.coordinates.map(([longitude, latitude]) => ({ latitude, longitude }));
      return properties.way_points
        .slice(1)
        .map((end, leg) => encodeShape(line.slice(properties.way_points[leg], end + 1)));
    },
  };
}
