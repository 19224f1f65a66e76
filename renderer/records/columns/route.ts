import type { Report } from '../../../app/evaluate/report.ts';
import { formatClock } from '../../../app/model/display.ts';
import { labelOf, type Order } from '../../../app/model/order.ts';
import type { Seconds } from '../../../app/model/units.ts';
import { column, type Column } from '../../grid/column.ts';
import { colourOf } from '../../plan/colours.svelte.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { plain } from '../../ui/notations.ts';

const LETTER_WIDTH = 7.5;
const WIDEST_NAME = 200;

/** How the plan serves an order, which may take several visits. */
export interface Service {
  vehicleId: string;
  vehicles: string[];
  start: Seconds;
  late: boolean;
  partly: boolean;
}

/** By the id of the stored order. */
export function servicesOf({ routes, orders, vehicles, unplanned }: Report): Map<string, Service> {
  const services = new Map<string, Service>();
  const storedId = (id: string): string => orders.get(id)?.partOf ?? id;
  for (const { vehicleId, stops } of routes) {
    const name = labelOf(vehicles.get(vehicleId) ?? { id: vehicleId, name: '' });
    for (const { kind, id, start, late } of stops) {
      if (kind !== 'order' || id === null) continue;
      const service = services.get(storedId(id)) ?? { vehicleId, vehicles: [], start, late: false, partly: false };
      if (!service.vehicles.includes(name)) service.vehicles.push(name);
      service.late ||= late > 0;
      services.set(storedId(id), service);
    }
  }
  for (const { orderId } of unplanned) {
    const service = services.get(storedId(orderId));
    if (service) service.partly = true;
  }
  return services;
}

export function routeColumns(serviceOf: (order: Order) => Service | undefined): Column<Order>[] {
  // Names such as "Delivery van 2" differ only at their end.
  const longestName = Math.max(0, ...workspace.vehicles.map((vehicle) => labelOf(vehicle).length));
  const shown = { group: '', live: true, notation: plain };
  return [
    column({
      ...shown,
      label: 'Vehicle',
      width: Math.min(WIDEST_NAME, Math.max(116, 40 + LETTER_WIDTH * longestName)),
      get: (order) => serviceOf(order)?.vehicles.join(', ') ?? (order.position ? 'Unplanned' : 'Not on the map'),
      dot(order) {
        const service = serviceOf(order);
        return service ? colourOf(service.vehicleId) : 'var(--border-strong)';
      },
      warning(order) {
        if (!order.position) return 'Edit the order to give it a position';
        return serviceOf(order)?.partly ? 'Part of this order is unplanned' : undefined;
      },
    }),
    column({
      ...shown,
      label: 'Time',
      width: workspace.settings.clock === '12h' ? 86 : 60,
      get(order) {
        const service = serviceOf(order);
        return service ? formatClock(service.start, workspace.settings) : '';
      },
      sortKey: (order) => serviceOf(order)?.start ?? null,
      warning: (order) => (serviceOf(order)?.late ? 'After its time window' : undefined),
    }),
  ];
}
