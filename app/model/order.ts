import type { Position } from './position.ts';
import type { Load, Seconds } from './units.ts';

/** `null` leaves that end open. */
export interface TimeWindow {
  from: Seconds | null;
  until: Seconds | null;
}

/** Where a position came from: typed or imported, moved on the map, or an address match of that quality. */
export type Placement = 'given' | 'moved' | 'house' | 'street' | 'town';

/** A place and what it takes to serve it. An order starts as a copy of its customer's site. */
export interface Site {
  name: string;
  address: string;
  postcode: string;
  city: string;
  position: Position | null;
  placement: Placement;
  phone: string;
  notes: string;
  /** Time per visit; `null` takes the default. */
  service: Seconds | null;
  /** Time to park and report, shared by consecutive stops at one address. */
  setup: Seconds;
  /** When a visit may start; none means any time. */
  windows: TimeWindow[];
  /** Lower-case tags that the vehicle must have. */
  skills: string[];
  /** 0 to 100. When not everything fits, higher goes first. */
  priority: number;
  /** The depot whose vehicles must serve it. */
  depotId: string | null;
}

export interface Customer extends Site {
  id: string;
  usualDelivery: Load;
  usualPickup: Load;
  /** Days with a usual order: 1 is Monday, 7 is Sunday. */
  weekdays: number[];
}

export interface Order extends Site {
  /** Unique within its date. */
  id: string;
  customerId: string | null;
  delivery: Load;
  pickup: Load;
}

export function newSite(fields: Partial<Site> = {}): Site {
  return {
    name: fields.name ?? '',
    address: fields.address ?? '',
    postcode: fields.postcode ?? '',
    city: fields.city ?? '',
    position: fields.position ?? null,
    placement: fields.placement ?? 'given',
    phone: fields.phone ?? '',
    notes: fields.notes ?? '',
    service: fields.service ?? null,
    setup: fields.setup ?? 0,
    windows: fields.windows ?? [],
    skills: fields.skills ?? [],
    priority: fields.priority ?? 0,
    depotId: fields.depotId ?? null,
  };
}

export function newCustomer(fields: Partial<Customer> & { id: string }): Customer {
  const { id, usualDelivery = {}, usualPickup = {}, weekdays = [] } = fields;
  return { id, ...newSite(fields), usualDelivery, usualPickup, weekdays };
}

export function newOrder(fields: Partial<Order> & { id: string }): Order {
  const { id, customerId = null, delivery = {}, pickup = {} } = fields;
  return { id, ...newSite(fields), customerId, delivery, pickup };
}

/** What to call a record that may have no name. */
export function labelOf(record: { id: string; name: string }): string {
  return record.name || record.id;
}
