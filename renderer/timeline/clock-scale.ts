import type { Report } from '../../app/evaluate/report.ts';
import { HOUR, MINUTE, type Seconds } from '../../app/model/units.ts';

/** The one clock that all rows of the timeline share. */
export interface ClockScale {
  width: number;
  x(time: Seconds): number;
  /** Round times, far enough apart to be labelled. */
  marks: Seconds[];
}

const MARGIN = 22;
const LABEL_WIDTH = 64;
const STEPS = [5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * MINUTE);
const USUAL_DAY = [8 * HOUR, 16 * HOUR];
/** The ends are rounded to this, so that the clock holds still through small edits. */
const ROUNDING = 30 * MINUTE;

export function clockScale({ routes }: Report, width: number): ClockScale {
  const times =
    routes.length > 0 ? routes.flatMap(({ stops }) => [stops[0].start, stops[stops.length - 1].departure]) : USUAL_DAY;
  const from = Math.floor(Math.min(...times) / ROUNDING) * ROUNDING;
  const until = Math.max(from + ROUNDING, Math.ceil(Math.max(...times) / ROUNDING) * ROUNDING);
  const pixelsPerSecond = Math.max(1, width - 2 * MARGIN) / (until - from);
  const shortest = LABEL_WIDTH / pixelsPerSecond;
  const step = STEPS.find((each) => each >= shortest) ?? Math.ceil(shortest / (24 * HOUR)) * 24 * HOUR;
  const marks: Seconds[] = [];
  for (let time = Math.ceil(from / step) * step; time <= until; time += step) marks.push(time);
  return { width, marks, x: (time) => Math.round((MARGIN + (time - from) * pixelsPerSecond) * 2) / 2 };
}
