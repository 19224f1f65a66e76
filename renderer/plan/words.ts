import type { Goods } from '../../app/edits/move.ts';
import type { Preview } from '../../app/edits/preview.ts';
import { describeViolation } from '../../app/evaluate/describe.ts';
import type { Violation } from '../../app/evaluate/evaluation.ts';
import { formatClock, formatCount, formatDistance, formatDuration, formatMoney } from '../../app/model/display.ts';
import { labelOf } from '../../app/model/order.ts';
import type { Metres, Money, Seconds } from '../../app/model/units.ts';
import { shown } from '../state/shown.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import type { RouteView } from './view.ts';

export const clock = (time: Seconds): string => formatClock(time, workspace.settings);
export const distance = (metres: Metres): string => formatDistance(metres, workspace.settings);
export const money = (amount: Money): string => formatMoney(amount, workspace.settings);

/** With a plus or a minus, unless it reads as nothing. */
export function signed(value: number, format: (value: number) => string): string {
  const size = format(Math.abs(value));
  return size === format(0) ? size : `${value < 0 ? '−' : '+'}${size}`;
}

export function describeChange(change: Omit<Preview, 'breaks'>): string {
  return `${signed(change.distance, distance)} · ${signed(change.duration, formatDuration)} · cost ${signed(change.cost, money)}`;
}

export function vehicleName(vehicleId: string): string {
  return labelOf(shown.report.vehicles.get(vehicleId) ?? { id: vehicleId, name: '' });
}

/** `Bakery`, `the pickup at Bakery` or `3 orders`. */
export function goodsName(goods: readonly Goods[]): string {
  const orders = new Set(goods.map(({ orderId }) => orderId));
  if (orders.size !== 1) return formatCount(orders.size, 'order');
  const [{ orderId, part }] = goods;
  const name = labelOf(shown.report.orders.get(orderId) ?? { id: orderId, name: '' });
  return part === 'whole' || goods.length > 1 ? name : `the ${part} at ${name}`;
}

export function explain({ judged }: RouteView, violations: readonly Violation[]): string[] {
  if (!judged) return [];
  return violations.map((violation) => describeViolation(shown.report.problem, judged, violation, workspace.settings));
}
