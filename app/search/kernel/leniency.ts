// Lets some routes break their limits at a price, which opens ways between plans that tight limits would block.
import { larger, smaller } from './basics';
import { IntSet } from './int-set';
import { kinds } from './kind-setup';
import { overloaded, overrunning, routes } from './solution';
import { scale, setPenalties } from './tariff';

/** The most that a penalty changes, as a share, in as many steps as there are jobs. */
const PRICE_STEP: f64 = 0.15;
const CHEAPEST: f64 = 0.01;

/** Multiples of a near leg for each mean order, and of what a second on the road costs for each second. */
let loadFactor: f64 = 20;
let timeFactor: f64 = 10;
let costOfSecond: f64 = 0;

export function setUpLeniency(): void {
  const kind = kinds[0];
  const perSecond = kind.perMetre / kind.pace + kind.perSecond + kind.perDrivingSecond;
  costOfSecond = perSecond > 0 ? perSecond : scale / 60;
}

/** Sets the penalties to this multiple of those that the walk has settled on. `Infinity` makes the limits hard. */
export function setStrictness(multiple: f64): void {
  setPenalties(multiple * loadFactor * scale, multiple * timeFactor * costOfSecond);
  applyTariff(overloaded);
  applyTariff(overrunning);
}

/** Makes limits so cheap to break that routes merge. As the penalties recover, they part again only where it pays. */
export function slacken(factor: f64): void {
  loadFactor = timeFactor = factor;
  setStrictness(1);
}

/** Moves the penalties towards those at which `tolerated` routes break each limit. `sweeps` is the work done since last time. */
export function adaptPenalties(tolerated: f64, dearest: f64, sweeps: f64): void {
  const stride = PRICE_STEP * smaller(1, sweeps);
  loadFactor = smaller(dearest, adapted(loadFactor, overloaded, tolerated, stride));
  timeFactor = smaller(dearest, adapted(timeFactor, overrunning, tolerated, stride));
  setStrictness(1);
}

function adapted(factor: f64, broken: IntSet, tolerated: f64, stride: f64): f64 {
  const excess = smaller(1, (f64(broken.size) - tolerated) / (tolerated + 1));
  return larger(CHEAPEST, factor * (1 + stride * excess));
}

function applyTariff(broken: IntSet): void {
  for (let index = 0; index < broken.size; index++) routes[broken.members[index]].applyTariff();
}
