import { z } from 'zod';
import { readClock } from '../formats/values/times.ts';
import type { Day } from '../model/day.ts';
import { newDepot, newVehicle } from '../model/fleet.ts';
import { newOrder } from '../model/order.ts';
import { Refusal } from '../model/refusal.ts';
import { DEFAULT_RULES } from '../model/rules.ts';
import { dateSchema, idSchema, textSchema } from '../model/schemas.ts';
import { DEFAULT_SETTINGS } from '../model/settings.ts';
import { LARGEST_AMOUNT, MINUTE, toQuantity } from '../model/units.ts';

const amount = z.number().min(0).max(LARGEST_AMOUNT);
const percent = z.number().min(0).max(100).default(0);
const lowerCase = idSchema.toLowerCase();
const load = z.record(lowerCase, amount.transform(toQuantity));
const skills = z.array(lowerCase).default([]);
const clock = z.string().transform(readClock).pipe(z.number('Expected a time such as 08:30')).nullable().default(null);
const hours = { from: clock, until: clock };
const place = {
  id: idSchema,
  name: textSchema.default(''),
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
};

function listOf<Item extends { id: string; from?: number | null; until?: number | null }>(
  item: z.ZodType<Item>,
): z.ZodType<Item[]> {
  return z
    .array(item.refine(({ from, until }) => (from ?? 0) <= (until ?? Infinity), '"until" is before "from"'))
    .refine((items) => new Set(items.map(({ id }) => id)).size === items.length, 'An id is used twice');
}

// Strict, as a misspelt field would otherwise be a rule silently ignored.
const daySchema = z.strictObject({
  date: dateSchema.default(() => new Date().toISOString().split('T')[0]),
  depots: listOf(z.strictObject(place)).refine((depots) => depots.length > 0, 'At least one is needed'),
  vehicles: listOf(
    z.strictObject({
      id: idSchema,
      depot: idSchema.optional(),
      capacity: load,
      freeSpace: percent,
      fixedCost: amount.default(0),
      costPerKm: amount.default(1),
      costPerHour: amount.default(0),
      skills,
      ...hours,
    }),
  ),
  orders: listOf(
    z.strictObject({
      ...place,
      delivery: load.default({}),
      pickup: load.default({}),
      serviceMinutes: amount.nullish(),
      skills,
      priority: percent,
      ...hours,
    }),
  ),
  kmPerHour: z.number().min(1).max(1000).default(DEFAULT_SETTINGS.kmPerHour),
  rules: z
    .strictObject({
      pickupOnlyRoutes: z.boolean().default(DEFAULT_RULES.pickupOnlyRoutes),
      secondVisits: z.boolean().default(DEFAULT_RULES.secondVisits),
      useAllVehicles: z.boolean().default(DEFAULT_RULES.useAllVehicles),
    })
    .optional(),
});

export function checked<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const { success, data, error } = schema.safeParse(given);
  if (!success) throw new Refusal(z.prettifyError(error));
  return data;
}

/** A `DayInput` in the model's units. */
export function readDay(input: unknown): Day {
  const { date, depots, vehicles, orders, kmPerHour, rules } = checked(daySchema, input);
  return {
    date,
    depots: depots.map(({ id, name, ...position }) => newDepot({ id, name, position })),
    vehicles: vehicles.map(({ depot = depots[0].id, from, until, fixedCost, costPerKm, costPerHour, ...rest }) => {
      const costs = { fixed: fixedCost, perKm: costPerKm, perHour: costPerHour, overtime: null };
      return newVehicle({ ...rest, depotId: depot, hours: { from, until }, costs });
    }),
    orders: orders.map(({ latitude, longitude, from, until, serviceMinutes, ...rest }) => {
      const service = Math.round((serviceMinutes ?? 0) * MINUTE);
      return newOrder({ ...rest, position: { latitude, longitude }, windows: [{ from, until }], service });
    }),
    rules: { ...DEFAULT_RULES, ...rules },
    defaultService: 0,
    kmPerHour,
    roads: null,
  };
}
