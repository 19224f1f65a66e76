import type { Report } from '../../app/evaluate/report.ts';
import { brokenRules, leftOutOf, minutesLate } from '../../app/formats/exports/findings.ts';
import { itinerariesOf, type Call, type Itinerary } from '../../app/formats/exports/itinerary.ts';
import { goodsOf, joined, tidy, travelNote } from '../../app/formats/sheets/wording.ts';
import { formatClock, formatCount, formatDistance, formatDuration, formatMoney } from '../../app/model/display.ts';
import { hasGoods, MINUTE, type Quantity } from '../../app/model/units.ts';

/** The plan for a reader at a terminal: each route's stops, the unplanned orders, and last the totals. */
export function planSummary(report: Report): string {
  const unplanned = leftOutOf(report).map(
    ({ order, message }) => `  ${tidy(`${order.id} ${order.name}`)}: ${tidy(message, 'long')}`,
  );
  const totals = joined(
    formatCount(report.routes.length, 'route'),
    formatDistance(report.distance),
    formatDuration(report.duration),
    `cost ${formatMoney(report.cost)}`,
    `${report.orders.size - unplanned.length} of ${formatCount(report.orders.size, 'order')} planned`,
  );
  return [
    ...itinerariesOf({ report }).flatMap((itinerary) => routeLines(report, itinerary)),
    ...(unplanned.length > 0 ? ['Unplanned', ...unplanned, ''] : []),
    totals,
    travelNote(report),
  ].join('\n');
}

function routeLines(report: Report, { name, route, calls }: Itinerary): string[] {
  const full = `${Math.round(route.fullness * 100)}% full`;
  return [
    joined(
      tidy(name),
      formatDistance(route.distance),
      formatDuration(route.duration),
      full,
      `cost ${formatMoney(route.cost)}`,
    ),
    ...calls.flatMap((call) => callLines(report, call)),
    ...brokenRules(report, route).map((rule) => `  Breaks a rule: ${tidy(rule, 'long')}`),
    '',
  ];
}

function callLines(report: Report, { stop, number, name }: Call): string[] {
  const goods = (verb: string, quantities: Quantity[]): string | false =>
    hasGoods(quantities) && `${verb} ${goodsOf(report, quantities).join(', ')}`;
  const work = joined(
    tidy(name),
    goods(stop.kind === 'reload' ? 'reload' : 'load', stop.kind === 'order' ? [] : stop.load),
    goods('unload', stop.delivered),
    goods('collect', stop.pickedUp),
    stop.late > 0 && `${formatDuration(minutesLate(stop) * MINUTE)} late`,
  );
  return [
    ...stop.breaks.map(({ start, end }) => `      ${formatClock(start)}  Break of ${formatDuration(end - start)}`),
    `${String(number ?? '').padStart(4)}  ${formatClock(stop.start)}  ${work}`,
  ];
}
