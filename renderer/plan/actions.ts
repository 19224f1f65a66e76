import { alike } from '../../app/edits/differences.ts';
import { dropOut } from '../../app/edits/drop-out.ts';
import { move, unplan, type Goods } from '../../app/edits/move.ts';
import { giveTo } from '../../app/edits/place.ts';
import { lookupOf } from '../../app/evaluate/lookup.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';
import { Refusal } from '../../app/model/refusal.ts';

import { day } from '../state/day.svelte.ts';
import { editAtOnce, editLatest } from '../state/edits.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { shown } from '../state/shown.svelte.ts';
import { attempt } from '../ui/attempt.ts';
import { goodsName, vehicleName } from './words.ts';

/** Where goods are sent: to Unplanned, to a vehicle's best place for them, or before one of its visits. */
export interface Target {
  vehicleId: string | null;
  index?: number;
}

/** Stores a hand edit of the working plan as one step of undo. One that changes nothing takes no step. */
export async function changePlan(label: string, change: (plan: Plan, problem: Problem) => Plan): Promise<boolean> {
  if (!shown.editable) return false;
  return editAtOnce(label, () => {
    const plan = attempt(() => change(day.plan, day.prepared.problem));
    if (plan instanceof Refusal) notices.refusal(plan.message);
    return plan instanceof Refusal || alike(plan, day.plan) ? null : { kind: 'plan', date: day.date, plan };
  });
}

export function sent(problem: Problem, plan: Plan, goods: readonly Goods[], { vehicleId, index }: Target): Plan {
  if (vehicleId === null) return unplan(plan, goods);
  const lost = goods.find(({ orderId }) => !lookupOf(problem).orders.has(orderId));
  if (lost) {
    const lack = day.prepared.orders.get(lost.orderId)?.position ? 'road times' : 'place on the map';
    throw new Refusal(`${goodsName([lost])} has no ${lack} yet, so no vehicle can go there.`);
  }
  return index === undefined ? giveTo(problem, plan, goods, vehicleId) : move(plan, goods, { vehicleId, index });
}

export function send(goods: readonly Goods[], target: Target): Promise<boolean> {
  const name = goodsName(goods);
  const label = target.vehicleId === null ? `unplan ${name}` : `move ${name} to ${vehicleName(target.vehicleId)}`;
  return changePlan(label, (plan, problem) => sent(problem, plan, goods, target));
}

/** A vehicle that has served some stops keeps those, so it stays in the day. */
export function takeOutOfDay(vehicleId: string): Promise<boolean> {
  const label = `take ${vehicleName(vehicleId)} out of the day`;
  return editLatest(() => {
    const { date } = day;
    const plan = dropOut(day.plan, vehicleId);
    const stays = plan.routes.some((route) => route.vehicleId === vehicleId);
    const off = { kind: 'vehicles-off' as const, date, vehicleIds: [...day.vehiclesOff, vehicleId] };
    return { label, changes: [{ kind: 'plan', date, plan }, ...(stays ? [] : [off])] };
  });
}
