import { randomUUID } from 'node:crypto';
import { basename, join } from 'node:path';
import type { Day } from '../../app/model/day.ts';
import { newDepot, newVehicle } from '../../app/model/fleet.ts';
import { newOrder } from '../../app/model/order.ts';
import type { Position } from '../../app/model/position.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import type { TableTravel } from '../../app/model/travel.ts';
import { startChildProcess } from '../../main/jobs/child-process.ts';
import { Jobs } from '../../main/jobs/jobs.ts';
import { buildMap } from '../../main/roads/map-folder.ts';
import { OpenMap } from '../../main/roads/open-map.ts';
import type { RoadSource } from '../../main/roads/road-source.ts';

/** Builds a map in a new folder inside `scratch`. */
export async function makeMap(path: string, scratch: string): Promise<OpenMap> {
  const [jobs, id] = [new Jobs(startChildProcess), randomUUID()];
  const folder = join(scratch, id);
  return new OpenMap(jobs, folder, await buildMap(jobs, { extract: { path, name: basename(path) }, folder, id }));
}

/** One van, based at the first position, and an order at each of the others. */
export function dayAt([depot, ...stops]: Position[], profile = newVehicle({ id: '', depotId: '' }).profile): Day {
  return {
    ...{ date: '2030-01-07', rules: DEFAULT_RULES, defaultService: 0, kmPerHour: 40, roads: null },
    depots: [newDepot({ id: 'Yard', position: depot })],
    vehicles: [newVehicle({ id: 'Van', depotId: 'Yard', profile })],
    orders: stops.map((position, index) => newOrder({ id: `Stop ${index + 1}`, position })),
  };
}

export async function tableAt(source: RoadSource, ...day: Parameters<typeof dayAt>): Promise<TableTravel> {
  const { tables } = await source.travel(dayAt(...day));
  return Object.values(tables)[0] as TableTravel;
}
