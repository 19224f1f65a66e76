import * as fc from 'fast-check';
import { expect } from 'vitest';
import { dropOut } from '../../app/edits/drop-out.ts';
import { lockRoute, markDriven, pin } from '../../app/edits/locks.ts';
import { addReload, move, removeReload, shift, unplan, type Goods } from '../../app/edits/move.ts';
import { giveTo } from '../../app/edits/place.ts';
import { clearRoute, reverseRoute, swapRoutes } from '../../app/edits/routes.ts';
import { routeOf } from '../../app/evaluate/openings.ts';
import type { Plan, Visit } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { goods, planOf, problem } from './small-day.ts';

/** Each order counts as two halves, its delivery and its pickup, however they are visited. */
const halves = ({ orderId, part }: Goods) =>
  (part === 'whole' ? ['delivery', 'pickup'] : [part]).map((half) => `${orderId} ${half}`);
export const halvesIn = (visits: Visit[]) => visits.flatMap((visit) => (visit.kind === 'order' ? halves(visit) : []));
export const served = (plan: Plan) => halvesIn(plan.routes.flatMap(({ visits }) => visits)).sort();

const vehicle = fc.constantFrom('x', 'y', 'z');
const step = fc.record({
  kind: fc.constantFrom(
    ...([
      'move',
      'move',
      'give',
      'unplan',
      'shift',
      'reverse',
      'swap',
      'clear',
      'drop',
      'lock',
      'pin',
      'drive',
      'reload',
      'unreload',
    ] as const),
  ),
  chosen: fc.array(fc.constantFrom('a', 'b', 'b-', 'b+', 'c', 'd', 'e', 'e-', 'e+', 'f').map(goods), {
    minLength: 1,
    maxLength: 3,
  }),
  vehicleId: vehicle,
  otherId: vehicle,
  place: fc.nat(20),
  on: fc.boolean(),
});
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

/** The edited plan, with the halves that the edit is meant to bring in and to take out. */
function run(
  plan: Plan,
  { kind, chosen, vehicleId, otherId, place, on }: Step,
): { plan: Plan; added?: string[]; taken?: string[] } {
  const { visits, driven } = routeOf(plan, vehicleId);
  const slot = { vehicleId, index: place % (visits.length + 1) };
  const named = chosen.flatMap(halves);
  const ahead = halvesIn(visits.slice(driven?.visits ?? 0));
  const planned = visits.filter((visit) => visit.kind === 'order');
  const edits = {
    move: () => ({ plan: move(plan, chosen, slot), added: named }),
    give: () => ({ plan: giveTo(problem, plan, chosen, vehicleId), added: named }),
    unplan: () => ({ plan: unplan(plan, chosen), taken: named }),
    shift: () => ({ plan: shift(plan, planned[place % planned.length] ?? chosen[0], on ? 1 : -1) }),
    reverse: () => ({ plan: reverseRoute(plan, vehicleId) }),
    swap: () => ({ plan: swapRoutes(plan, vehicleId, otherId) }),
    clear: () => ({ plan: clearRoute(plan, vehicleId), taken: ahead }),
    drop: () => ({ plan: dropOut(plan, vehicleId), taken: ahead }),
    lock: () => ({ plan: lockRoute(plan, vehicleId, on) }),
    pin: () => ({ plan: pin(plan, chosen, on) }),
    drive: () => ({ plan: markDriven(problem, plan, vehicleId, on ? slot.index : null) }),
    reload: () => ({ plan: addReload(plan, slot) }),
    unreload: () => ({ plan: removeReload(plan, slot) }),
  };
  try {
    return edits[kind]();
  } catch (error) {
    if (!(error instanceof Refusal) || !plan.routes.some((route) => route.driven)) throw error;
    return { plan };
  }
}

const START = planOf({ x: 'a b- c', z: 'd | e b+' });
const sequences = fc.array(step, { maxLength: 25, size: 'max' });

/** Plans as a dispatcher leaves them, with locks, driven stops and broken rules. */
export const editedPlans = sequences.map((steps) => steps.reduce((plan, each) => run(plan, each).plan, START));

export function forEveryEdit(check: (before: Plan, after: ReturnType<typeof run>, step: Step) => void) {
  const property = fc.property(sequences, (steps) => {
    let plan = START;
    for (const each of steps) {
      const copy = structuredClone(plan);
      const after = run(plan, each);
      expect(plan, 'the plan that was given').toEqual(copy);
      check(plan, after, each);
      plan = after.plan;
    }
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
}
