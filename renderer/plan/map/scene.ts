import { labelOf } from '../../../app/model/order.ts';
import { positionKey, type Position } from '../../../app/model/position.ts';
import { brokenLegs } from '../broken-legs.ts';
import { positionOf, type PlanView, type RouteView, type StopView } from '../view.ts';

export interface Mark {
  stop: StopView;
  position: Position;
}

export interface Line {
  route: RouteView;
  /** Each from one stop to the next. */
  legs: Position[][];
  /** Those of the legs that break a rule. */
  broken: Position[][];
}

/** A plan as places and lines. */
export interface Scene {
  lines: Line[];
  marks: Mark[];
  depots: { name: string; position: Position }[];
}

export function sceneOf({ report, routes, stops }: PlanView): Scene {
  const lines = routes.map((route): Line => {
    const places = (route.judged?.stops ?? []).flatMap((stop) => positionOf(report, route.vehicleId, stop) ?? []);
    const legs = places.slice(1).map((to, index) => legShape(places[index], to));
    const broken = route.judged && brokenLegs(route.judged);
    return { route, legs, broken: legs.filter((_, index) => broken?.has(index)) };
  });
  return {
    lines,
    marks: stops.flatMap((stop) => (stop.order.position ? { stop, position: stop.order.position } : [])),
    depots: [...report.depots.values()].map((depot) => ({ name: labelOf(depot), position: depot.position })),
  };
}

/** The line that is drawn from one stop to the next. */
function legShape(from: Position, to: Position): Position[] {
  return [from, to];
}

export function placesOf({ marks, depots }: Scene): Position[] {
  return [...marks, ...depots].map(({ position }) => position);
}

/** All the stops at one address, in the order of the list. */
export function stopsAt(stops: readonly StopView[], position: Position): StopView[] {
  const key = positionKey(position);
  return stops.filter(({ order }) => order.position && positionKey(order.position) === key);
}
