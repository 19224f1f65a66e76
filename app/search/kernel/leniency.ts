// Lets some routes break their limits at a price, which opens ways between plans that tight limits would block.
import { Floats, floats, larger, smaller } from './basics';
import { IntSet } from './int-set';
import { kinds } from './kind-setup';
import { overloadWeight, units, unitWeight } from './nodes';
import { noteLoad, overloaded, overrunning, routes } from './solution';
import { scale, setPenalties } from './tariff';

/** The most that a penalty changes, as a share, in as many steps as there are jobs. */
const PRICE_STEP: f64 = 0.15;
const CHEAPEST: f64 = 0.01;
const FIRST_LOAD_FACTOR: f64 = 20;

/**
 * Multiples of a near leg for each mean order, by unit. With one factor for all, a few kilos too many would drive it so high
 * that no pallet could ever be too many.
 */
let loadFactors: Floats = floats(0);
/** Multiples of what a second on the road costs, for each second. */
let timeFactor: f64 = 10;
let costOfSecond: f64 = 0;

export function setUpLeniency(): void {
  loadFactors = floats(max(1, units)).fill(FIRST_LOAD_FACTOR);
  const kind = kinds[0];
  const perSecond = kind.perMetre / kind.pace + kind.perSecond + kind.perDrivingSecond;
  costOfSecond = perSecond > 0 ? perSecond : scale / 60;
}

/** Sets the penalties to this multiple of those that the walk has settled on. `Infinity` makes the limits hard. */
export function setStrictness(multiple: f64): void {
  if (units > 1) weighUnits();
  setPenalties(multiple * loadFactors[0] * scale, multiple * timeFactor * costOfSecond);
  applyTariff(overloaded);
  applyTariff(overrunning);
}

/** Makes limits so cheap to break that routes merge. As the penalties recover, they part again only where it pays. */
export function slacken(factor: f64): void {
  loadFactors.fill(factor);
  timeFactor = factor;
  setStrictness(1);
}

/** Moves the penalties towards those at which `tolerated` routes break each limit. `sweeps` is the work done since last time. */
export function adaptPenalties(tolerated: f64, dearest: f64, sweeps: f64): void {
  const stride = PRICE_STEP * smaller(1, sweeps);
  for (let unit = 0; unit < units; unit++) {
    loadFactors[unit] = smaller(dearest, adapted(loadFactors[unit], overloadedIn(unit), tolerated, stride));
  }
  timeFactor = smaller(dearest, adapted(timeFactor, overrunning.size, tolerated, stride));
  setStrictness(1);
}

function adapted(factor: f64, broken: i32, tolerated: f64, stride: f64): f64 {
  const excess = smaller(1, (f64(broken) - tolerated) / (tolerated + 1));
  return larger(CHEAPEST, factor * (1 + stride * excess));
}

/** Counts routes by giving the other units no weight. `weighUnits` must follow. */
function overloadedIn(unit: i32): i32 {
  if (units == 1) return overloaded.size;
  overloadWeight.fill(0)[unit] = 1;
  let count = 0;
  for (let index = 0; index < overloaded.size; index++) {
    count += i32(routes[overloaded.members[index]].measureOverload(0) > 0);
  }
  return count;
}

/** The tariff holds the first unit's factor, and the weights hold how the others differ from it. */
function weighUnits(): void {
  for (let unit = 0; unit < units; unit++) {
    overloadWeight[unit] = (unitWeight[unit] * loadFactors[unit]) / loadFactors[0];
  }
  for (let index = 0; index < overloaded.size; index++) {
    const route = routes[overloaded.members[index]];
    route.overload = route.measureOverload(0);
    noteLoad(route);
  }
}

function applyTariff(broken: IntSet): void {
  for (let index = 0; index < broken.size; index++) routes[broken.members[index]].applyTariff();
}
