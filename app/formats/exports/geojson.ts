import { labelOf } from '../../model/order.ts';
import type { Position } from '../../model/position.ts';
import { leftOutOf, travelSource } from './findings.ts';
import { addressOf, itinerariesOf, trackOf } from './itinerary.ts';
import type { PlanExport } from './plan-export.ts';
import { stopJson, totalsJson } from './plan-json.ts';

/** RFC 7946: a line for each route, and a point for each stop and each unplanned order. */
export function geoJsonOf(source: PlanExport): string {
  const { report } = source;
  const routes = itinerariesOf(source).flatMap((itinerary) => {
    const { name: vehicle, route, calls } = itinerary;
    const line = { type: 'LineString', coordinates: trackOf(itinerary).map(coordinatesOf) };
    return [
      feature(line, { kind: 'route', vehicle, travel: travelSource(report), ...totalsJson(route) }),
      ...calls.map((call) => {
        const properties = {
          vehicle,
          stop: call.number,
          ...stopJson(report.problem.units, call),
          address: call.address,
        };
        return feature(pointAt(call.position), properties);
      }),
    ];
  });
  const unplanned = (source.vehicleId === undefined ? leftOutOf(report, source.settings) : []).map(
    ({ order, message }) =>
      feature(order.position && pointAt(order.position), {
        kind: 'unplanned',
        id: order.id,
        name: labelOf(order),
        address: addressOf(order),
        message,
      }),
  );
  return `${JSON.stringify({ type: 'FeatureCollection', features: [...routes, ...unplanned] })}\n`;
}

function feature(geometry: object | null, properties: object): object {
  return { type: 'Feature', geometry, properties };
}

function pointAt(position: Position): object {
  return { type: 'Point', coordinates: coordinatesOf(position) };
}

function coordinatesOf({ latitude, longitude }: Position): number[] {
  return [longitude, latitude];
}
