import type { Totals } from '../../evaluate/evaluation.ts';
import type { Report } from '../../evaluate/report.ts';
import { formatClock } from '../../model/display.ts';
import { labelOf } from '../../model/order.ts';
import type { VisitPart } from '../../model/plan.ts';
import { fromQuantity, HOUR, KILOMETRE, MINUTE, type Quantity } from '../../model/units.ts';
import { brokenRules, leftOutOf, travelSource } from './findings.ts';
import { itinerariesOf, type Call } from './itinerary.ts';

type Amounts = Record<string, number>;

export interface StopJson {
  /** A depot between two orders is a reload. */
  kind: 'depot' | 'order' | 'home';
  id: string | null;
  name: string;
  /** On an order that was split: the id of the whole. */
  partOf?: string;
  latitude: number;
  longitude: number;
  arrival: string;
  start: string;
  departure: string;
  lateMinutes: number;
  /** Taken on the way to this stop. */
  breaks: { start: string; end: string }[];
  delivered: Amounts;
  pickedUp: Amounts;
  /** What the vehicle leaves the stop with. */
  load: Amounts;
}

interface TotalsJson {
  distanceKm: number;
  hours: number;
  cost: number;
}

export interface PlanJson extends TotalsJson {
  date: string;
  /** `estimated`, or the map or server that gave the roads. */
  travel: string;
  valid: boolean;
  routes: ({ vehicle: string; vehicleId: string; brokenRules: string[]; stops: StopJson[] } & TotalsJson)[];
  unplanned: { id: string; name: string; part: VisitPart; message: string }[];
}

export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

export function amountsJson(units: string[], quantities: Quantity[]): Amounts {
  return Object.fromEntries(units.map((unit, index) => [unit, fromQuantity(quantities[index])]));
}

/** What `loadline plan --json` prints. */
export function planJson(report: Report): PlanJson {
  return {
    date: report.day.date,
    travel: travelSource(report),
    valid: report.valid,
    ...totalsJson(report),
    routes: itinerariesOf({ report }).map(({ name, route, calls }) => ({
      vehicle: name,
      vehicleId: route.vehicleId,
      ...totalsJson(route),
      brokenRules: brokenRules(report, route),
      stops: calls.map((call) => stopJson(report.problem.units, call)),
    })),
    unplanned: leftOutOf(report).map(({ order, part, message }) => ({
      id: order.id,
      name: labelOf(order),
      part,
      message,
    })),
  };
}

export function totalsJson({ distance, duration, cost }: Totals): TotalsJson {
  return { distanceKm: rounded(distance / KILOMETRE, 3), hours: rounded(duration / HOUR, 3), cost: rounded(cost, 2) };
}

export function stopJson(units: string[], { stop, order, name, position }: Call): StopJson {
  return {
    kind: order ? 'order' : stop.id === null ? 'home' : 'depot',
    id: stop.id,
    name,
    ...(order?.partOf === undefined ? {} : { partOf: order.partOf }),
    latitude: position.latitude,
    longitude: position.longitude,
    arrival: formatClock(stop.arrival),
    start: formatClock(stop.start),
    departure: formatClock(stop.departure),
    lateMinutes: rounded(stop.late / MINUTE, 2),
    breaks: stop.breaks.map(({ start, end }) => ({ start: formatClock(start), end: formatClock(end) })),
    delivered: amountsJson(units, stop.delivered),
    pickedUp: amountsJson(units, stop.pickedUp),
    load: amountsJson(units, stop.load),
  };
}
