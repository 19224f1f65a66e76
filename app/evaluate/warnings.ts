import { formatClock, formatCount, formatQuantity } from '../model/display.ts';
import { labelOf } from '../model/order.ts';
import type { Problem, ProblemOrder } from '../model/problem.ts';
import { DEFAULT_SETTINGS, type Display } from '../model/settings.ts';
import { lookupOf } from './lookup.ts';
import type { PreparedDay } from './report.ts';

const MOST_NAMED = 3;

/** What is plain before any planning, as sentences. Quick enough to follow every edit. */
export function warningsBefore({ problem, orders }: PreparedDay, display: Display = DEFAULT_SETTINGS): string[] {
  if (orders.size === 0) return [];
  if (problem.vehicles.length === 0) return ['No vehicle works on this day. Add one, or import your fleet.'];
  const placed = lookupOf(problem).orders;
  const unplaced = [...orders.values()].filter(({ id, position }) => !position && !placed.has(id)).map(labelOf);
  return [
    ...(unplaced.length > 0 ? [`No position is known for ${listed(unplaced)}.`] : []),
    ...tooMuchInAll(problem),
    ...tooLarge(problem),
    ...missingSkills(problem),
    ...outsideShifts(problem, display),
  ];
}

function listed(names: string[]): string {
  if (names.length <= MOST_NAMED) return new Intl.ListFormat('en').format(names);
  return `${names.slice(0, MOST_NAMED - 1).join(', ')} and ${formatCount(names.length - MOST_NAMED + 1, 'other order')}`;
}

function namesOf(orders: ProblemOrder[]): string {
  return listed(orders.map(({ name }) => name));
}

function tooMuchInAll({ units, orders, vehicles }: Problem): string[] {
  return units.flatMap((name, unit) => {
    const room = vehicles.reduce((sum, { capacity, reloads }) => sum + capacity[unit] * (reloads?.mostTrips ?? 1), 0);
    return (['delivery', 'pickup'] as const).flatMap((kind) => {
      const total = orders.reduce((sum, order) => sum + order[kind][unit], 0);
      const what = kind === 'delivery' ? 'Deliveries' : 'Pickups';
      if (total <= room) return [];
      return `${what} come to ${formatQuantity(total, name)}, but the fleet carries ${formatQuantity(room, name)}.`;
    });
  });
}

function tooLarge({ units, orders, vehicles }: Problem): string[] {
  return units.flatMap((name, unit) => {
    const most = vehicles.reduce((largest, { capacity }) => Math.max(largest, capacity[unit]), 0);
    const large = orders.filter(({ delivery, pickup }) => Math.max(delivery[unit], pickup[unit]) > most);
    if (large.length === 0) return [];
    return `The largest vehicle carries ${formatQuantity(most, name)}, too little for ${namesOf(large)}.`;
  });
}

function missingSkills({ orders, vehicles }: Problem): string[] {
  const offered = new Set(vehicles.flatMap(({ skills }) => skills));
  const missing = new Set(orders.flatMap(({ skills }) => skills.filter((skill) => !offered.has(skill))));
  return [...missing].map(
    (skill) =>
      `No vehicle has "${skill}", needed for ${namesOf(orders.filter(({ skills }) => skills.includes(skill)))}.`,
  );
}

function outsideShifts({ orders, vehicles, rules }: Problem, display: Display): string[] {
  const mayBeLate = rules.lateCostPerMinute !== null;
  const outside = orders.filter(({ windows }) =>
    windows.every(({ from, until }) =>
      vehicles.every(({ hours }) => from > hours.until || (!mayBeLate && until < hours.from)),
    ),
  );
  if (outside.length === 0) return [];
  if (outside.length > 1) return [`The time windows of ${namesOf(outside)} lie outside every vehicle's hours.`];
  const [{ name, windows }] = outside;
  const { from, until } = windows[0];
  const span =
    until < Infinity
      ? `${formatClock(from, display)}-${formatClock(until, display)}`
      : `from ${formatClock(from, display)}`;
  return [`The time window of ${name} (${span}) lies outside every vehicle's hours.`];
}
