import type { Pause, Stop } from '../../evaluate/evaluation.ts';
import { formatClock, formatDistance, formatDuration } from '../../model/display.ts';
import type { Display } from '../../model/settings.ts';
import { hasGoods, MINUTE } from '../../model/units.ts';
import { brokenRules, minutesLate } from '../exports/findings.ts';
import type { Call, Itinerary } from '../exports/itinerary.ts';
import type { PlanExport } from '../exports/plan-export.ts';
import { formatWindow } from '../exports/plan-grids.ts';
import { orderRules } from './rule-facts.ts';
import type { Cell, Column, Line, Row, Table } from './sheet.ts';
import { goodsLines, joined, line, tidy } from './wording.ts';

const PART_NOTES = {
  whole: '',
  delivery: 'Only deliver now: the pickup is a separate visit.',
  pickup: 'Only collect now: the delivery is a separate visit.',
};

function columnsOf({ clock }: Display): Column[] {
  return [
    { title: '#', width: 26, right: true },
    { title: 'Arrival', width: clock === '24h' ? 62 : 86 },
    { title: 'Stop' },
    { title: 'Unload', width: 68, right: true },
    { title: 'Collect', width: 68, right: true },
    { title: 'Load after', width: 60, right: true },
    { title: 'Done, signature', width: 78 },
  ];
}

/** The driver's day from top to bottom: depot, stops, breaks, reloads and the end. */
export function stopTable(source: PlanExport, itinerary: Itinerary): Table {
  const rows = itinerary.calls.flatMap((call, index): Row[] => {
    const problems =
      call.stop.kind === 'start' ? [] : brokenRules(source.report, itinerary.route, source.settings, index);
    const alerts = problems.flatMap((problem) => line(problem, 'alert', 'long'));
    const row = call.order
      ? orderRow(source, call, itinerary.calls[index - 1], alerts)
      : baseRow(source, call, itinerary.route.stops[index - 1], alerts);
    return [...call.stop.breaks.map((pause) => breakRow(pause, source.settings)), row];
  });
  const end = itinerary.route.stops[itinerary.route.stops.length - 1];
  if (end.place === null) {
    rows.push(...end.breaks.map((pause) => breakRow(pause, source.settings)));
    rows.push(noteRow(formatClock(end.departure, source.settings), 'The route ends at the last stop'));
  }
  return { title: '', columns: columnsOf(source.settings), rows };
}

function orderRow(
  { report, settings }: PlanExport,
  { stop, order, number, name, address }: Call,
  before: Call,
  alerts: Line[],
): Row {
  const staysPut = before.order && before.stop.place === stop.place;
  const waits = Math.round(stop.start / MINUTE) > Math.round(stop.arrival / MINUTE);
  const times = [
    ...line(formatClock(stop.arrival, settings), 'strong'),
    ...line(waits ? `start ${formatClock(stop.start, settings)}` : ''),
    ...(order?.windows ?? []).flatMap((window) => line(formatWindow(window, settings), 'soft')),
    ...line(stop.late > 0 ? `${formatDuration(minutesLate(stop) * MINUTE)} late` : '', 'alert'),
  ];
  const details = [
    { text: tidy(name), style: 'strong' as const, aside: stop.id === name ? undefined : tidy(stop.id ?? '') },
    ...line(address),
    ...line(order?.phone ? `Tel. ${order.phone}` : ''),
  ];
  const notes = [
    ...line(staysPut ? `At the same place as stop ${before.number}.` : '', 'soft'),
    ...line(order?.partOf === undefined ? '' : `One part of order ${order.partOf}.`, 'soft'),
    ...line(order ? orderRules(order) : '', 'soft'),
    ...line(PART_NOTES[stop.part], 'soft'),
    ...line(order?.notes ? `▸ ${order.notes}` : '', undefined, 'long'),
    ...alerts,
  ];
  const goods = [goodsLines(report, stop.delivered, 'strong'), goodsLines(report, stop.pickedUp, 'strong')];
  return {
    cells: [line(String(number), 'strong'), times, details, ...goods, loadAfter({ report }, stop), 'tick'],
    notes,
  };
}

function baseRow(source: PlanExport, { stop, name, address }: Call, before: Stop | undefined, alerts: Line[]): Row {
  const { report, settings } = source;
  const reloads = stop.kind === 'reload';
  const titles = { start: `Leave ${name}`, reload: `Reload at ${name} for trip ${stop.trip + 1}` };
  const title =
    stop.kind === 'start' || stop.kind === 'reload'
      ? titles[stop.kind]
      : stop.id === null
        ? 'End at home'
        : `End at ${name}`;
  const times = [
    ...line(formatClock(stop.arrival, settings), 'strong'),
    ...line(reloads ? `leave ${formatClock(stop.departure, settings)}` : ''),
  ];
  const leg = before && `${formatDistance(stop.distance, settings)} from the last stop`;
  const details = [...line(title, 'strong'), ...line(joined(address, leg), 'soft'), ...alerts];
  const brought = before?.collected ?? [];
  const unloads = stop.id !== null;
  const load = stop.kind !== 'end' ? loadAfter(source, stop) : unloads ? [] : goodsLines(report, brought, 'soft');
  return {
    shaded: true,
    cells: [[], times, details, unloads ? goodsLines(report, brought, 'strong') : [], [], load, []],
  };
}

function loadAfter({ report }: Pick<PlanExport, 'report'>, { load }: Stop): Cell {
  return hasGoods(load) ? goodsLines(report, load, 'soft') : line(load.length > 0 ? 'empty' : '', 'soft');
}

function breakRow({ start, end }: Pause, display: Display): Row {
  return noteRow(
    formatClock(start, display),
    `Break of ${formatDuration(end - start)}, until ${formatClock(end, display)}`,
  );
}

function noteRow(time: string, text: string): Row {
  return { shaded: true, cells: [[], line(time, 'strong'), line(text, 'strong'), [], [], [], []] };
}
