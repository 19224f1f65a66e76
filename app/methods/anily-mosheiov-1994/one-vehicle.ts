import { mixedLimitOf } from '../../evaluate/loads.ts';
import { formatQuantity } from '../../model/display.ts';
import type { Problem } from '../../model/problem.ts';
import { leastBy, sortedBy, sumBy } from '../shared/lists.ts';
import { carriesBothKinds, type Check } from '../shared/refusals.ts';

/** The conditions under which the paper's tours are sure to fit. */
export const carriesAll: Check = (problem) => {
  const { orders, units, vehicles } = problem;
  if (vehicles.length === 0) return null;
  if (vehicles.length > 1) return 'plans a single route, and every vehicle must be used';
  const [{ capacity, freeSpace }] = vehicles;
  const totals = units.map((name, unit) => {
    const [out, back] = (['delivery', 'pickup'] as const).map((kind) => sumBy(orders, (order) => order[kind][unit]));
    return { name, out, back, most: capacity[unit] };
  });
  for (const { name, out, back, most } of totals) {
    if (Math.max(out, back) <= most) continue;
    const goods = `${out > most ? 'deliveries' : 'pickups'} come to ${formatQuantity(out > most ? out : back, name)}`;
    return `plans a single route, but the ${goods} and the vehicle carries ${formatQuantity(most, name)}`;
  }
  if (!carriesBothKinds(problem)) return null;
  if (freeSpace > 0 && totals.some(({ out, back, most }) => out + back > mixedLimitOf(most, freeSpace))) {
    return `mixes deliveries and pickups, and cannot keep ${freeSpace}% of the vehicle free`;
  }
  const tight = totals.filter(({ out, back, most }) => out + back > most).map(({ name }) => name);
  return tight.length > 1 ? `can watch one load unit, and ${tight.join(' and ')} are both tight` : null;
};

/** Keeps the vehicle with the lowest fixed cost of those that can carry everything, or else the largest. */
export function withOneVehicle(problem: Problem): Problem {
  if (problem.rules.useAllVehicles || problem.vehicles.length < 2) return problem;
  const kinds = new Map<string, Problem>();
  for (const vehicle of sortedBy(problem.vehicles, ({ costs }) => costs.fixed)) {
    const kind = `${vehicle.capacity} ${vehicle.freeSpace}`;
    if (!kinds.has(kind)) kinds.set(kind, { ...problem, vehicles: [vehicle] });
  }
  const alone = [...kinds.values()];
  return alone.find((each) => !carriesAll(each)) ?? leastBy(alone, ({ vehicles }) => -vehicles[0].capacity[0]);
}
