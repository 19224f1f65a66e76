import { formatCount } from '../../model/display.ts';
import type { Problem, ProblemOrder, ProblemVehicle } from '../../model/problem.ts';
import { legsOf } from '../../model/travel.ts';
import { hasGoods } from '../../model/units.ts';
import type { SolveOptions } from '../method.ts';
import { hasBothKinds } from './stop.ts';

/** What a method cannot take and where the problem has it, to follow "This method". `null` if all is well. */
export type Check = (problem: Problem) => string | null;

export function lockedWork({ start, mode = 'fresh' }: SolveOptions): string | null {
  for (const { locked, driven, visits } of start?.routes ?? []) {
    if (driven) return 'cannot keep a route that is already on the road';
    if (locked) return 'cannot keep a locked route';
    if (visits.some((visit) => visit.kind === 'order' && visit.pinned)) return 'cannot keep a pinned stop';
  }
  return start && mode !== 'fresh' ? 'always plans afresh, and cannot improve or add to a plan' : null;
}

function anyVehicle(cause: string, has: (vehicle: ProblemVehicle) => boolean): Check {
  return ({ vehicles }) => {
    const found = vehicles.find(has);
    return found ? cause.replace('%', () => nameOf(found)) : null;
  };
}

/** A benchmark file only numbers its vehicles and customers. */
function nameOf(named: ProblemVehicle | ProblemOrder): string {
  return /^\d+$/.test(named.name) ? `${'place' in named ? 'order' : 'vehicle'} ${named.name}` : named.name;
}

function alike(what: string, keyOf: (vehicle: ProblemVehicle) => string): Check {
  return ({ vehicles }) => {
    const other = vehicles.find((vehicle) => keyOf(vehicle) !== keyOf(vehicles[0]));
    return other ? `needs vehicles of ${what}, and ${nameOf(other)} differs from ${nameOf(vehicles[0])}` : null;
  };
}

const noWindows: Check = ({ orders, vehicles }) => {
  const first = vehicles.reduce((least, { hours }) => Math.min(least, hours.from), Infinity);
  const last = vehicles.reduce((most, { hours }) => Math.max(most, hours.until), 0);
  const timed = orders.find(({ windows }) => !windows.some(({ from, until }) => from <= first && until >= last));
  return timed ? `cannot keep time windows, and ${nameOf(timed)} has one` : null;
};

const anyVehicleWillDo: Check = ({ orders, vehicles }) => {
  for (const order of orders) {
    const skill = order.skills.find((needed) => vehicles.some(({ skills }) => !skills.includes(needed)));
    if (skill !== undefined) return `cannot match skills to vehicles, and ${nameOf(order)} needs "${skill}"`;
    if (order.depotId !== null && vehicles.some(({ depotId }) => depotId !== order.depotId)) {
      return `cannot tie an order to a depot, as ${nameOf(order)} is`;
    }
  }
  return null;
};

/** An order that no road leads to is merely left unplanned. */
const connected: Check = ({ orders, vehicles, travel }) => {
  if (vehicles.length === 0 || travel[vehicles[0].travel].kind !== 'table') return null;
  const { metres } = legsOf(travel[vehicles[0].travel]);
  const linked = (a: number, b: number): boolean => metres(a, b) + metres(b, a) < Infinity;
  const depots = [...new Set(vehicles.map(({ start }) => start as number))];
  const served = orders.map(({ place }) => place).filter((place) => depots.some((depot) => linked(depot, place)));
  const places = [...new Set([...depots, ...served])];
  const whole = places.every((a) => places.every((b) => a >= b || linked(a, b)));
  return whole ? null : 'needs a road between every two stops and depots, and some have none';
};

/** What none of the papers knows. */
export const COMMON_CHECKS: readonly Check[] = [
  noWindows,
  alike('one capacity', ({ capacity }) => capacity.join()),
  alike('one speed on the same roads', ({ travel, speedFactor }) => `${travel} ${speedFactor}`),
  anyVehicle('needs routes that end where they start, and that of % does not', ({ start, end, endsEmpty }) => {
    return start === null || end !== start || endsEmpty;
  }),
  anyVehicle('cannot plan breaks, and % takes them', ({ breaks, drivingBreak }) => breaks.length > 0 || !!drivingBreak),
  anyVehicleWillDo,
  connected,
];

export const oneDepot: Check = ({ vehicles }) => {
  const depots = new Set(vehicles.map(({ start }) => start)).size;
  return depots > 1 ? `plans from one depot, and the vehicles start from ${depots}` : null;
};

export const oneKindPerVisit: Check = ({ orders, rules }) => {
  const both = rules.secondVisits ? undefined : orders.find(hasBothKinds);
  if (!both) return null;
  return `delivers and picks up in separate visits, but ${nameOf(both)} has both and second visits are not allowed`;
};

export const anyOrderOfStops: Check = (problem) =>
  carriesBothKinds(problem)
    ? anyVehicle(
        'mixes deliveries and pickups, and % must deliver first',
        ({ freeSpace }) => freeSpace === 100,
      )(problem)
    : null;

export function carriesBothKinds({ orders }: Problem): boolean {
  return orders.some(({ delivery }) => hasGoods(delivery)) && orders.some(({ pickup }) => hasGoods(pickup));
}

export function atMost(most: number): Check {
  return ({ orders }) =>
    orders.length > most
      ? `takes up to ${formatCount(most, 'order')}, not ${formatCount(orders.length, 'order')}`
      : null;
}
