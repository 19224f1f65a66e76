import type { VisitPart } from '../../model/plan.ts';
import type { ProblemOrder } from '../../model/problem.ts';
import { hasGoods, type Quantity, type Seconds } from '../../model/units.ts';

/** One visit, which the papers call a customer. */
export interface Stop {
  order: ProblemOrder;
  part: VisitPart;
  delivery: Quantity[];
  pickup: Quantity[];
  /** Service and set-up. */
  work: Seconds;
  /** It only sends goods. Every other stop is a linehaul. */
  backhaul: boolean;
}

export function stopOf(order: ProblemOrder, part: VisitPart): Stop {
  const delivery = part === 'pickup' ? order.delivery.map(() => 0) : order.delivery;
  const pickup = part === 'delivery' ? order.pickup.map(() => 0) : order.pickup;
  const backhaul = hasGoods(pickup) && !hasGoods(delivery);
  return { order, part, delivery, pickup, work: order.service + order.setup, backhaul };
}

export function hasBothKinds({ delivery, pickup }: ProblemOrder): boolean {
  return hasGoods(delivery) && hasGoods(pickup);
}
