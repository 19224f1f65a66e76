import type { DrivingBreak } from '../model/fleet.ts';
import { ANY_TIME, type Problem, type ProblemOrder, type ProblemVehicle } from '../model/problem.ts';
import type { Seconds } from '../model/units.ts';
import type { Pause, Stop, Violation } from './evaluation.ts';
import { schedule, TOLERANCE, type Step } from './schedule.ts';

/** Fills in the stops' clock times and breaks. `orders` runs beside `stops`; `leftAt` fixes the departure. */
export function fillTimes(
  problem: Problem,
  vehicle: ProblemVehicle,
  stops: Stop[],
  orders: (ProblemOrder | undefined)[],
  leftAt?: Seconds,
): Violation[] {
  const rests = restsByLeg(stops, vehicle.drivingBreak);
  const restLength = vehicle.drivingBreak?.length ?? 0;
  const steps = stops.slice(1).map((stop, leg): Step => {
    const travel = stop.driving + rests[leg].length * restLength;
    const order = orders[leg + 1];
    const mayBeLate = problem.rules.lateCostPerMinute !== null;
    if (order) return { travel, work: stop.setup + order.service, windows: order.windows, mayBeLate };
    if (stop.kind === 'end')
      return { travel, work: 0, windows: [{ from: 0, until: vehicle.hours.until }], mayBeLate: false };
    return { travel, work: vehicle.reloads?.length ?? 0, windows: [ANY_TIME], mayBeLate: false };
  });
  const leaving = leftAt === undefined ? vehicle.hours : { from: leftAt, until: leftAt };
  const times = schedule(steps, vehicle.breaks, leaving, vehicle.usualStart);

  const violations: Violation[] = times.missedBreak ? [{ kind: 'break', stop: null }] : [];
  stops[0].arrival = stops[0].start = stops[0].departure = times.departure;
  times.steps.forEach(({ breaks, arrival, start, late }, leg) => {
    const stop = stops[leg + 1];
    stop.breaks = withRests(breaks, rests[leg], restLength, stops[leg].departure);
    stop.arrival = arrival;
    stop.start = start;
    stop.departure = start + steps[leg].work;
    stop.late = late;
    if (late > 0 && !steps[leg].mayBeLate) {
      violations.push({ kind: stop.kind === 'end' ? 'late-return' : 'late', stop: leg + 1, by: late });
    }
  });
  return violations;
}

/** For each leg, how far into its driving each break for driving time falls due. */
function restsByLeg(stops: Stop[], rule: DrivingBreak | null): Seconds[][] {
  let untilRest = rule?.after ?? Infinity;
  return stops.slice(1).map(({ driving }) => {
    const rests: Seconds[] = [];
    for (; rule && untilRest < driving - TOLERANCE; untilRest += rule.after) rests.push(untilRest);
    untilRest -= driving;
    return rests;
  });
}

function withRests(timed: Pause[], rests: Seconds[], length: Seconds, departure: Seconds): Pause[] {
  if (rests.length === 0) return timed;
  const resting = rests.map((driven, earlier): Pause => {
    let start = departure + driven + earlier * length;
    for (const pause of timed) if (pause.start <= start) start += pause.end - pause.start;
    return { start, end: start + length };
  });
  return [...timed, ...resting].sort((a, b) => a.start - b.start);
}
