/** What is chosen and what is pointed at, shared by the list, the map, the timeline and the orders table. */
class Selection {
  /** The route that stands out. */
  vehicleId = $state<string | null>(null);
  orderIds = $state.raw<readonly string[]>([]);
  pointedOrderId = $state<string | null>(null);
  pointedVehicleId = $state<string | null>(null);
  readonly orders: ReadonlySet<string> = $derived(new Set(this.orderIds));

  selectRoute(vehicleId: string | null): void {
    this.selectOrders([], vehicleId);
  }

  selectOrders(orderIds: readonly string[], vehicleId: string | null = null): void {
    this.orderIds = orderIds;
    this.vehicleId = vehicleId;
  }

  toggleOrder(orderId: string): void {
    const others = this.orderIds.filter((id) => id !== orderId);
    this.orderIds = this.orders.has(orderId) ? others : [...others, orderId];
  }

  point(orderId: string | null, vehicleId: string | null = null): void {
    this.pointedOrderId = orderId;
    this.pointedVehicleId = vehicleId;
  }
}

export const selection = new Selection();
