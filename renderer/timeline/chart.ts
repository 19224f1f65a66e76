import type { RouteEvaluation, Stop } from '../../app/evaluate/evaluation.ts';
import type { Quantity, Seconds } from '../../app/model/units.ts';
import { brokenLegs } from '../plan/broken-legs.ts';
import type { ClockScale } from './clock-scale.ts';

/** Where in a row the largest load lies. */
export const CEILING = 5;
/** Pixels that a leg which breaks a rule takes each way, however short or empty it is. */
const LEAST_RED = 6;

/** One route's loads in one unit, as SVG paths. A path with nothing to show is empty. */
export interface Chart {
  toDeliver: string;
  collected: string;
  broken: string;
  capacity: string;
  freeSpace: string;
  waits: string;
  breaks: { x: number; width: number }[];
}

/** The vehicle carries what it leaves `stop` with, from `from` to `until`. */
interface Leg {
  stop: Stop;
  from: Seconds;
  until: Seconds;
  broken: boolean;
}

/** When a stop's load is taken to change. Halfway through the visit, so that even a short leg is wide enough to see. */
export function middleOf({ start, departure }: Stop): Seconds {
  return (start + departure) / 2;
}

function legsOf(route: RouteEvaluation): Leg[] {
  const { stops } = route;
  const broken = brokenLegs(route);
  return stops.slice(0, -1).map((stop, at) => ({
    stop,
    // A reload leaves a gap, which parts the trips.
    from: stop.kind === 'order' ? middleOf(stop) : stop.departure,
    until: stops[at + 1].kind === 'order' ? middleOf(stops[at + 1]) : stops[at + 1].start,
    broken: broken.has(at),
  }));
}

export function chartOf(route: RouteEvaluation, unit: number, { x, floor }: ClockScale): Chart {
  const { stops } = route;
  const legs = legsOf(route);
  const capacity = route.capacity[unit] ?? Infinity;
  const mixedLimit = route.mixedLimit[unit] ?? Infinity;
  const amount = (quantities: Quantity[]): Quantity => quantities[unit] ?? 0;
  const peak = Math.max(...stops.map(({ load }) => amount(load)));
  const most = Math.max(1, peak, Number.isFinite(capacity) ? capacity : 0);
  const y = (quantity: Quantity): number => Math.round((floor - (quantity / most) * (floor - CEILING)) * 2) / 2;
  const box = (from: Seconds, until: Seconds, top: number, bottom: number): string =>
    top < bottom && from < until ? `M${x(from)} ${top}H${x(until)}V${bottom}H${x(from)}z` : '';
  const level = (quantity: Quantity): string =>
    Number.isFinite(quantity) ? `M${x(stops[0].start)} ${y(quantity)}H${x(stops[stops.length - 1].departure)}` : '';
  const each = (draw: (leg: Leg) => string): string => legs.map(draw).join('');
  return {
    toDeliver: each(({ stop, from, until }) => box(from, until, y(amount(stop.toDeliver)), floor)),
    collected: each(({ stop, from, until }) => box(from, until, y(amount(stop.load)), y(amount(stop.toDeliver)))),
    broken: each(({ stop, from, until, broken }) => {
      const top = Math.min(floor - LEAST_RED, y(amount(stop.load)));
      return broken ? `M${x(from)} ${top}H${Math.max(x(until), x(from) + LEAST_RED)}V${floor}H${x(from)}z` : '';
    }),
    capacity: level(capacity),
    freeSpace:
      mixedLimit < capacity
        ? each(({ stop, from, until }) => (stop.mixed ? `M${x(from)} ${y(mixedLimit)}H${x(until)}` : '')).replace(
            /H([\d.]+)M\1 [\d.]+/g,
            '',
          )
        : '',
    waits: stops
      .map(({ arrival, start }) => (x(start) - x(arrival) >= 1 ? box(arrival, start, CEILING, floor) : ''))
      .join(''),
    breaks: stops.flatMap(({ breaks }) => breaks.map(({ start, end }) => ({ x: x(start), width: x(end) - x(start) }))),
  };
}
