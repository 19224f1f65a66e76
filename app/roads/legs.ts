import polyline from '@mapbox/polyline';
import type { RouteEvaluation } from '../evaluate/evaluation.ts';
import type { Report } from '../evaluate/report.ts';
import type { RoadPicture } from '../formats/exports/plan-export.ts';
import { profileKey, type RoadProfile } from '../model/fleet.ts';
import { positionKey, type Position } from '../model/position.ts';
import type { Backdrop } from './base-map.ts';

const SHAPE_DECIMALS = 6;

export interface Leg {
  profile: RoadProfile;
  from: Position;
  to: Position;
}

/** Encoded polylines by `legKey`. An empty one says that no road leads there. */
export type Shapes = Record<string, string>;

export function legKey({ profile, from, to }: Leg): string {
  return `${profileKey(profile)} ${positionKey(from)} ${positionKey(to)}`;
}

export function encodeShape(positions: Position[]): string {
  return polyline.encode(
    positions.map(({ latitude, longitude }) => [latitude, longitude]),
    SHAPE_DECIMALS,
  );
}

export function decodeShape(shape: string): Position[] {
  return polyline.decode(shape, SHAPE_DECIMALS).map(([latitude, longitude]) => ({ latitude, longitude }));
}

/** Entry 0 leads to stop 1. `null` where the vehicle stays at one place. */
function legsOfRoute({ day, vehicles }: Report, { vehicleId, stops }: RouteEvaluation): (Leg | null)[] {
  const profile = vehicles.get(vehicleId)?.profile;
  const positions = day.roads?.positions;
  return stops.slice(1).map(({ place: to }, index) => {
    const from = stops[index].place;
    if (!profile || !positions || from === null || to === null || from === to) return null;
    return { profile, from: positions[from], to: positions[to] };
  });
}

/** In the order driven. None when travel is estimated. */
export function drivenLegs(report: Report): Leg[] {
  return report.routes.flatMap((route) => legsOfRoute(report, route).filter((leg) => leg !== null));
}

export function roadPicture(
  report: Report,
  shapes: Shapes | undefined,
  backdrop: Backdrop | null,
): RoadPicture | undefined {
  if (!shapes && !backdrop) return undefined;
  const shapeOf = (leg: Leg | null): Position[] | null => {
    const shape = leg && shapes?.[legKey(leg)];
    return shape ? decodeShape(shape) : null;
  };
  const routes = shapes ? report.routes : [];
  return {
    legs: new Map(routes.map((route) => [route.vehicleId, legsOfRoute(report, route).map(shapeOf)])),
    backdrop: backdrop ?? undefined,
  };
}
