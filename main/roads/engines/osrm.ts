import { z } from 'zod';
import type { RoadProfile } from '../../../app/model/fleet.ts';
import type { Position } from '../../../app/model/position.ts';
import { Refusal } from '../../../app/model/refusal.ts';
import { decodeShape, encodeShape } from '../../../app/roads/legs.ts';
import { NoWay, TooLarge, type Router } from '../router.ts';
import { amount, expected, tableOf } from './answers.ts';
import { fetchJson, type Service } from './http.ts';

const FAILURES = new Map([
  ['TooBig', TooLarge],
  ['NoRoute', NoWay],
  ['NoSegment', NoWay],
  ['NoTable', NoWay],
]);

const failure: Service['failure'] = (body, say) => {
  const { code, message } = z.object({ code: z.string(), message: z.string().optional() }).safeParse(body).data ?? {};
  return code === undefined ? undefined : new (FAILURES.get(code) ?? Refusal)(say(message ?? code));
};

const indexes = (from: number, count: number): string => Array.from({ length: count }, (_, at) => from + at).join(';');

/** A server has the one profile that it was built with, and knows no weights or heights. */
export function osrmRouter(service: Service): Router {
  const { name, key } = service;
  function ask(
    action: string,
    { kind }: RoadProfile,
    positions: Position[],
    options: object,
    signal?: AbortSignal,
  ): Promise<unknown> {
    const coordinates = positions.map(({ latitude, longitude }) => `${longitude.toFixed(6)},${latitude.toFixed(6)}`);
    const query = Object.entries({ ...options, generate_hints: false }).map(([option, value]) => `${option}=${value}`);
    const path = `/${action}/v1/${kind === 'bike' ? 'cycling' : 'driving'}/${coordinates.join(';')}?${query.join('&')}`;
    return fetchJson({ ...service, failure }, { path, headers: key ? { authorization: key } : {}, signal });
  }
  return {
    name,
    limits: { sources: 100, targets: 100, cells: 10_000, waypoints: 100, parallel: 1 },

    async gaps(profile, positions, signal) {
      // A table needs two coordinates.
      const options = { sources: indexes(0, positions.length), destinations: positions.length };
      const answer = await ask('table', profile, [...positions, positions[0]], options, signal);
      const sources = z.array(z.object({ distance: z.number() })).length(positions.length);
      return expected(name, z.object({ sources }), answer).sources.map(({ distance }) => distance);
    },

    async table(profile, sources, targets, signal) {
      const ends = { sources: indexes(0, sources.length), destinations: indexes(sources.length, targets.length) };
      const options = { ...ends, annotations: 'duration,distance' };
      const answer = await ask('table', profile, [...sources, ...targets], options, signal);
      const table = tableOf(amount, sources, targets);
      const { distances, durations } = expected(name, z.object({ distances: table, durations: table }), answer);
      return { metres: distances, seconds: durations };
    },

    async shapes(profile, waypoints, signal) {
      // The table lets a vehicle turn at a stop, so the route must too.
      const options = { steps: true, overview: false, geometries: 'polyline6', continue_straight: false };
      const legs = z
        .array(z.object({ steps: z.array(z.object({ geometry: z.string() })) }))
        .length(waypoints.length - 1);
      const answer = await ask('route', profile, waypoints, options, signal);
      const [route] = expected(name, z.object({ routes: z.array(z.object({ legs })).min(1) }), answer).routes;
      return route.legs.map(({ steps }) =>
        encodeShape(steps.flatMap(({ geometry }, index) => decodeShape(geometry).slice(index === 0 ? 0 : 1))),
      );
    },
  };
}
