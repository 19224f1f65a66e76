export const LIST_KINDS = ['orders', 'customers', 'vehicles', 'depots'] as const;
export type ListKind = (typeof LIST_KINDS)[number];

/** What one entry of each list is called. */
export const ENTRY_NAMES = { orders: 'order', customers: 'customer', vehicles: 'vehicle', depots: 'depot' } as const;

/** Everything that a column can hold: the header that Loadline writes for it, and how its cells are read. */
export const FIELDS = {
  id: { title: 'id', type: 'text' },
  customerId: { title: 'customer id', type: 'text' },
  date: { title: 'date', type: 'date' },
  name: { title: 'name', type: 'text' },
  firstName: { title: 'first name', type: 'text' },
  lastName: { title: 'last name', type: 'text' },
  streetType: { title: 'street type', type: 'text' },
  address: { title: 'address', type: 'text' },
  houseNumber: { title: 'house number', type: 'code' },
  addressLine2: { title: 'address line 2', type: 'text' },
  postcode: { title: 'postcode', type: 'code' },
  city: { title: 'city', type: 'text' },
  latitude: { title: 'latitude', type: 'coordinate' },
  longitude: { title: 'longitude', type: 'coordinate' },
  position: { title: 'coordinates', type: 'pair' },
  placement: { title: 'position source', type: 'placement' },
  delivery: { title: 'delivery', type: 'amount' },
  pickup: { title: 'pickup', type: 'amount' },
  quantity: { title: 'quantity', type: 'amount' },
  direction: { title: 'delivery or pickup', type: 'direction' },
  unit: { title: 'unit', type: 'text' },
  service: { title: 'service minutes', type: 'minutes' },
  setup: { title: 'set-up minutes', type: 'minutes' },
  from: { title: 'from', type: 'clock' },
  until: { title: 'until', type: 'clock' },
  from2: { title: 'from 2', type: 'clock' },
  until2: { title: 'until 2', type: 'clock' },
  windows: { title: 'time windows', type: 'windows' },
  windows2: { title: 'more time windows', type: 'windows' },
  skills: { title: 'skills', type: 'tags' },
  skill: { title: 'one skill', type: 'flag' },
  priority: { title: 'priority', type: 'priority' },
  weekdays: { title: 'weekdays', type: 'weekdays' },
  phone: { title: 'phone', type: 'text' },
  notes: { title: 'notes', type: 'text' },
  driver: { title: 'driver', type: 'text' },
  count: { title: 'number of vehicles', type: 'count' },
  depot: { title: 'depot', type: 'text' },
  depotName: { title: 'depot name', type: 'text' },
  capacity: { title: 'capacity', type: 'amount' },
  freeSpace: { title: 'free space %', type: 'percent' },
  fixedCost: { title: 'fixed cost', type: 'money' },
  costPerKm: { title: 'cost per km', type: 'rate' },
  costPerHour: { title: 'cost per hour', type: 'money' },
  overtimeAfter: { title: 'overtime after hours', type: 'hours' },
  overtimeCost: { title: 'overtime cost per hour', type: 'money' },
  mostShift: { title: 'max shift hours', type: 'hours' },
  mostDriving: { title: 'max driving hours', type: 'hours' },
  mostDistance: { title: 'max km', type: 'distance' },
  mostStops: { title: 'max stops', type: 'count' },
  breakLength: { title: 'break minutes', type: 'minutes' },
  breakFrom: { title: 'break from', type: 'clock' },
  breakUntil: { title: 'break until', type: 'clock' },
  breakWindow: { title: 'break window', type: 'windows' },
  breaks: { title: 'breaks', type: 'breaks' },
  drivingBreakAfter: { title: 'driving break after hours', type: 'hours' },
  drivingBreakLength: { title: 'driving break minutes', type: 'minutes' },
  reloadLength: { title: 'reload minutes', type: 'minutes' },
  mostTrips: { title: 'max trips', type: 'count' },
  end: { title: 'route end', type: 'text' },
  endDepot: { title: 'end depot', type: 'text' },
  endLatitude: { title: 'end latitude', type: 'coordinate' },
  endLongitude: { title: 'end longitude', type: 'coordinate' },
  endPosition: { title: 'end coordinates', type: 'pair' },
  profile: { title: 'profile', type: 'profile' },
  tonnes: { title: 'gross weight t', type: 'tonnes' },
  height: { title: 'height m', type: 'height' },
  speedFactor: { title: 'speed factor', type: 'factor' },
} as const;

export type Field = keyof typeof FIELDS;
export type ValueType = (typeof FIELDS)[Field]['type'];

export const ADDRESS: Field[] = ['address', 'streetType', 'houseNumber', 'addressLine2', 'postcode', 'city'];
export const POSITION: Field[] = ['latitude', 'longitude', 'position'];
const SITE: Field[] = [
  ...(['name', 'firstName', 'lastName', ...ADDRESS, ...POSITION, 'placement'] as const),
  ...(['delivery', 'pickup', 'quantity', 'direction', 'unit', 'service', 'setup'] as const),
  ...(['from', 'until', 'from2', 'until2', 'windows', 'windows2', 'skills', 'skill', 'priority', 'depot'] as const),
  ...(['phone', 'notes'] as const),
];

export const FIELDS_OF: Record<ListKind, Field[]> = {
  orders: ['id', 'customerId', 'date', ...SITE],
  customers: ['id', ...SITE, 'weekdays'],
  depots: ['id', 'name', ...ADDRESS, ...POSITION],
  vehicles: [
    ...(['id', 'name', 'driver', 'count', 'depot', 'depotName', ...ADDRESS, ...POSITION] as const),
    ...(['capacity', 'freeSpace', 'from', 'until', 'windows', 'fixedCost', 'costPerKm', 'costPerHour'] as const),
    ...(['overtimeAfter', 'overtimeCost', 'mostShift', 'mostDriving', 'mostDistance', 'mostStops'] as const),
    ...(['skills', 'skill'] as const),
    ...(['breakLength', 'breakFrom', 'breakUntil', 'breakWindow', 'breaks'] as const),
    ...(['drivingBreakAfter', 'drivingBreakLength', 'reloadLength', 'mostTrips'] as const),
    ...(['end', 'endDepot', 'endLatitude', 'endLongitude', 'endPosition'] as const),
    ...(['profile', 'tonnes', 'height', 'speedFactor'] as const),
  ],
};

/** What a column is taken for. A load's `unit` may be left to its cells; that of a `skill` is the skill. */
export interface Role {
  field: Field;
  unit?: string;
}

export const isLoad = (field: Field): boolean => FIELDS[field].type === 'amount';

/** A list may have several columns of such a field. */
export const isRepeatable = (field: Field): boolean => isLoad(field) || field === 'notes' || field === 'skill';

/** The header that reads as this role. In a fleet, the place is the depot's. */
export function titleOf({ field, unit }: Role, kind: ListKind): string {
  const { title } = FIELDS[field];
  if (kind === 'vehicles' && field === 'name') return 'vehicle';
  if (kind === 'vehicles' && (ADDRESS.includes(field) || POSITION.includes(field))) return `depot ${title}`;
  const usual = kind === 'customers' && isLoad(field) ? 'usual ' : '';
  return unit ? `${usual}${title} (${unit})` : usual + title;
}
