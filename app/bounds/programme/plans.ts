import { evaluateRoute } from '../../evaluate/route.ts';
import { orderVisit, type Plan, type Route, type Visit } from '../../model/plan.ts';
import type { ProblemVehicle } from '../../model/problem.ts';
import type { Flow } from '../cuts/flow.ts';
import type { Network } from '../relaxed/network.ts';
import { DEPOT, type Nodes } from '../relaxed/nodes.ts';

const MOST_TRIES = 5000;
const RELOAD: Visit = { kind: 'reload' };

interface Trip {
  layer: number;
  visits: Visit[];
}

/**
 * Offers every valid plan that drives exactly the arcs of a whole-number flow: each way to give its trips to vehicles.
 * Returns `false` if there were too many to try.
 */
export function offerPlans(network: Network, flow: Flow, offer: (plan: Plan) => void): boolean {
  const { problem, layers } = network;
  const taken = new Set<ProblemVehicle>();
  let tries = 0;
  const extend = (routes: Route[], [first, ...others]: Trip[]): void => {
    if (!first) return offer({ routes });
    const mates = others.filter(({ layer }) => layer === first.layer);
    for (const alike of layers[first.layer].kind.alike) {
      const vehicle = alike.find((each) => !taken.has(each));
      if (!vehicle) continue;
      taken.add(vehicle);
      const mostTrips = vehicle.reloads?.mostTrips ?? 1;
      for (const day of daysWith([first], mates, mostTrips)) {
        if (tries > MOST_TRIES) break;
        const visits = day.flatMap((trip) => [...trip.visits, RELOAD]);
        // A last call at the depot can shed the pickups before an open end.
        for (const ending of day.length < mostTrips ? [visits.slice(0, -1), visits] : [visits.slice(0, -1)]) {
          const route = { vehicleId: vehicle.id, visits: ending };
          tries++;
          const rest = others.filter((trip) => !day.includes(trip));
          if (evaluateRoute(problem, route)?.violations.length === 0) extend([...routes, route], rest);
        }
      }
      taken.delete(vehicle);
    }
  };
  extend([], tripsOf(network.nodes, flow));
  return tries <= MOST_TRIES;
}

/** Every sequence of at most `most` trips that holds those of `day` and any of `spare`. */
function* daysWith(day: Trip[], spare: Trip[], most: number): Generator<Trip[]> {
  yield day;
  if (day.length >= most) return;
  for (const [index, trip] of spare.entries()) {
    for (let at = 0; at <= day.length; at++) yield* daysWith(day.toSpliced(at, 0, trip), spare.slice(index + 1), most);
  }
}

function tripsOf(nodes: Nodes, { arcs }: Flow): Trip[] {
  const driven = arcs.filter(({ value }) => value > 0.5);
  const next = new Map(driven.map(({ from, to }) => [from, to]));
  const after = (node: number): number => next.get(node) ?? DEPOT;
  return driven
    .filter(({ from }) => from === DEPOT)
    .map(({ layer, to }) => {
      const visits: Visit[] = [];
      for (let node = to; node !== DEPOT; node = after(node)) {
        // Two visits in a row do what one does, and take longer.
        const whole = nodes.areOneVisit(node, after(node));
        visits.push(orderVisit(nodes.at(node).order.id, whole ? 'whole' : nodes.at(node).part));
        if (whole) node++;
      }
      return { layer, visits };
    });
}
