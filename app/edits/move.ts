import { routeOf } from '../evaluate/openings.ts';
import { orderVisit, type OrderVisit, type Plan, type Route, type Visit } from '../model/plan.ts';
import { Refusal } from '../model/refusal.ts';
import { changeRoute, drivenCount } from './change-route.ts';

/** An order, or only its delivery or its pickup, wherever in the plan that is. */
export type Goods = Pick<OrderVisit, 'orderId' | 'part'>;

/** The gap before the visit that has this index now, before anything moves. */
export interface Slot {
  vehicleId: string;
  index: number;
}

export function carries(visit: Visit, { orderId, part }: Goods): visit is OrderVisit {
  if (visit.kind !== 'order' || visit.orderId !== orderId) return false;
  return part === 'whole' || visit.part === 'whole' || visit.part === part;
}

/** One visit for each order named. A lock to the vehicle goes along, as the dispatcher chose the new one too. */
export function visitsFor(plan: Plan, goods: readonly Goods[]): OrderVisit[] {
  const pinned = plan.routes.flatMap(({ visits }) => visits.filter((visit) => visit.kind === 'order' && visit.pinned));
  const visits = new Map<string, OrderVisit>();
  for (const each of goods) {
    const part = (visits.get(each.orderId)?.part ?? each.part) === each.part ? each.part : 'whole';
    const visit = orderVisit(each.orderId, part);
    visits.set(each.orderId, pinned.some((old) => carries(old, visit)) ? { ...visit, pinned: true } : visit);
  }
  return [...visits.values()];
}

/** Takes the goods off their vehicles. */
export function unplan(plan: Plan, goods: readonly Goods[]): Plan {
  return move(plan, goods, null);
}

/** Puts the goods into the slot, in the order given, whatever rules that breaks. What is already driven cannot change. */
export function move(plan: Plan, goods: readonly Goods[], slot: Slot | null): Plan {
  const moving = visitsFor(plan, goods);
  const byOrder = new Map(moving.map((visit) => [visit.orderId, visit]));
  const left = (visit: Visit): Visit[] => {
    const taken = visit.kind === 'order' ? byOrder.get(visit.orderId) : undefined;
    if (!taken || !carries(visit, taken)) return [visit];
    if (visit.part !== 'whole' || taken.part === 'whole') return [];
    return [{ ...visit, part: taken.part === 'delivery' ? 'pickup' : 'delivery' }];
  };
  const loses = (visit: Visit): boolean => left(visit)[0] !== visit;

  const changed = (route: Route): Route => {
    if (route.visits.slice(0, drivenCount(route)).some(loses)) {
      throw new Refusal('A stop that is already driven cannot be moved. Mark it as not driven first.');
    }
    if (route.vehicleId !== slot?.vehicleId) return { ...route, visits: route.visits.flatMap(left) };
    if (slot.index < drivenCount(route)) throw new Refusal('That part of the route is already driven.');
    const [before, after] = [route.visits.slice(0, slot.index), route.visits.slice(slot.index)];
    return { ...route, visits: [...before.flatMap(left), ...moving, ...after.flatMap(left)] };
  };
  const vehicleIds = new Set(plan.routes.filter(({ visits }) => visits.some(loses)).map(({ vehicleId }) => vehicleId));
  if (slot) vehicleIds.add(slot.vehicleId);
  return [...vehicleIds].reduce((so, vehicleId) => changeRoute(so, vehicleId, changed), plan);
}

/** Moves a visit one place earlier or later in its route. At either end it stays. */
export function shift(plan: Plan, goods: Goods, step: -1 | 1): Plan {
  const route = plan.routes.find(({ visits }) => visits.some((visit) => carries(visit, goods)));
  if (!route) return plan;
  const at = route.visits.findIndex((visit) => carries(visit, goods));
  if (!route.visits[at + step]) return plan;
  return move(plan, [route.visits[at] as OrderVisit], {
    vehicleId: route.vehicleId,
    index: step < 0 ? at - 1 : at + 2,
  });
}

export function addReload(plan: Plan, { vehicleId, index }: Slot): Plan {
  return spliceAhead(plan, vehicleId, index, (visits) => visits.toSpliced(index, 0, { kind: 'reload' }));
}

export function removeReload(plan: Plan, { vehicleId, index }: Slot): Plan {
  if (routeOf(plan, vehicleId).visits[index]?.kind !== 'reload') return plan;
  return spliceAhead(plan, vehicleId, index, (visits) => visits.toSpliced(index, 1));
}

function spliceAhead(plan: Plan, vehicleId: string, index: number, splice: (visits: Visit[]) => Visit[]): Plan {
  return changeRoute(plan, vehicleId, (route) => {
    if (index < drivenCount(route)) throw new Refusal('That part of the route is already driven.');
    return { ...route, visits: splice(route.visits) };
  });
}
