import { unitsOf, type Day } from './day.ts';
import { profileKey, type Vehicle } from './fleet.ts';
import { labelOf, type Order, type TimeWindow } from './order.ts';
import { Places } from './places.ts';
import { ANY_TIME, mergeSpans, type Problem, type ProblemOrder, type ProblemVehicle, type Span } from './problem.ts';
import { Refusal } from './refusal.ts';
import { plannableOrders } from './split-orders.ts';
import type { Travel } from './travel.ts';
import { amountOf, HOUR } from './units.ts';

/** When a vehicle with no set hours leaves, if no window asks otherwise. */
const USUAL_START = 8 * HOUR;

/** The day in numbers. Orders that have no position, or none in the road tables, are left out. */
export function problemOf(day: Day): Problem {
  const units = unitsOf(day);
  const places = new Places(day.roads?.positions);
  const profiles = [...new Set(day.vehicles.map((vehicle) => profileKey(vehicle.profile)))];
  const vehicles = day.vehicles.map((vehicle) => ({
    ...problemVehicle(vehicle, day, units, places),
    travel: day.roads ? profiles.indexOf(profileKey(vehicle.profile)) : 0,
  }));
  const plannable = plannableOrders(day);
  const worths = worthByPriority(plannable);
  const orders = plannable.flatMap((order): ProblemOrder | [] => {
    const place = order.position && places.indexOf(order.position);
    if (place === null) return [];
    return {
      id: order.id,
      name: labelOf(order),
      place,
      delivery: units.map((unit) => amountOf(order.delivery, unit)),
      pickup: units.map((unit) => amountOf(order.pickup, unit)),
      service: order.service ?? day.defaultService,
      setup: order.setup,
      windows: order.windows.length > 0 ? mergeSpans(order.windows.map(spanOf)) : [ANY_TIME],
      skills: order.skills,
      worth: worths.get(order.priority) ?? 1,
      depotId: order.depotId,
    };
  });
  return { units, orders, vehicles, rules: day.rules, travel: travelOf(day, profiles, places), points: places.flat() };
}

function spanOf({ from, until }: TimeWindow): Span {
  return { from: from ?? 0, until: until ?? Infinity };
}

/** Each order outweighs all those of lower priority together. */
function worthByPriority(orders: Order[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { priority } of orders) counts.set(priority, (counts.get(priority) ?? 0) + 1);
  const worths = new Map<number, number>();
  let below = 0;
  for (const [priority, count] of [...counts].sort(([a], [b]) => a - b)) {
    worths.set(priority, below + 1);
    below += (below + 1) * count;
  }
  return worths;
}

function travelOf({ roads, kmPerHour }: Day, profiles: string[], places: Places): Travel[] {
  if (!roads || profiles.length === 0) return [{ kind: 'estimated', positions: places.positions, kmPerHour }];
  return profiles.map((key) => roads.tables[key] ?? { kind: 'driven', size: roads.positions.length, legs: new Map() });
}

function problemVehicle(vehicle: Vehicle, day: Day, units: string[], places: Places): Omit<ProblemVehicle, 'travel'> {
  const { id, depotId, end, limits, freeSpace, costs, skills, drivingBreak, reloads, speedFactor } = vehicle;
  const name = labelOf(vehicle);
  const known = (place: number | null): number => {
    if (place === null) throw new Refusal(`There are no road times yet for where ${name} starts or ends.`);
    return place;
  };
  const placeOfDepot = (wanted: string): number => {
    const depot = day.depots.find((candidate) => candidate.id === wanted);
    if (!depot) throw new Refusal(`${name} uses the depot "${wanted}", which does not exist. Give it another depot.`);
    return known(places.indexOf(depot.position));
  };
  const start = placeOfDepot(depotId);
  const endDepotId = end.kind === 'start' ? depotId : end.kind === 'depot' ? end.depotId : null;
  const home = end.kind === 'home' ? known(places.indexOf(end.position)) : null;
  return {
    ...{ id, name, depotId, start, endDepotId, freeSpace, costs, skills, drivingBreak, reloads, speedFactor },
    end: endDepotId === null ? home : placeOfDepot(endDepotId),
    endsEmpty: end.kind === 'last-stop',
    capacity: units.map((unit) => amountOf(vehicle.capacity, unit, Infinity)),
    perDrivingHour: 0,
    hours: spanOf(vehicle.hours),
    usualStart: vehicle.hours.from ?? USUAL_START,
    limits: {
      shift: limits.shift ?? Infinity,
      driving: limits.driving ?? Infinity,
      distance: limits.distance ?? Infinity,
      stops: limits.stops ?? Infinity,
    },
    breaks: vehicle.breaks
      .toSorted((a, b) => a.from - b.from)
      .map(({ length, from, until }) => ({ length, windows: [{ from, until }], always: false })),
  };
}
