import type { Arc, Network } from '../relaxed/network.ts';

export interface UsedArc extends Arc {
  value: number;
}

/** A fractional plan: the arcs that it uses, and how far it leaves each node unplanned. */
export interface Flow {
  arcs: UsedArc[];
  leftOut: Float64Array;
}

/** A cut is worth adding when it is broken by this much of a vehicle. */
export const LEAST_VIOLATION = 0.02;

export function flowOf(network: Network, values: Map<number, number>): Flow {
  const flow: Flow = { arcs: [], leftOut: new Float64Array(network.size) };
  for (const [column, value] of values) {
    const arc = network.arc(column);
    if (arc.from !== arc.to) flow.arcs.push({ ...arc, value });
    else flow.leftOut[arc.to] = value;
  }
  return flow;
}
