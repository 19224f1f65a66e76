import type { RouteEvaluation, Stop } from '../../evaluate/evaluation.ts';
import { formatClock, formatQuantity } from '../../model/display.ts';
import { HOUR, MINUTE, type Quantity, type Seconds } from '../../model/units.ts';
import type { PlanExport } from '../exports/plan-export.ts';
import { polyline, rectangle } from './shapes.ts';
import { INK, type Drawing, type Points, type Shape } from './sheet.ts';
import { tidy } from './wording.ts';

/** A dark and a light one, which stay apart in black and white. */
const FILLS = { toDeliver: '#3d6a96', collected: '#f0c070' };
const MOST_UNITS = 2;
const LEGEND_HEIGHT: Points = 12;
const AXIS_HEIGHT: Points = 10;
const TITLE_HEIGHT: Points = 15;
const LABEL = { size: 6.5, fill: INK.soft };

interface Panel {
  top: Points;
  bottom: Points;
  x(time: Seconds): Points;
}

/** What is on board through the day, in the units that fill the vehicle most. `null` if it carries nothing. */
export function loadProfile(source: PlanExport, route: RouteEvaluation, width: Points, height: Points): Drawing | null {
  const units = source.report.problem.units
    .map((name, unit) => ({ name, unit, peak: peakOf(route, unit) }))
    .filter(({ peak }) => peak > 0)
    .sort((a, b) => b.peak / route.capacity[b.unit] - a.peak / route.capacity[a.unit] || 0)
    .slice(0, MOST_UNITS)
    .sort((a, b) => a.unit - b.unit);
  if (units.length === 0) return null;
  const leaves = route.stops[0].departure;
  const span = Math.max(route.duration, MINUTE);
  const x = (time: Seconds): Points => ((time - leaves) / span) * width;
  const each = (height - LEGEND_HEIGHT - AXIS_HEIGHT) / units.length;
  const panels = units.flatMap(({ name, unit }, index) =>
    unitShapes(route, unit, name, { x, top: index * each + TITLE_HEIGHT, bottom: (index + 1) * each }),
  );
  const axis = clockTicks(leaves, span)
    .filter((time) => x(time) > 13 && x(time) < width - 13)
    .map((time): Shape => {
      const text = formatClock(time, source.settings);
      return { ...LABEL, text, x: x(time), y: height - LEGEND_HEIGHT - 1, anchor: 'middle' };
    });
  return { label: 'Load through the day', width, height, shapes: [...panels, ...axis, ...legend(route, height - 2)] };
}

function peakOf({ stops }: RouteEvaluation, unit: number): Quantity {
  return stops.reduce((peak, { load }) => Math.max(peak, load[unit]), 0);
}

function isLimited({ mixedLimit, capacity }: RouteEvaluation, stop: Stop, unit: number): boolean {
  return stop.mixed && mixedLimit[unit] < capacity[unit];
}

function unitShapes(route: RouteEvaluation, unit: number, name: string, { top, bottom, x }: Panel): Shape[] {
  const { stops, violations } = route;
  const capacity = route.capacity[unit];
  const peak = peakOf(route, unit);
  const y = (load: Quantity): Points =>
    bottom - ((bottom - top) * load) / (capacity === Infinity ? peak : Math.max(peak, capacity));
  const legs = stops.slice(0, -1).map((stop, index) => ({
    stop,
    from: x(stop.departure),
    to: x(stops[index + 1].departure),
    broken: violations.some((violation) => 'unit' in violation && violation.unit === unit && violation.stop === index),
  }));
  const area = (chosen: typeof legs, load: (stop: Stop) => Quantity[]): string =>
    chosen.map(({ stop, from, to }) => rectangle(from, bottom, to - from, y(load(stop)[unit]) - bottom)).join('');
  const level = (from: Points, to: Points, load: Quantity): string =>
    polyline([
      [from, y(load)],
      [to, y(load)],
    ]);
  const end = legs[legs.length - 1].to;
  const limited = legs.filter(({ stop }) => isLimited(route, stop, unit));
  const broken = legs.filter((leg) => leg.broken);
  const most =
    capacity === Infinity ? formatQuantity(peak, name) : `${formatQuantity(peak)} of ${formatQuantity(capacity, name)}`;
  const shapes: Shape[] = [
    { path: area(legs, (stop) => stop.load), fill: FILLS.collected },
    { path: area(legs, (stop) => stop.toDeliver), fill: FILLS.toDeliver },
    { path: area(broken, (stop) => stop.load), fill: INK.alert },
    {
      path: limited.map(({ from, to }) => level(from, to, route.mixedLimit[unit])).join(''),
      stroke: INK.text,
      dashed: true,
    },
    { path: capacity === Infinity ? '' : level(0, end, capacity), stroke: INK.text, width: 0.8 },
    { path: level(0, end, 0) + legs.map(({ from }) => `M${from.toFixed(1)} ${bottom}v2`).join(''), stroke: INK.soft },
    { ...LABEL, text: tidy(`Fullest: ${most}`), x: 0, y: top - 3, size: 7 },
  ];
  return shapes.filter((shape) => !('path' in shape) || shape.path !== '');
}

function clockTicks(from: Seconds, span: Seconds): Seconds[] {
  const step =
    [MINUTE * 10, HOUR / 2, HOUR, 2 * HOUR].find((each) => span / each <= 7) ?? Math.ceil(span / 7 / HOUR) * HOUR;
  const first = Math.ceil(from / step) * step;
  return Array.from({ length: 8 }, (_, index) => first + index * step);
}

function legend(route: RouteEvaluation, y: Points): Shape[] {
  const anyLimit = route.stops.some((stop) => route.capacity.some((_, unit) => isLimited(route, stop, unit)));
  const entry = (x: Points, text: string, key: Shape): Shape[] => [key, { ...LABEL, text, x: x + 11, y }];
  return [
    ...entry(0, 'to deliver', { path: rectangle(0, y - 5, 8, 5), fill: FILLS.toDeliver }),
    ...entry(50, 'collected', { path: rectangle(50, y - 5, 8, 5), fill: FILLS.collected }),
    ...entry(98, 'capacity', { path: `M98 ${y - 2.5}h8`, stroke: INK.text, width: 0.8 }),
    ...(anyLimit ? entry(144, 'free-space limit', { path: `M144 ${y - 2.5}h8`, stroke: INK.text, dashed: true }) : []),
  ];
}
