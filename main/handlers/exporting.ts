import { z } from 'zod';
import { LIST_FORMATS, PLAN_FORMATS, type ExportCalls, type PlanSource } from '../../app/api/exporting.ts';
import { isLocale } from '../../app/formats/exports/csv.ts';
import { safeName } from '../../app/formats/exports/names.ts';
import { LIST_KINDS, type ListKind } from '../../app/formats/lists/fields.ts';
import {
  customersGrid,
  depotsGrid,
  ordersGrid,
  templateGrid,
  vehiclesGrid,
  type ListGrid,
} from '../../app/formats/lists/grids.ts';
import type { Day } from '../../app/model/day.ts';
import { labelOf } from '../../app/model/order.ts';
import type { Plan } from '../../app/model/plan.ts';
import { routeColours } from '../../app/model/route-colours.ts';
import { dateSchema, idSchema } from '../../app/model/schemas.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { boxAround } from '../../app/roads/day-places.ts';
import type { Context, Handlers } from './handler.ts';

/** At up to three bytes each, these characters stay within every file system's limit. */
const LONGEST_FILE_NAME = 80;

const LIST_TITLES: Record<ListKind, string> = {
  orders: 'Orders',
  customers: 'Customers',
  vehicles: 'Fleet',
  depots: 'Depots',
};

const locale = z.string().refine(isLocale).optional();

export function exportHandlers(context: Context): Handlers<ExportCalls> {
  const { store, jobs, files } = context;
  return {
    'export.plan': {
      input: z.object({
        source: z.union([z.object({ date: dateSchema }), z.object({ savedPlanId: idSchema })]),
        format: z.enum(PLAN_FORMATS),
        vehicleId: idSchema.optional(),
        locale,
      }),
      async run({ source, ...choices }) {
        const { settings, vehicles } = store.workspace();
        const { day, plan, planName } = await planOf(context, source);
        const colours = routeColours(planName === undefined ? vehicles : day.vehicles);
        const backdrop = context.roads.map?.backdrop(choices.format === 'pdf' ? boxAround(day) : null) ?? null;
        const { bytes, warning } = await jobs.run(
          'exportPlan',
          {
            day,
            plan,
            backdrop,
            planName,
            settings,
            colours,
            ...choices,
          },
          { urgent: true },
        );
        const vehicle = day.vehicles.find(({ id }) => id === choices.vehicleId);
        const title = ['Routes', day.date, vehicle && labelOf(vehicle), planName].filter(Boolean).join(' ');
        const name = `${safeName(title, LONGEST_FILE_NAME)}.${choices.format}`;
        return { name: await files.save({ name, bytes }), warning };
      },
    },
    'export.list': {
      input: z.object({
        list: z.enum(LIST_KINDS),
        format: z.enum(LIST_FORMATS),
        date: dateSchema,
        template: z.boolean(),
        locale,
      }),
      async run({ list, date, template, ...choices }) {
        const title = LIST_TITLES[list];
        const grid = template ? templateGrid(list) : gridOf(context, list, date);
        const bytes = await jobs.run('exportList', { name: title, grid, ...choices }, { urgent: true });
        const name = `${title}${template ? ' template' : list === 'orders' ? ` ${date}` : ''}.${choices.format}`;
        return { name: await files.save({ name, bytes }), warning: null };
      },
    },
  };
}

function gridOf({ store }: Context, list: ListKind, date: IsoDate): ListGrid {
  if (list === 'orders') return ordersGrid(store.storedDay(date).orders);
  if (list === 'customers') return customersGrid(store.customers());
  const { vehicles, depots } = store.workspace();
  return list === 'vehicles' ? vehiclesGrid(vehicles, depots) : depotsGrid(depots);
}

async function planOf(
  { store, roadsFor }: Context,
  source: PlanSource,
): Promise<{ day: Day; plan: Plan; planName?: string }> {
  if ('savedPlanId' in source) {
    const { day, plan, name } = store.savedPlan(source.savedPlanId);
    return { day, plan, planName: name };
  }
  const day = store.day(source.date);
  const { plan } = store.storedDay(source.date);
  return { day: { ...day, roads: await roadsFor(day, { plan }) }, plan };
}
