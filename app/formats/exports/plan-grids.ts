import { formatClock } from '../../model/display.ts';
import { labelOf, type TimeWindow } from '../../model/order.ts';
import type { Display } from '../../model/settings.ts';
import { fromQuantity, HOUR, KILOMETRE, MILE, type Metres, type Quantity } from '../../model/units.ts';
import { brokenRules, leftOutOf, minutesLate, travelSource, type LeftOut } from './findings.ts';
import type { Grid, GridCell } from './grid.ts';
import { addressOf, itinerariesOf, type Itinerary } from './itinerary.ts';
import type { PlanExport } from './plan-export.ts';
import { rounded } from './plan-json.ts';

export function formatWindow({ from, until }: TimeWindow, display?: Display): string {
  if (from === null) return until === null ? 'any time' : `by ${formatClock(until, display)}`;
  if (until === null) return `from ${formatClock(from, display)}`;
  return `${formatClock(from, display)}–${formatClock(until, display)}`;
}

/** Every stop of every route, and then the unplanned orders, in one table. */
export function stopsGrid(source: PlanExport): Grid {
  const records = itinerariesOf(source).flatMap((itinerary) => stopRecords(source, itinerary));
  return gridOf(stopColumns(source), [...records, ...unplannedRecords(source)]);
}

/** A summary, a sheet for each vehicle, and one for the unplanned orders if there are any. */
export function planWorksheets(source: PlanExport): { name: string; grid: Grid }[] {
  const itineraries = itinerariesOf(source);
  const unplanned = unplannedRecords(source);
  const columns = stopColumns(source);
  const unplannedColumns = columns.filter((column) => unplanned[0]?.has(column) && column !== 'kind');
  return [
    { name: 'Summary', grid: summaryGrid(source, itineraries) },
    ...itineraries.map((each) => ({ name: each.name, grid: gridOf(columns.slice(3), stopRecords(source, each)) })),
    ...(unplanned.length > 0 ? [{ name: 'Unplanned', grid: gridOf(unplannedColumns, unplanned) }] : []),
  ];
}

type Fields = Map<string, GridCell>;

function gridOf(columns: string[], records: Fields[]): Grid {
  return [columns, ...records.map((record) => columns.map((column) => record.get(column) ?? null))];
}

function stopColumns({ report, settings }: PlanExport): string[] {
  const perUnit = (what: string): string[] => report.problem.units.map((unit) => `${what} ${unit}`);
  return [
    ...['date', 'vehicle', 'driver', 'trip', 'stop', 'kind', 'id', 'name', 'address', 'phone'],
    ...['arrival', 'start', 'departure', 'window', 'late minutes', 'break before'],
    ...[...perUnit('unload'), ...perUnit('collect'), ...perUnit('load after')],
    ...[`leg ${settings.distanceUnit}`, 'travel', 'latitude', 'longitude', 'skills', 'priority', 'notes', 'problems'],
  ];
}

function stopRecords(source: PlanExport, { vehicle, name, route, calls }: Itinerary): Fields[] {
  const { report, settings } = source;
  return calls.map(({ stop, order, ...call }, index) =>
    fieldsOf({
      date: { date: report.day.date },
      vehicle: name,
      driver: vehicle.driver,
      trip: stop.trip + 1,
      stop: call.number,
      kind: stop.kind,
      id: stop.id,
      name: call.name,
      address: call.address,
      phone: order?.phone ?? null,
      arrival: { clock: stop.arrival },
      start: { clock: stop.start },
      departure: { clock: stop.departure },
      window: formatWindows(order?.windows ?? []),
      'late minutes': minutesLate(stop) || null,
      'break before': formatWindows(stop.breaks.map(({ start, end }) => ({ from: start, until: end }))),
      ...amounts(source, 'unload', stop.delivered),
      ...amounts(source, 'collect', stop.pickedUp),
      ...amounts(source, 'load after', stop.load),
      [`leg ${settings.distanceUnit}`]: distanceIn(settings, stop.distance),
      travel: travelSource(report),
      ...call.position,
      skills: order?.skills.join(', ') ?? null,
      priority: order?.priority || null,
      notes: order?.notes ?? null,
      problems: brokenRules(report, route, settings, index).join(' '),
    }),
  );
}

function unplannedRecords(source: PlanExport): Fields[] {
  const leftOut: LeftOut[] = source.vehicleId === undefined ? leftOutOf(source.report, source.settings) : [];
  return leftOut.map(({ order, delivery, pickup, message }) =>
    fieldsOf({
      date: { date: source.report.day.date },
      kind: 'unplanned',
      id: order.id,
      name: labelOf(order),
      address: addressOf(order),
      phone: order.phone,
      window: formatWindows(order.windows),
      ...amounts(source, 'unload', delivery),
      ...amounts(source, 'collect', pickup),
      latitude: order.position?.latitude ?? null,
      longitude: order.position?.longitude ?? null,
      skills: order.skills.join(', '),
      priority: order.priority || null,
      notes: order.notes,
      problems: message,
    }),
  );
}

function summaryGrid({ report, settings }: PlanExport, itineraries: Itinerary[]): Grid {
  const header = ['date', 'vehicle', 'driver', 'depot', 'leaves', 'ends', 'stops', settings.distanceUnit, 'hours'];
  return [
    [...header, 'fullest %', 'cost', 'travel', 'problems'],
    ...itineraries.map(({ name, vehicle, route, calls }): GridCell[] => [
      { date: report.day.date },
      name,
      vehicle.driver,
      calls[0].name,
      { clock: route.stops[0].departure },
      { clock: route.stops[0].departure + route.duration },
      calls.filter(({ order }) => order).length,
      distanceIn(settings, route.distance),
      rounded(route.duration / HOUR, 2),
      Number.isFinite(route.fullness) ? Math.round(route.fullness * 100) : null,
      rounded(route.cost, 2),
      travelSource(report),
      brokenRules(report, route, settings).join(' '),
    ]),
  ];
}

function fieldsOf(record: Record<string, GridCell>): Fields {
  return new Map(Object.entries(record));
}

function formatWindows(windows: TimeWindow[]): string {
  return windows.map((window) => formatWindow(window)).join(', ');
}

function amounts({ report }: PlanExport, what: string, quantities: Quantity[]): Record<string, number> {
  const { units } = report.problem;
  return Object.fromEntries(units.map((unit, index) => [`${what} ${unit}`, fromQuantity(quantities[index])]));
}

function distanceIn({ distanceUnit }: Display, distance: Metres): number {
  return rounded(distance / (distanceUnit === 'km' ? KILOMETRE : MILE), 2);
}
