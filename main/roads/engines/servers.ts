import { z } from 'zod';
import { ROAD_SERVERS, type RoadServer } from '../../../app/api/roads.ts';
import type { Router } from '../router.ts';
import { fetchJson, PATIENT, type Service } from './http.ts';
import { openRouteServiceRouter } from './openrouteservice.ts';
import { osrmRouter } from './osrm.ts';
import { valhallaFailure, valhallaMethods } from './valhalla.ts';

const VALHALLA_PATHS = { locate: '/locate', matrix: '/sources_to_targets', route: '/route' };

function valhallaRouter(service: Service): Router {
  const { name, key } = service;
  const failure: Service['failure'] = (body, say) => {
    const { data } = z.object({ error_code: z.number(), error: z.string() }).safeParse(body);
    return data && valhallaFailure(data.error_code, say(data.error));
  };
  return {
    name,
    limits: { sources: 50, targets: 50, cells: 2500, waypoints: 20, parallel: 1 },
    ...valhallaMethods(name, (action, body, signal) =>
      fetchJson(
        { ...service, failure },
        { path: VALHALLA_PATHS[action], query: key ? { api_key: key } : undefined, body, signal },
      ),
    ),
  };
}

const ROUTERS = { osrm: osrmRouter, valhalla: valhallaRouter, openrouteservice: openRouteServiceRouter };

export function serverRouter({ kind, url, key }: RoadServer, patience = PATIENT): Router {
  return ROUTERS[kind]({ name: `${ROAD_SERVERS[kind]} at ${new URL(url).host}`, url, key, patience });
}
