import type { ProblemBreak, Span } from '../model/problem.ts';
import type { Seconds } from '../model/units.ts';
import type { Pause } from './evaluation.ts';

/** Sums of fractional times may miss a limit that they meet exactly by this much. */
export const TOLERANCE = 1e-7;

/** A leg and the stop that it leads to. */
export interface Step {
  travel: Seconds;
  work: Seconds;
  windows: readonly Span[];
  /** Starting after the last window has a price, and breaks no rule. */
  mayBeLate: boolean;
}

export interface StepTimes {
  breaks: Pause[];
  arrival: Seconds;
  start: Seconds;
  late: Seconds;
}

export interface Schedule {
  departure: Seconds;
  steps: StepTimes[];
  missedBreak: boolean;
}

/**
 * One way to get this far: a choice of a window for each stop and a leg for each break.
 * Leaving at any time t up to `leaveBy`, the vehicle is ready at max(t + busy, ready).
 */
interface Way {
  busy: Seconds;
  ready: Seconds;
  leaveBy: Seconds;
  /** Lateness that breaks a rule, and lateness that is allowed. */
  overrun: Seconds;
  late: Seconds;
  breaksDone: number;
  /** The choices made for the last step. */
  breaks: { length: Seconds; window: Span }[];
  window: Span | null;
  before: Way | null;
}

/**
 * The best times for a fixed order of steps, of which the last ends the route: least lateness, then the shortest day.
 * A break may be taken anywhere along a leg or while waiting.
 */
export function schedule(steps: Step[], breaks: ProblemBreak[], leaving: Span, usualStart: Seconds): Schedule {
  let ways = waysToLeave(breaks, leaving);
  for (const step of steps) ways = undominated(ways.flatMap((way) => waysThrough(way, step, breaks)));
  const finished = ways.flatMap((way) => finish(way, breaks));
  const best = finished.reduce((a, b) => ((byLateness(a, b) || byLength(a, b)) <= 0 ? a : b));
  const leaveFrom = Math.min(best.leaveBy, best.ready - best.busy);
  return replay(best, steps, Math.min(best.leaveBy, Math.max(leaveFrom, usualStart)));
}

/** Breaks that are not always due can be over before the vehicle leaves. */
function waysToLeave(breaks: ProblemBreak[], leaving: Span): Way[] {
  const nothing = { busy: 0, overrun: 0, late: 0, breaks: [], window: null, before: null };
  const ways: Way[] = [{ ...nothing, ready: leaving.from, leaveBy: leaving.until, breaksDone: 0 }];
  for (const { always, length, windows } of breaks) {
    const ready = Math.max(ways[ways.length - 1].ready, windows[0].from + length);
    if (always || ready > leaving.until + TOLERANCE) break;
    ways.push({ ...nothing, ready, leaveBy: leaving.until, breaksDone: ways.length });
  }
  return ways;
}

/** Breaks left over can follow the route, if it is back in time for them. */
function finish(way: Way, breaks: ProblemBreak[]): Way[] {
  const left = breaks.slice(way.breaksDone);
  const backBy = Math.min(...left.map(({ always, windows }) => (always ? -1 : windows[windows.length - 1].until)));
  if (way.ready > backBy + TOLERANCE) return [];
  return [{ ...way, leaveBy: Math.min(way.leaveBy, backBy - way.busy) }];
}

function waysThrough(before: Way, step: Step, breaks: ProblemBreak[]): Way[] {
  // Grows as it is walked: each entry leads to those with one more break on this leg.
  const onLeg: Way[] = [{ ...before, breaks: [], before }];
  for (const way of onLeg) {
    const next = breaks[way.breaksDone];
    if (!next) continue;
    for (const taken of startWithin(way, next.windows, next.length, false)) {
      taken.breaks = [...way.breaks, { length: next.length, window: taken.window as Span }];
      taken.breaksDone++;
      onLeg.push(taken);
    }
  }
  return onLeg.flatMap((way) => {
    // Driving fills the time before a break opens, so only what is left of it comes after.
    const busy = way.busy + step.travel;
    const ready = Math.max(way.ready, before.ready + busy - before.busy);
    return startWithin({ ...way, busy, ready }, step.windows, step.work, step.mayBeLate);
  });
}

/** One way for each window that can be met. The last is always offered, late if need be. */
function startWithin(way: Way, windows: readonly Span[], work: Seconds, mayBeLate: boolean): Way[] {
  const ways: Way[] = [];
  for (const window of windows) {
    const start = Math.max(way.ready, window.from);
    const late = lateness(start, window);
    if (late > 0 && window !== windows[windows.length - 1]) continue;
    ways.push({
      ...way,
      busy: way.busy + work,
      ready: start + work,
      leaveBy: Math.min(way.leaveBy, Math.max(start, window.until) - way.busy),
      overrun: way.overrun + (mayBeLate ? 0 : late),
      late: way.late + (mayBeLate ? late : 0),
      window,
    });
  }
  return ways;
}

function lateness(start: Seconds, window: Span): Seconds {
  return start > window.until + 2 * TOLERANCE ? start - window.until : 0;
}

function difference(a: Seconds, b: Seconds): Seconds {
  return Math.abs(a - b) > TOLERANCE ? a - b : 0;
}

function byLateness(a: Way, b: Way): number {
  return difference(a.overrun, b.overrun) || difference(a.late, b.late);
}

function byLength(a: Way, b: Way): number {
  const length = (way: Way): Seconds => Math.max(way.busy, way.ready - way.leaveBy);
  return difference(length(a), length(b)) || difference(a.ready, b.ready);
}

function undominated(ways: Way[]): Way[] {
  if (ways.length === 1) return ways;
  const beats = (a: Way, b: Way): boolean => {
    if (a.breaksDone !== b.breaksDone || a.ready > b.ready + TOLERANCE) return false;
    const later = byLateness(a, b);
    return later < 0 || (later === 0 && a.busy <= b.busy + TOLERANCE && a.leaveBy >= b.leaveBy - TOLERANCE);
  };
  let kept: Way[] = [];
  for (const way of ways) {
    if (!kept.some((other) => beats(other, way))) kept = [...kept.filter((other) => !beats(way, other)), way];
  }
  return kept;
}

/** Runs the clock through the choices that were made. */
function replay(last: Way, steps: Step[], departure: Seconds): Schedule {
  const choices: Way[] = [];
  for (let way = last; way.before; way = way.before) choices.push(way);
  let clock = departure;
  let missedBreak = false;
  const times = choices.reverse().map((choice, index): StepTimes => {
    let toDrive = steps[index].travel;
    let arrival = clock + toDrive;
    const breaks = choice.breaks.map(({ length, window }): Pause => {
      const start = Math.max(clock, window.from);
      missedBreak ||= lateness(start, window) > 0;
      toDrive = Math.max(0, toDrive - (start - clock));
      clock = start + length;
      if (toDrive > 0) arrival = clock + toDrive;
      return { start, end: clock };
    });
    const window = choice.window as Span;
    const start = Math.max(arrival, clock, window.from);
    clock = start + steps[index].work;
    return { breaks, arrival, start, late: lateness(start, window) };
  });
  return { departure, steps: times, missedBreak };
}
