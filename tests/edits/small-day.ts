import { newProblemOrder, newProblemVehicle, type Problem } from '../../app/model/problem.ts';
import { orderVisit, type Plan, type Visit } from '../../app/model/plan.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';

/**
 * The depot at 0 and orders a to f at 1 to 6 on a line, where a unit of length costs 1.
 * Each takes 2; b and e also send 1 back. Vans x, y and z carry 6, and z may reload.
 */
export const problem: Problem = {
  units: ['kg'],
  orders: [...'abcdef'].map((id, index) =>
    newProblemOrder({ id, place: index + 1, delivery: [2], pickup: ['be'.includes(id) ? 1 : 0] }),
  ),
  vehicles: [...'xyz'].map((id) =>
    newProblemVehicle({ id, start: 0, capacity: [6], reloads: id === 'z' ? { length: 0, mostTrips: 3 } : null }),
  ),
  rules: DEFAULT_RULES,
  travel: [{ kind: 'plane', x: Float64Array.of(0, 1, 2, 3, 4, 5, 6), y: new Float64Array(7), rounding: 'none' }],
  points: null,
};

const PARTS = { '': 'whole', '-': 'delivery', '+': 'pickup' } as const;

/** `b-` is b's delivery, `b+` its pickup and `b` both. */
export const goods = (word: string) => orderVisit(word[0], PARTS[word.slice(1) as keyof typeof PARTS]);

/** From `{ x: 'a b- | c' }`, where `|` is a reload. */
export function planOf(routes: Record<string, string>): Plan {
  const visit = (word: string): Visit => (word === '|' ? { kind: 'reload' } : goods(word));
  return {
    routes: Object.entries(routes).map(([vehicleId, words]) => ({ vehicleId, visits: words.split(' ').map(visit) })),
  };
}

export function written({ routes }: Plan) {
  const word = (visit: Visit) =>
    visit.kind === 'reload' ? '|' : visit.orderId + { whole: '', delivery: '-', pickup: '+' }[visit.part];
  return Object.fromEntries(routes.map(({ vehicleId, visits }) => [vehicleId, visits.map(word).join(' ')]));
}
