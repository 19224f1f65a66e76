/** Servers on loopback that speak as the real ones do, in a world where a way is as long as `metresBetween` says. */
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { RoadServer } from '../../app/api/roads.ts';
import { greatCircle, type Position } from '../../app/model/position.ts';
import { encodeShape } from '../../app/roads/legs.ts';

export interface Heard {
  url: URL;
  headers: IncomingHttpHeaders;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever JSON the client sent
  body: any;
}
type Answer = [status: number, body: unknown];
type Mishap = (response: ServerResponse, heard: Heard) => unknown;

/** Northward is twice as far, and nothing leads to or from a place beyond 48 N. */
export function metresBetween(from: Position, to: Position) {
  if (from.latitude > 48 !== to.latitude > 48) return null;
  return Math.round(greatCircle(from, to) * (to.latitude > from.latitude ? 2 : 1));
}

export const cornerOf = (from: Position, to: Position) => ({ latitude: from.latitude, longitude: to.longitude });

/** `mishaps` take the place of the next answers, one each. */
export async function standIn(answer: (heard: Heard) => Answer) {
  const heard: Heard[] = [];
  const mishaps: Mishap[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const asked = {
      url: new URL(request.url!, 'http://127.0.0.1'),
      headers: request.headers,
      body: body && JSON.parse(body),
    };
    heard.push(asked);
    const mishap = mishaps.shift();
    if (mishap) return mishap(response, asked);
    const [status, json] = answer(asked);
    response.writeHead(status).end(JSON.stringify(json));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, heard, mishaps, close: () => server.close().closeAllConnections() };
}

export async function roadStandIn(kind: RoadServer['kind'], mostCells = Infinity) {
  /** Of each table that was asked for, refused or not. */
  const sizes: number[] = [];
  const positionOf = ([longitude, latitude]: number[]) => ({ latitude, longitude });
  const legsOf = (stops: Position[]) => stops.slice(1).map((to, at) => [stops[at], cornerOf(stops[at], to), to]);
  function table(sources: Position[], targets: Position[], metresInUnit = 1) {
    sizes.push(sources.length * targets.length);
    const cells = (divisor: number) =>
      sources.map((from) => targets.map((to) => metresBetween(from, to)).map((metres) => metres && metres / divisor));
    return sizes.at(-1)! > mostCells ? null : { distances: cells(metresInUnit), durations: cells(10) };
  }

  function osrm({ url }: Heard): Answer {
    const [, action, , , list] = url.pathname.split('/');
    const stops = list.split(';').map((pair) => positionOf(pair.split(',').map(Number)));
    if (action === 'route')
      return [200, { routes: [{ legs: legsOf(stops).map((leg) => ({ steps: [{ geometry: encodeShape(leg) }] })) }] }];
    const [sources, targets] = ['sources', 'destinations'].map((name) =>
      url.searchParams
        .get(name)!
        .split(';')
        .map((at) => stops[+at]),
    );
    const cells = table(sources, targets);
    if (!cells) return [400, { code: 'TooBig', message: 'Too many table coordinates' }];
    const distances = url.searchParams.get('annotations')?.includes('distance') ? cells.distances : undefined;
    return [200, { ...cells, distances, sources: sources.map(() => ({ distance: 0 })) }];
  }

  function valhalla({ url, body }: Heard): Answer {
    const stops = (name: string): Position[] =>
      body[name].map(({ lat, lon }: Record<string, number>) => positionOf([lon, lat]));
    if (url.pathname === '/route')
      return [200, { trip: { legs: legsOf(stops('locations')).map((leg) => ({ shape: encodeShape(leg) })) } }];
    if (url.pathname === '/locate') {
      return [
        200,
        stops('locations').map((at) => ({ edges: [{ correlated_lat: at.latitude, correlated_lon: at.longitude }] })),
      ];
    }
    const cells = table(stops('sources'), stops('targets'), 1000);
    return cells ? [200, { sources_to_targets: cells }] : [400, { error_code: 150, error: 'Exceeded max locations' }];
  }

  function openrouteservice({ url, body }: Heard): Answer {
    if (url.pathname.startsWith('/v2/directions/')) {
      const stops: Position[] = body.coordinates.map(positionOf);
      const line = [stops[0], ...legsOf(stops).flatMap((leg) => leg.slice(1))];
      const geometry = { coordinates: line.map(({ latitude, longitude }) => [longitude, latitude]) };
      return [200, { features: [{ geometry, properties: { way_points: stops.map((_, at) => 2 * at) } }] }];
    }
    const [sources, targets] = [body.sources, body.destinations].map((list: number[]) =>
      list.map((at) => positionOf(body.locations[at])),
    );
    const cells = table(sources, targets);
    if (!cells)
      return [400, { error: { code: 6004, message: 'Request parameters exceed the server configuration limits.' } }];
    return [200, { ...cells, sources: sources.map(() => ({ snapped_distance: 0 })) }];
  }

  return { ...(await standIn({ osrm, valhalla, openrouteservice }[kind])), kind, sizes };
}
