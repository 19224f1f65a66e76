import { formatClock } from '../../model/display.ts';
import { hasGoods } from '../../model/units.ts';
import type { Call, Itinerary } from '../exports/itinerary.ts';
import type { PlanExport } from '../exports/plan-export.ts';
import { routeWarnings } from './route-sheet.ts';
import type { Column, Row, Sheet, Table } from './sheet.ts';
import { factsOf, goodsLines, goodsOf, joined, line, subtitleOf, tidy } from './wording.ts';

const COLUMNS: Column[] = [
  { title: 'Load', width: 34, right: true },
  { title: 'Order', width: 80 },
  { title: 'Customer' },
  { title: 'Stop', width: 34, right: true },
  { title: 'Goods', width: 90, right: true },
  { title: 'Loaded', width: 46 },
];

/** The warehouse's sheet: each trip's goods, last delivery first. `null` if there is nothing to load. */
export function loadingSheet(source: PlanExport, itinerary: Itinerary): Sheet | null {
  const { report } = source;
  const { vehicle, route, calls } = itinerary;
  const departures = calls.filter(({ stop }) => stop.kind === 'start' || stop.kind === 'reload');
  const tables = departures
    .filter(({ stop }) => hasGoods(stop.toDeliver))
    .map((departure) => tripTable(source, calls, departure, departures.length));
  if (tables.length === 0) return null;
  const capacity = route.capacity.map((most) => (most === Infinity ? 0 : most));
  const facts = {
    Driver: vehicle.driver,
    Depot: calls[0].name,
    Carries: goodsOf(report, capacity).join(', ') || 'no limit',
  };
  return {
    title: tidy(itinerary.name),
    subtitle: subtitleOf(source, 'Loading list'),
    facts: factsOf(facts),
    warnings: routeWarnings(source, itinerary),
    map: null,
    profile: null,
    codes: [],
    tables,
    footnote: 'Load from the top of the list down, so that the first delivery is nearest the door.',
  };
}

function tripTable({ report, settings }: PlanExport, calls: Call[], { stop: departure }: Call, trips: number): Table {
  const deliveries = calls.filter(({ stop }) => stop.trip === departure.trip && hasGoods(stop.delivered));
  const rows = deliveries.toReversed().map(({ stop, order, name, number }, index): Row => ({
    cells: [
      line(String(index + 1), 'strong'),
      line(stop.id ?? ''),
      [...line(name, 'strong'), ...line(joined(order?.city, order?.skills.join(', ')), 'soft')],
      line(String(number)),
      goodsLines(report, stop.delivered, 'strong'),
      'tick',
    ],
  }));
  const total = [[], [], line('Total', 'strong'), [], goodsLines(report, departure.toDeliver, 'strong'), []];
  const leaves = formatClock(departure.departure, settings);
  return {
    title: `${trips > 1 ? `Trip ${departure.trip + 1} of ${trips} leaves` : 'Leaves'} at ${leaves}. Last delivery first.`,
    columns: COLUMNS,
    rows: [...rows, { cells: total, shaded: true }],
  };
}
