import type { Goods } from '../../app/edits/move.ts';
import type { VisitPart } from '../../app/model/plan.ts';

/** What is chosen and what is pointed at, shared by the list, the map, the timeline and the orders table. */
class Selection {
  /** The route that stands out. */
  vehicleId = $state<string | null>(null);
  orderIds = $state.raw<readonly string[]>([]);
  /** Which of an order's two visits is meant, when one order is chosen. */
  part = $state<VisitPart>('whole');
  pointedOrderId = $state<string | null>(null);
  pointedVehicleId = $state<string | null>(null);
  readonly orders: ReadonlySet<string> = $derived(new Set(this.orderIds));
  readonly goods: Goods[] = $derived(this.orderIds.map((orderId) => ({ orderId, part: this.part })));

  selectRoute(vehicleId: string | null): void {
    this.selectOrders([], vehicleId);
  }

  selectOrders(orderIds: readonly string[], vehicleId: string | null = null): void {
    this.orderIds = orderIds;
    this.vehicleId = vehicleId;
    this.part = 'whole';
  }

  selectGoods({ orderId, part }: Goods): void {
    this.selectOrders([orderId]);
    this.part = part;
  }

  /** A click: with Ctrl, Cmd or Shift held it adds to the selection, or takes from it. */
  click(goods: Goods, { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    if (ctrlKey || metaKey || shiftKey) this.toggleOrder(goods.orderId);
    else this.selectGoods(goods);
  }

  toggleOrder(orderId: string): void {
    const others = this.orderIds.filter((id) => id !== orderId);
    this.selectOrders(this.orders.has(orderId) ? others : [...others, orderId]);
  }

  has({ orderId, part }: Goods): boolean {
    return this.orders.has(orderId) && (this.part === 'whole' || part === 'whole' || this.part === part);
  }

  point(orderId: string | null, vehicleId: string | null = null): void {
    this.pointedOrderId = orderId;
    this.pointedVehicleId = vehicleId;
  }
}

export const selection = new Selection();
