// How the host describes its vehicles: `addKind`, and then the rest about the kind just added.
import { Floats, Ints } from './basics';
import { Break, Kind } from './kind';
import { LegTable } from './leg-table';

export const kinds: Kind[] = [];
export let vehicleCount: i32 = 0;
export let leastPerSecond: f64 = Infinity;

function newest(): Kind {
  return kinds[kinds.length - 1];
}

export function addKind(count: i32, start: i32, end: i32, metres: LegTable, seconds: LegTable, pace: f64): void {
  const kind = new Kind(metres, seconds);
  kind.index = kinds.push(kind) - 1;
  kind.firstRoute = vehicleCount;
  kind.count = count;
  kind.start = start;
  kind.end = end;
  kind.pace = pace;
  vehicleCount += count;
}

export function setHold(capacity: Floats, mixedLimit: Floats, allows: Ints, onBoard: Ints): void {
  const kind = newest();
  kind.capacity = capacity;
  kind.mixedLimit = mixedLimit;
  kind.allows = allows;
  kind.onBoard = onBoard;
}

export function setCosts(fixed: f64, perMetre: f64, perSecond: f64, perDrivingSecond: f64): void {
  const kind = newest();
  kind.fixedCost = fixed;
  kind.perMetre = perMetre;
  kind.perSecond = perSecond;
  leastPerSecond = min(leastPerSecond, perSecond);
  kind.perDrivingSecond = perDrivingSecond;
}

export function setExtras(overtimeAfter: f64, overtimeExtra: f64, latePerSecond: f64): void {
  const kind = newest();
  kind.overtimeAfter = overtimeAfter;
  kind.overtimeExtra = overtimeExtra;
  kind.latePerSecond = latePerSecond;
}

export function setLimits(seconds: f64, driving: f64, metres: f64, stops: f64, reloads: f64): void {
  const kind = newest();
  kind.mostSeconds = seconds;
  kind.mostDriving = driving;
  kind.mostMetres = metres;
  // These casts saturate, so `Infinity` stays no limit.
  kind.mostStops = i32(stops);
  kind.mostReloads = i32(reloads);
}

export function setHours(leavesFrom: f64, leavesUntil: f64, backBy: f64): void {
  const kind = newest();
  kind.leavesFrom = leavesFrom;
  kind.leavesUntil = leavesUntil;
  kind.backBy = backBy;
}

export function setPauses(reloadSeconds: f64, restsAfter: f64, restLength: f64): void {
  const kind = newest();
  kind.reloadSeconds = reloadSeconds;
  kind.restsAfter = restsAfter;
  kind.restLength = restLength;
}

export function addBreak(length: f64, windows: Floats, always: bool): void {
  const pause: Break = { length, windows, always };
  newest().breaks.push(pause);
}

export function setLoadChecks(first: bool, tracked: bool, tripBound: bool, needsDelivery: bool, endsEmpty: bool): void {
  const kind = newest();
  kind.deliveriesFirst = first;
  kind.tracksLoad = tracked;
  kind.tripBound = tripBound;
  kind.needsDelivery = needsDelivery;
  kind.endsEmpty = endsEmpty;
}

export function setTimeChecks(timed: bool, windowed: bool, scheduled: bool, mayBeLate: bool): void {
  const kind = newest();
  kind.timed = timed;
  kind.windowed = windowed;
  kind.scheduled = scheduled;
  kind.mayBeLate = mayBeLate;
}
