import type { RouteEvaluation, Stop } from '../../evaluate/evaluation.ts';
import type { Report } from '../../evaluate/report.ts';
import type { Vehicle } from '../../model/fleet.ts';
import { labelOf, type Site } from '../../model/order.ts';
import type { Position } from '../../model/position.ts';
import type { PlannableOrder } from '../../model/split-orders.ts';
import type { PlanExport } from './plan-export.ts';

/** A judged stop beside the record that it names. */
export interface Call {
  stop: Stop;
  /** Counts the route's orders from 1; `null` at depots and at home. */
  number: number | null;
  order: PlannableOrder | null;
  name: string;
  address: string;
  position: Position;
  /** The leg that leads here, both ends included. */
  path: Position[];
}

export interface Itinerary {
  vehicle: Vehicle;
  name: string;
  route: RouteEvaluation;
  /** Without the end of a route that ends at its last stop. */
  calls: Call[];
}

export function itinerariesOf({
  report,
  roads,
  vehicleId,
}: Pick<PlanExport, 'report' | 'roads' | 'vehicleId'>): Itinerary[] {
  const wanted = report.routes.filter((route) => route.vehicleId === (vehicleId ?? route.vehicleId));
  return wanted.map((route) => {
    const vehicle = report.vehicles.get(route.vehicleId) as Vehicle;
    const shapes = roads?.legs.get(vehicle.id);
    const calls: Call[] = [];
    let served = 0;
    route.stops.forEach((stop, index) => {
      const order = stop.kind === 'order' ? (report.orders.get(stop.id as string) as PlannableOrder) : null;
      const place = order ? placeOfOrder(order) : placeOfBase(report, vehicle, stop);
      if (!place) return;
      const path = index === 0 ? [] : [calls[index - 1].position, ...(shapes?.[index - 1] ?? []), place.position];
      calls.push({ stop, number: order && ++served, order, path, ...place });
    });
    return { vehicle, name: labelOf(vehicle), route, calls };
  });
}

export function addressOf({ address, postcode, city }: Site): string {
  return [address, `${postcode} ${city}`.trim()].filter(Boolean).join(', ');
}

/** The whole route as one line. */
export function trackOf({ calls }: Itinerary): Position[] {
  return [calls[0].position, ...calls.flatMap(({ path }) => path.slice(1))];
}

type Place = Pick<Call, 'name' | 'address' | 'position'>;

function placeOfOrder(order: PlannableOrder): Place {
  return { name: labelOf(order), address: addressOf(order), position: order.position as Position };
}

function placeOfBase({ depots }: Report, { end }: Vehicle, { id }: Stop): Place | null {
  const depot = id === null ? undefined : depots.get(id);
  if (depot) return { name: labelOf(depot), address: depot.address, position: depot.position };
  return end.kind === 'home' ? { name: 'Home', address: '', position: end.position } : null;
}
