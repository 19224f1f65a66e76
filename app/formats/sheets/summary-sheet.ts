import { formatClock, formatCount, formatDistance, formatDuration, formatMoney } from '../../model/display.ts';
import { labelOf } from '../../model/order.ts';
import { leftOutOf } from '../exports/findings.ts';
import { addressOf, type Itinerary } from '../exports/itinerary.ts';
import type { PlanExport } from '../exports/plan-export.ts';
import { orderRules } from './rule-facts.ts';
import { CONTENT_WIDTH, type Row, type Sheet, type Table } from './sheet.ts';
import { colourOf, smallMap } from './small-map.ts';
import { factsOf, goodsLines, joined, line, subtitleOf, tidy, totalGoods, travelNote } from './wording.ts';

/** The dispatcher's sheet: the day's routes, and the orders that are on none. */
export function summarySheet(source: PlanExport, itineraries: Itinerary[]): Sheet {
  const { report, settings } = source;
  const stops = report.routes.flatMap((route) => route.stops);
  const unplanned = report.unplanned.length;
  const facts = {
    Routes: joined(formatCount(itineraries.length, 'route'), formatDuration(report.duration)),
    [report.day.roads ? 'Distance' : 'Distance (estimated)']: formatDistance(report.distance, settings),
    Cost: formatMoney(report.cost, settings),
    Orders: joined(`${report.orders.size - unplanned} planned`, `${unplanned || 'none'} unplanned`),
    Deliver: totalGoods(report, stops, 'delivered'),
    Collect: totalGoods(report, stops, 'pickedUp'),
  };
  const broken = itineraries.filter(({ route }) => route.violations.length > 0).map(({ name }) => name);
  return {
    title: 'Summary of the day',
    subtitle: subtitleOf(source, ''),
    facts: factsOf(facts),
    warnings:
      broken.length > 0 ? ['This plan breaks the rules.', tidy(`See the sheets of ${broken.join(', ')}.`, 'long')] : [],
    map: itineraries.length > 0 ? smallMap(source, itineraries, CONTENT_WIDTH, 320) : null,
    profile: null,
    codes: [],
    tables: [routesTable(source, itineraries), unplannedTable(source)].filter(({ rows }) => rows.length > 0),
    footnote: travelNote(report),
  };
}

function routesTable(source: PlanExport, itineraries: Itinerary[]): Table {
  const { settings } = source;
  const rows = itineraries.map(({ name, vehicle, route, calls }, index): Row => {
    const leaves = route.stops[0].departure;
    const late = route.stops.filter((stop) => stop.kind === 'order' && stop.late > 0).length;
    const trouble = joined(
      route.violations.length > 0 && 'Breaks a rule',
      late > 0 && `${formatCount(late, 'stop')} late`,
    );
    const figures = [
      formatClock(leaves, settings),
      formatClock(leaves + route.duration, settings),
      String(calls.filter(({ order }) => order).length),
      formatDistance(route.distance, settings),
      Number.isFinite(route.fullness) ? `${Math.round(route.fullness * 100)}%` : '',
      formatMoney(route.cost, settings),
    ];
    const key = { text: `■ ${index + 1}`, colour: colourOf(source, vehicle.id) };
    const who = [...line(name, 'strong'), ...line(vehicle.driver, 'soft'), ...line(trouble, 'alert')];
    return { cells: [[key], who, line(calls[0].name), ...figures.map((text) => line(text))] };
  });
  const widths = { Leaves: 50, Ends: 50, Stops: 38, Distance: 58, Fullest: 42, Cost: 72 };
  const figures = Object.entries(widths).map(([title, width]) => ({ title, width, right: true }));
  return {
    title: '',
    columns: [{ title: '', width: 36 }, { title: 'Vehicle' }, { title: 'Depot', width: 84 }, ...figures],
    rows,
  };
}

function unplannedTable({ report, settings }: PlanExport): Table {
  const rows = leftOutOf(report, settings).map(({ order, part, delivery, pickup, message }): Row => {
    const details = joined(order.name !== '' && order.id, addressOf(order), order.phone && `Tel. ${order.phone}`);
    const who = [
      ...line(labelOf(order), 'strong'),
      ...line(details, 'soft', 'long'),
      ...line(orderRules(order), 'soft'),
    ];
    const why = [
      ...line(part === 'whole' ? '' : `Only the ${part} is unplanned.`),
      ...line(message, undefined, 'long'),
    ];
    return { cells: [who, goodsLines(report, delivery), goodsLines(report, pickup), why] };
  });
  const columns = [
    { title: 'Order', width: 170 },
    { title: 'Delivery', width: 66, right: true },
    { title: 'Pickup', width: 66, right: true },
    { title: 'Why' },
  ];
  return { title: `Unplanned: ${formatCount(rows.length, 'order')}`, columns, rows };
}
