// The loops over a route's legs, where most of the time goes. `arriving` and `leaving` are one place's row of a leg table.
import { Floats } from './basics';
import { stopAt } from './stop';

const LEG_BITS: i64 = (1 << 20) - 1;

export function rowAt(table: Floats, first: i32): Floats {
  return changetype<Floats>(changetype<usize>(table) + usize(first) * sizeof<f64>());
}

export function detourAt(stops: usize, at: i32, arriving: Floats, leaving: Floats): f64 {
  return arriving[stopAt(stops, at).place] + leaving[stopAt(stops, at + 1).place] - stopAt(stops, at).leg;
}

/** The leg with the shortest detour. Each detour carries its leg's number in its last bits, which saves a branch. */
export function shortestDetour(stops: usize, first: i32, last: i32, arriving: Floats, leaving: Floats): i32 {
  const mask = i64x2.splat(~LEG_BITS);
  const one = i64x2.splat(1);
  let number = i64x2.splat(first);
  let least = v128.or(v128.and(f64x2.splat(f64.MAX_VALUE), mask), number);
  for (let at = first; at <= last; at++) {
    const detour = f64x2.splat(detourAt(stops, at, arriving, leaving));
    least = f64x2.pmin(least, v128.or(v128.and(detour, mask), number));
    number = i64x2.add(number, one);
  }
  return i32(i64x2.extract_lane(least, 0) & LEG_BITS);
}

/** The first leg from `at` on whose detour is less than `reach`, or the one after `last`. */
export function nextShortDetour(stops: usize, at: i32, last: i32, arriving: Floats, leaving: Floats, reach: f64): i32 {
  while (at <= last && !(detourAt(stops, at, arriving, leaving) < reach)) at++;
  return at;
}
