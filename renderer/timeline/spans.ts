import type { RouteEvaluation } from '../../app/evaluate/evaluation.ts';
import type { Vehicle } from '../../app/model/fleet.ts';
import type { TimeWindow } from '../../app/model/order.ts';
import { MINUTE, type Seconds } from '../../app/model/units.ts';
import { board } from '../plan/board.svelte.ts';
import { drag } from '../plan/drag/drag.svelte.ts';
import { shown } from '../state/shown.svelte.ts';

/** The times before and after a vehicle's hours. */
export function offDuty({ hours: { from, until } }: Vehicle): TimeWindow[] {
  return [
    ...(from === null ? [] : [{ from: null, until: from }]),
    ...(until === null ? [] : [{ from: until, until: null }]),
  ];
}

/** How much of a route is paid as overtime. Less than a minute counts as none. */
export function overtimeOf({ vehicleId, duration }: RouteEvaluation): Seconds {
  const beyond = duration - (shown.report.vehicles.get(vehicleId)?.costs.overtime?.after ?? Infinity);
  return beyond >= MINUTE ? beyond : 0;
}

/** The time windows of the one order that is being dragged, or else selected. */
export function windowsInHand(): TimeWindow[] {
  if (!drag.goods) return board.stop?.order.windows ?? [];
  const [{ orderId }] = drag.goods;
  const alone = drag.goods.every((goods) => goods.orderId === orderId);
  return (alone && shown.report.orders.get(orderId)?.windows) || [];
}
