import type { Report } from '../../app/evaluate/report.ts';
import type { TimeWindow } from '../../app/model/order.ts';
import { HOUR, MINUTE, type Seconds } from '../../app/model/units.ts';

/** The one clock and the one size that all rows of the timeline share. */
export interface ClockScale {
  width: number;
  rowHeight: number;
  /** Where in a row an empty vehicle's load lies. The stops' ticks hang below it. */
  floor: number;
  x(time: Seconds): number;
  /** An SVG path that fills a row's height for this time. An open end reaches the edge. */
  band(span: TimeWindow): string;
  /** Round times, far enough apart to be labelled. */
  marks: Seconds[];
}

const MARGIN = 22;
const ROW_HEIGHTS = { least: 38, most: 84 };
const TICK_ROOM = 8;
const LABEL_WIDTH = 64;
const STEPS = [5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * MINUTE);
const USUAL_DAY = [8 * HOUR, 16 * HOUR];
/** The ends are rounded to this, so that the clock holds still through small edits. */
const ROUNDING = 30 * MINUTE;

/** The rows grow until the routes and one unused vehicle fill the height. */
export function clockScale({ routes, vehicles }: Report, width: number, height: number): ClockScale {
  const shifts = [...vehicles.values()].flatMap(({ hours }) => [hours.from ?? [], hours.until ?? []].flat());
  const times =
    routes.length > 0
      ? routes.flatMap(({ stops }) => [stops[0].start, stops[stops.length - 1].departure])
      : [...USUAL_DAY, ...shifts];
  const from = Math.floor(Math.min(...times) / ROUNDING) * ROUNDING;
  const until = Math.max(from + ROUNDING, Math.ceil(Math.max(...times) / ROUNDING) * ROUNDING);
  const pixelsPerSecond = Math.max(1, width - 2 * MARGIN) / (until - from);
  const shortest = LABEL_WIDTH / pixelsPerSecond;
  const step = STEPS.find((each) => each >= shortest) ?? Math.ceil(shortest / (24 * HOUR)) * 24 * HOUR;
  const marks: Seconds[] = [];
  for (let time = Math.ceil(from / step) * step; time <= until; time += step) marks.push(time);
  const rows = routes.length > 0 ? Math.min(vehicles.size, routes.length + 1) : Infinity;
  const rowHeight = Math.max(ROW_HEIGHTS.least, Math.min(ROW_HEIGHTS.most, Math.floor(height / rows)));
  const x = (time: Seconds): number => Math.round((MARGIN + (time - from) * pixelsPerSecond) * 2) / 2;
  return {
    width,
    rowHeight,
    floor: rowHeight - TICK_ROOM,
    marks,
    x,
    band(span) {
      const left = span.from === null ? 0 : Math.max(0, x(span.from));
      // A window of one moment still gets a line.
      const right = span.until === null ? width : Math.min(width, x(span.until) + 1);
      return left < right ? `M${left} 0H${right}v${rowHeight}H${left}z` : '';
    },
  };
}
