import { labelOf } from '../../../app/model/order.ts';
import { positionKey, type Position } from '../../../app/model/position.ts';
import { decodeShape, legKey, type Leg, type Shapes } from '../../../app/roads/legs.ts';
import { legShapes } from '../../roads/leg-shapes.svelte.ts';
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
  const shapes = legShapes.of(report);
  const lines = routes.map((route): Line => {
    const profile = report.vehicles.get(route.vehicleId)?.profile;
    const places = (route.judged?.stops ?? []).flatMap((stop) => positionOf(report, route.vehicleId, stop) ?? []);
    const legs = places
      .slice(1)
      .map((to, index) =>
        profile && shapes ? byRoad({ profile, from: places[index], to }, shapes) : [places[index], to],
      );
    const broken = route.judged && brokenLegs(route.judged);
    return { route, legs, broken: legs.filter((_, index) => broken?.has(index)) };
  });
  return {
    lines,
    marks: stops.flatMap((stop) => (stop.order.position ? { stop, position: stop.order.position } : [])),
    depots: [...report.depots.values()].map((depot) => ({ name: labelOf(depot), position: depot.position })),
  };
}

/** From door to door. Straight for as long as its road is not known. */
function byRoad(leg: Leg, shapes: Shapes): Position[] {
  return [leg.from, ...decodeShape(shapes[legKey(leg)] ?? ''), leg.to];
}

export function placesOf({ marks, depots }: Scene): Position[] {
  return [...marks, ...depots].map(({ position }) => position);
}

/** All the stops at one address, in the order of the list. */
export function stopsAt(stops: readonly StopView[], position: Position): StopView[] {
  const key = positionKey(position);
  return stops.filter(({ order }) => order.position && positionKey(order.position) === key);
}
