// What the search pays on top of a route's real cost. An infinite price makes a limit hard.

/** What it costs to drive to a near stop. Temperatures and penalties are multiples of it. */
export let scale: f64 = 1;
/** For each mean order too many on board. */
export let overloadPrice: f64 = Infinity;
/** For each second beyond a window or a limit. */
export let overrunPrice: f64 = Infinity;
/** For each vehicle in use. Large where the goal is the fewest, and negative to use them all. */
export let usePrice: f64 = 0;

export function setScale(nearLeg: f64): void {
  scale = nearLeg;
}

export function setPenalties(overload: f64, overrun: f64): void {
  overloadPrice = overload;
  overrunPrice = overrun;
}

export function setUsePrice(price: f64): void {
  usePrice = price;
}

export function overloadPenalty(overload: f64): f64 {
  return overload > 0 ? overload * overloadPrice : 0;
}

export function overrunPenalty(overrun: f64): f64 {
  return overrun > 0 ? overrun * overrunPrice : 0;
}
