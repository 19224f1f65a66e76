import type { Problem } from '../model/problem.ts';
import type { Travel } from '../model/travel.ts';
import { HOUR, KILOMETRE, type Metres, type Money } from '../model/units.ts';
import { Kind } from './relaxed/kind.ts';
import { burdensOf, howMany, SLACK } from './relaxed/limits.ts';
import { Nodes } from './relaxed/nodes.ts';

/** Taken off, for the rounding in long sums. */
const ROUNDING = 1e-9;

/**
 * The least that a plan of all orders costs if it drives at least `distance` on at least `leastRoutes` routes: the
 * cheapest vehicles that can hold the work, the lowest price of a metre, and the lowest wage for driving and service.
 */
export function costOfDistance(problem: Problem, leastRoutes: number): (distance: Metres) => Money {
  const fleet = new Kind(problem, new Nodes(problem), problem.vehicles);
  const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
  const service = sum(problem.orders.map((order) => order.service));
  const fixedCosts = problem.vehicles.map(({ costs }) => costs.fixed).sort((a, b) => a - b);
  const forLoads = burdensOf(fleet).map(({ most, weights }) => howMany(sum(weights), most * fleet.trips));
  const pace = Math.min(...problem.travel.map(leastSecondsPerMetre)) / fleet.speed;
  return (distance) => {
    const driving = distance * pace;
    const routes = Math.max(1, leastRoutes, ...forLoads, howMany(service + driving, fleet.limits.shift + SLACK));
    const wages = (service + driving) * fleet.perSecond + driving * fleet.perDrivingSecond;
    return (sum(fixedCosts.slice(0, routes)) + distance * fleet.perMetre + wages) * (1 - ROUNDING);
  };
}

function leastSecondsPerMetre(travel: Travel): number {
  if (travel.kind === 'plane') return 1;
  if (travel.kind === 'estimated') return HOUR / KILOMETRE / travel.kmPerHour;
  if (travel.kind === 'driven') return 0;
  let least = Infinity;
  travel.metres.forEach((metres, cell) => {
    if (metres > 0 && metres < Infinity) least = Math.min(least, travel.seconds[cell] / metres);
  });
  return least < Infinity ? least : 0;
}
