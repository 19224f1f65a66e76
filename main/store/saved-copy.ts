import { deflateSync, inflateSync } from 'node:zlib';
import { parse, stringify } from 'devalue';
import type { Report } from '../../app/evaluate/report.ts';
import type { Day, RoadTravel } from '../../app/model/day.ts';
import { profileKey } from '../../app/model/fleet.ts';
import type { Plan } from '../../app/model/plan.ts';
import { legsOf, type DrivenTravel } from '../../app/model/travel.ts';

/** JSON would lose the maps and infinities of road travel. */
export function packCopy(report: Report): Buffer {
  const { day, plan } = report;
  return deflateSync(stringify({ day: { ...day, roads: day.roads && drivenRoads(day.roads, report) }, plan }));
}

export function unpackCopy(bytes: Buffer): { day: Day; plan: Plan } {
  return parse(inflateSync(bytes).toString());
}

/** Whole tables grow with the square of the day, and judging this one plan takes only the legs that it drives. */
function drivenRoads(roads: RoadTravel, { routes, vehicles }: Report): RoadTravel {
  const size = roads.positions.length;
  const tables: Record<string, DrivenTravel> = {};
  for (const { vehicleId, stops } of routes) {
    const vehicle = vehicles.get(vehicleId);
    const key = vehicle && profileKey(vehicle.profile);
    if (!key || !roads.tables[key]) continue;
    const { metres, seconds } = legsOf(roads.tables[key]);
    const { legs } = (tables[key] ??= { kind: 'driven', size, legs: new Map() });
    const places = stops.flatMap(({ place }) => place ?? []);
    for (const [index, to] of places.slice(1).entries()) {
      const from = places[index];
      legs.set(from * size + to, { metres: metres(from, to), seconds: seconds(from, to) });
    }
  }
  return { ...roads, tables };
}
