import type { Instance } from './instance.ts';
import type { Routes } from './solution.ts';

const FULLY_EVEN = 4;

/**
 * What temperatures are multiplied by, given a first solution. A choice among vehicles with different fixed costs, or a wish
 * for even hours, makes hills far higher than those of the roads.
 */
export function roughnessOf({ problem: { rules }, kinds, vehicles, nodes, scale }: Instance, routes: Routes): number {
  const fixed = [...routes.keys()].reduce((sum, route) => sum + vehicles[route].kind.fixedCost, 0);
  const differ = kinds.some(({ fixedCost }) => fixedCost !== kinds[0].fixedCost);
  const ofFleet = differ && fixed > 0 ? fixed / (nodes.jobCount * scale) : 0;
  return 1 + Math.max(ofFleet, rules.goal === 'even-hours' ? (FULLY_EVEN * rules.evenness) / 100 : 0);
}
