import { z } from 'zod';
import type { Depot, Vehicle } from './fleet.ts';
import type { Customer, Order, Site, TimeWindow } from './order.ts';
import type { Plan } from './plan.ts';
import type { Position } from './position.ts';
import type { Rules } from './rules.ts';
import type { Settings } from './settings.ts';
import { HOUR, LARGEST_AMOUNT, toQuantity, type IsoDate, type Load } from './units.ts';

const LONGEST_TEXT = 32_767;
const LONGEST_TIME = 366 * 24 * HOUR;
const LARGEST_PRICE = 1e12;
/** Of windows, skills, breaks and units on one record. */
const MOST_ITEMS = 100;

// SQLite would store half a surrogate pair as another character.
export const textSchema = z
  .string()
  .max(LONGEST_TEXT)
  .refine((text) => text.isWellFormed(), 'holds a broken character');
export const idSchema = textSchema.min(1);
export const dateSchema: z.ZodType<IsoDate> = z.iso.date();

const seconds = z.number().min(0).max(LONGEST_TIME);
const money = z.number().min(0).max(LARGEST_PRICE);
const percent = z.number().min(0).max(100);
const tags = z.array(textSchema).max(MOST_ITEMS);

const load: z.ZodType<Load> = z
  .record(idSchema, z.int().min(0).max(toQuantity(LARGEST_AMOUNT)))
  .refine((quantities) => Object.keys(quantities).length <= MOST_ITEMS, 'has too many units');

export const positionSchema: z.ZodType<Position> = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
});

const isInOrder = ({ from, until }: TimeWindow): boolean => from === null || until === null || from <= until;
const BACKWARDS = 'ends before it starts';
const timeWindow = z.object({ from: seconds.nullable(), until: seconds.nullable() }).refine(isInOrder, BACKWARDS);

const site = z.object({
  name: textSchema,
  address: textSchema,
  postcode: textSchema,
  city: textSchema,
  position: positionSchema.nullable(),
  placement: z.enum(['given', 'moved', 'house', 'street', 'town']),
  phone: textSchema,
  notes: textSchema,
  service: seconds.nullable(),
  setup: seconds,
  windows: z.array(timeWindow).max(MOST_ITEMS),
  skills: tags,
  priority: percent,
  depotId: idSchema.nullable(),
}) satisfies z.ZodType<Site>;

export const customerSchema: z.ZodType<Customer> = site.extend({
  id: idSchema,
  usualDelivery: load,
  usualPickup: load,
  weekdays: z.array(z.int().min(1).max(7)).max(7),
});

export const orderSchema: z.ZodType<Order> = site.extend({
  id: idSchema,
  customerId: idSchema.nullable(),
  delivery: load,
  pickup: load,
});

export const depotSchema: z.ZodType<Depot> = z.object({
  id: idSchema,
  name: textSchema,
  address: textSchema,
  position: positionSchema,
});

export const profileSchema: z.ZodType<Vehicle['profile']> = z.object({
  kind: z.enum(['van', 'truck', 'bike']),
  tonnes: z.number().positive().nullable(),
  heightMetres: z.number().positive().nullable(),
});

export const vehicleSchema: z.ZodType<Vehicle> = z.object({
  id: idSchema,
  name: textSchema,
  driver: textSchema,
  depotId: idSchema,
  capacity: load,
  freeSpace: percent,
  hours: timeWindow,
  costs: z.object({
    fixed: money,
    perKm: money,
    perHour: money,
    overtime: z.object({ after: seconds, perHour: money }).nullable(),
  }),
  limits: z.object({
    shift: seconds.nullable(),
    driving: seconds.nullable(),
    distance: z.number().min(0).nullable(),
    stops: z.int().min(0).nullable(),
  }),
  skills: tags,
  breaks: z
    .array(z.object({ length: seconds, from: seconds, until: seconds }).refine(isInOrder, BACKWARDS))
    .max(MOST_ITEMS),
  drivingBreak: z.object({ after: seconds.min(60), length: seconds }).nullable(),
  reloads: z.object({ length: seconds, mostTrips: z.int().min(1).max(1000) }).nullable(),
  end: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal(['start', 'last-stop']) }),
    z.object({ kind: z.literal('depot'), depotId: idSchema }),
    z.object({ kind: z.literal('home'), position: positionSchema }),
  ]),
  profile: profileSchema,
  speedFactor: z.number().min(0.01).max(100),
});

const visit = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('reload') }),
  z.object({
    kind: z.literal('order'),
    orderId: idSchema,
    part: z.enum(['whole', 'delivery', 'pickup']),
    pinned: z.boolean().optional(),
  }),
]);

export const planSchema: z.ZodType<Plan> = z.object({
  routes: z
    .array(
      z.object({
        vehicleId: idSchema,
        visits: z.array(visit),
        locked: z.boolean().optional(),
        driven: z.object({ visits: z.int().min(0), leftAt: seconds, onBoard: z.array(idSchema) }).optional(),
      }),
    )
    .refine(
      (routes) => new Set(routes.map(({ vehicleId }) => vehicleId)).size === routes.length,
      'a vehicle has two routes',
    ),
});

export const rulesSchema: z.ZodType<Rules> = z.object({
  pickupOnlyRoutes: z.boolean(),
  secondVisits: z.boolean(),
  useAllVehicles: z.boolean(),
  lateCostPerMinute: money.nullable(),
  splitLargeOrders: z.boolean(),
  goal: z.enum(['cost', 'vehicles', 'even-hours']),
  evenness: percent,
});

export const settingsSchema: z.ZodType<Settings> = z.object({
  distanceUnit: z.enum(['km', 'mi']),
  clock: z.enum(['24h', '12h']),
  currency: textSchema,
  units: tags,
  defaultService: seconds,
  kmPerHour: z.number().min(1).max(1000),
  planningTime: seconds.nullable(),
  tileUrl: textSchema.regex(/^$|^https?:\/\//i, 'must start with https:// or http://'),
  paper: z.enum(['A4', 'Letter']),
  theme: z.enum(['system', 'light', 'dark']),
});
