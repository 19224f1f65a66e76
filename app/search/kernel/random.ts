// SplitMix64 (Steele, Lea and Flood, 2014): the same numbers for a seed on every machine.
let state: u64 = 0;

const STRIDE: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
const FIRST_MIX: u64 = (u64(0xbf58476d) << 32) | 0x1ce4e5b9;
const SECOND_MIX: u64 = (u64(0x94d049bb) << 32) | 0x133111eb;

export function seedRandom(seed: u32): void {
  state = u64(seed) * SECOND_MIX;
}

function bits(): u64 {
  state += STRIDE;
  const mixed = (state ^ (state >> 30)) * FIRST_MIX;
  return ((mixed ^ (mixed >> 27)) * SECOND_MIX) >> 32;
}

/** From 0 up to, but never, 1. */
export function unit(): f64 {
  return f64(i64(bits())) * (1.0 / 4294967296.0);
}

export function below(count: i32): i32 {
  return i32((bits() * u64(count)) >> 32);
}

export function chance(probability: f64): bool {
  return unit() < probability;
}
