import type { Goods } from '../../app/edits/move.ts';
import type { RouteEvaluation, Stop, Violation } from '../../app/evaluate/evaluation.ts';
import type { Report } from '../../app/evaluate/report.ts';
import { labelOf, type Order } from '../../app/model/order.ts';
import type { Route } from '../../app/model/plan.ts';
import type { Position } from '../../app/model/position.ts';
import type { PlannableOrder } from '../../app/model/split-orders.ts';
import { hasGoods } from '../../app/model/units.ts';
import type { SymbolKind } from '../map/symbols.ts';

/** A visit to an order, or an order that has none. */
export interface StopView extends Goods {
  order: PlannableOrder;
  name: string;
  symbol: SymbolKind;
  planned: Planned | null;
}

export interface Planned {
  route: RouteView;
  stop: Stop;
  /** Counts the route's visits to orders from 1, as the route sheet does. */
  number: number;
  /** In the plan's `visits`. */
  index: number;
  pinned: boolean;
  driven: boolean;
  violations: Violation[];
}

export type PlannedStop = StopView & { planned: Planned };

export interface RouteView {
  vehicleId: string;
  name: string;
  route: Route;
  /** `null` for a vehicle with nothing to do. */
  judged: RouteEvaluation | null;
  stops: PlannedStop[];
}

/** A judged plan, arranged as the list, the map and the timeline all need it. */
export interface PlanView {
  report: Report;
  /** Vehicles with a route first. */
  routes: RouteView[];
  unplanned: StopView[];
  /** Planned and unplanned. */
  stops: StopView[];
  byOrder: Map<string, StopView[]>;
}

export function viewOf(report: Report): PlanView {
  const judged = new Map(report.routes.map((route) => [route.vehicleId, route]));
  const planned = new Map(report.plan.routes.map((route) => [route.vehicleId, route]));
  const routes = [...report.vehicles.values()]
    .map((vehicle) => {
      const vehicleId = vehicle.id;
      const route = planned.get(vehicleId) ?? { vehicleId, visits: [] };
      const view: RouteView = {
        vehicleId,
        name: labelOf(vehicle),
        route,
        judged: judged.get(vehicleId) ?? null,
        stops: [],
      };
      view.judged?.stops.forEach(
        (stop, at) => stop.kind === 'order' && view.stops.push(plannedStop(report, view, stop, at)),
      );
      return view;
    })
    .sort((a, b) => Number(!a.judged) - Number(!b.judged));
  const unplanned = report.unplanned.map((goods) => stopView(report, goods, null));
  const stops = [...routes.flatMap((route) => route.stops), ...unplanned];
  return { report, routes, unplanned, stops, byOrder: Map.groupBy(stops, ({ orderId }) => orderId) };
}

function plannedStop(report: Report, route: RouteView, stop: Stop, at: number): PlannedStop {
  const index = stop.visit as number;
  const visit = route.route.visits[index];
  const planned: Planned = {
    route,
    stop,
    index,
    number: route.stops.length + 1,
    pinned: visit.kind === 'order' && visit.pinned === true,
    driven: index < (route.route.driven?.visits ?? 0),
    violations: route.judged?.violations.filter((violation) => violation.stop === at) ?? [],
  };
  return stopView(report, { orderId: stop.id as string, part: stop.part }, planned);
}

function stopView<Where>(
  report: Report,
  { orderId, part }: Goods,
  planned: Where,
): Omit<StopView, 'planned'> & { planned: Where } {
  const order = report.orders.get(orderId) as PlannableOrder;
  return { orderId, part, order, name: labelOf(order), symbol: part === 'whole' ? symbolOf(order) : part, planned };
}

function symbolOf({ delivery, pickup }: Order): SymbolKind {
  if (!hasGoods(pickup)) return 'delivery';
  return hasGoods(delivery) ? 'both' : 'pickup';
}

/** `null` at the end of a route that ends at its last stop. */
export function positionOf(report: Report, vehicleId: string, { kind, id }: Stop): Position | null {
  if (id !== null) return (kind === 'order' ? report.orders : report.depots).get(id)?.position ?? null;
  const end = report.vehicles.get(vehicleId)?.end;
  return end?.kind === 'home' ? end.position : null;
}

/** What to call a route's start, reload or end. */
export function baseName(report: Report, vehicleId: string, { id }: Stop): string {
  const depot = id === null ? undefined : report.depots.get(id);
  if (depot) return labelOf(depot);
  return report.vehicles.get(vehicleId)?.end.kind === 'home' ? 'home' : 'the last stop';
}
