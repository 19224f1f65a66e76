import { hasGoods, type Quantity } from '../model/units.ts';
import type { Stop, Violation } from './evaluation.ts';

/** The most that a leg with both kinds of goods may carry. */
export function mixedLimitOf(capacity: Quantity, freeSpace: number): Quantity {
  if (capacity === Infinity) return freeSpace === 100 ? 0 : Infinity;
  // In two parts, since capacity times a percentage can pass the largest exact integer.
  const rest = capacity % 100;
  return Math.floor(((capacity - rest) / 100) * (100 - freeSpace) + (rest * (100 - freeSpace)) / 100);
}

/** Fills in what the vehicle leaves each stop with. Each trip loads its own deliveries and unloads its pickups. */
export function fillLoads(stops: Stop[], nothing: Quantity[]): void {
  const plus = (a: Quantity[], b: Quantity[]): Quantity[] =>
    b === nothing ? a : a.map((each, unit) => each + b[unit]);
  let toDeliver = nothing;
  for (const stop of stops.toReversed()) {
    stop.toDeliver = toDeliver;
    toDeliver = stop.kind === 'order' ? plus(toDeliver, stop.delivered) : nothing;
  }
  let collected = nothing;
  for (const stop of stops) {
    collected = stop.kind === 'order' ? plus(collected, stop.pickedUp) : nothing;
    stop.collected = collected;
    stop.load = plus(stop.toDeliver, collected);
    stop.mixed = hasGoods(stop.toDeliver) && hasGoods(collected);
  }
}

export function loadViolations(stops: Stop[], capacity: Quantity[], mixedLimit: Quantity[]): Violation[] {
  const violations: Violation[] = [];
  stops.forEach(({ load, mixed }, stop) => {
    load.forEach((amount, unit) => {
      if (amount > capacity[unit])
        violations.push({ kind: 'capacity', stop, unit, load: amount, limit: capacity[unit] });
      else if (mixed && amount > mixedLimit[unit]) {
        violations.push({ kind: 'free-space', stop, unit, load: amount, limit: mixedLimit[unit] });
      }
    });
  });
  return violations;
}

export function fullnessOf(stops: Stop[], capacity: Quantity[]): number {
  let fullness = 0;
  for (const { load } of stops) {
    load.forEach((amount, unit) => {
      if (amount > 0) fullness = Math.max(fullness, amount / capacity[unit]);
    });
  }
  return fullness;
}
