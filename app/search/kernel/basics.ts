export type Floats = StaticArray<f64>;
export type Ints = StaticArray<i32>;

/** No route, job or position. */
export const NONE: i32 = -1;
/** Sums of fractional times and lengths may pass a limit that they meet exactly by this much. */
export const SLACK: f64 = 1e-7;

export function floats(count: i32): Floats {
  return new StaticArray<f64>(count);
}

export function ints(count: i32): Ints {
  return new StaticArray<i32>(count);
}

/** Zeroed memory. Nothing is ever freed: the whole kernel is dropped after one search. */
export function allocate(bytes: i32): usize {
  return changetype<usize>(new StaticArray<u8>(bytes));
}

// One instruction each, with no branch. `max` and `min` pay for their care over NaN and -0.
export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function smaller(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function beyond(amount: f64, limit: f64): f64 {
  return larger(0, amount - limit);
}
