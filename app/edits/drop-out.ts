import type { Plan } from '../model/plan.ts';
import { changeRoute } from './change-route.ts';

/**
 * The vehicle hands back every order that it has not served, and their goods are free for other vehicles.
 * Stops already driven stay, as a locked route: they must not be planned a second time.
 */
export function dropOut(plan: Plan, vehicleId: string): Plan {
  return changeRoute(plan, vehicleId, ({ visits, driven }) => {
    if (!driven?.visits) return { vehicleId, visits: [] };
    const done = visits.slice(0, driven.visits);
    const delivered = done.flatMap((visit) => (visit.kind === 'order' && visit.part !== 'pickup' ? visit.orderId : []));
    const onBoard = driven.onBoard.filter((orderId) => delivered.includes(orderId));
    return { vehicleId, visits: done, locked: true, driven: { ...driven, onBoard } };
  });
}
