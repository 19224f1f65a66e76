import { expect, test } from 'vitest';
import type { Table } from '../../app/formats/sheets/sheet.ts';
import { sheetsOf } from '../../app/formats/sheets/sheets.ts';
import { kg, lateWithBreak, longRoute, north, order, planned, smallDay, threeTrips, van, withRules } from './days.ts';

const rowsOf = ({ rows }: Table) =>
  rows.map(({ cells, notes = [] }) =>
    [...cells, notes].flatMap((cell) => (cell === 'tick' ? [] : cell.map(({ text }) => text))).join(' | '),
  );

test('three trips show on the route sheet, with the pickups unloaded at the first reload', () => {
  const [, route] = sheetsOf(threeTrips());
  expect(route.facts).toContainEqual({ label: 'Route (estimated)', value: '5 stops · 3 trips · 90.0 km' });
  expect(route.facts).toContainEqual({ label: 'Deliver', value: '2,800 kg' });
  expect(rowsOf(route.tables[0]).filter((row) => row.includes('Yard'))).toEqual([
    '08:00 | Leave Yard | 1,000 kg',
    '09:00 | leave 09:20 | Reload at Yard for trip 2 | 20.0 km from the last stop | 150 kg | 900 kg',
    '10:00 | leave 10:20 | Reload at Yard for trip 3 | 15.0 km from the last stop | 900 kg',
    '11:00 | End at Yard | 10.0 km from the last stop',
  ]);
});

test('the warehouse gets a list for each trip, last delivery first', () => {
  const [, , loading] = sheetsOf(threeTrips());
  expect(loading.tables.map(({ title }) => title.split('.')[0])).toEqual([
    'Trip 1 of 3 leaves at 08:00',
    'Trip 2 of 3 leaves at 09:20',
    'Trip 3 of 3 leaves at 10:20',
  ]);
  expect(loading.tables.map(rowsOf)).toEqual([
    ['1 | B | Customer B | 2 | 400 kg', '2 | A | Customer A | 1 | 600 kg', 'Total | 1,000 kg'],
    ['1 | C | Customer C | 3 | 900 kg', 'Total | 900 kg'],
    ['1 | E | Customer E | 5 | 400 kg', '2 | D | Customer D | 4 | 500 kg', 'Total | 900 kg'],
  ]);
});

test('lateness, a break and an open end each have their line', () => {
  const [summary, route] = sheetsOf(lateWithBreak());
  expect(rowsOf(route.tables[0])).toEqual([
    '08:00 | Leave Yard | 2 kg',
    '1 | 08:10 | by 08:05 | 5 min late | Customer A | 1 kg | 1 kg',
    '08:20 | Break of 30 min, until 08:50',
    '2 | 09:00 | Customer B | 1 kg | empty',
    '09:10 | The route ends at the last stop',
  ]);
  expect(route.warnings).toEqual([]);
  expect(rowsOf(summary.tables[0])[0]).toContain('1 stop late');
});

test('skills, priorities, limits, overtime and a shared address show only where they are in use', () => {
  const [summary, route] = sheetsOf(withRules());
  expect(route.facts.slice(6).map(({ label, value }) => `${label}: ${value}`)).toEqual([
    'Loading: 25% free when mixed',
    'Equipment: fridge, tail lift',
    expect.stringMatching(/^At most: 9 h.* shift · 4 h 30.* driving · 250.* km · 30 stops$/),
    'Overtime: 10 min',
  ]);
  expect(rowsOf(route.tables[0]).slice(1, 3)).toEqual([
    expect.stringContaining('Needs fridge · Priority 75'),
    expect.stringContaining('At the same place as stop 1.'),
  ]);
  expect(rowsOf(summary.tables[1])[0]).toContain('Needs crane · Priority 100');
  expect(sheetsOf(smallDay())[1].facts).toHaveLength(6);
});

test("a route may end at the driver's home", () => {
  const [, route] = sheetsOf(lateWithBreak({ end: { kind: 'home', position: north(25) } }));
  expect(rowsOf(route.tables[0]).at(-1)).toBe('09:15 | End at home | 5.0 km from the last stop');
});

test('an overloaded route says so on all three sheets', () => {
  const [summary, route, loading] = sheetsOf(smallDay({ delivery: kg(900) }));
  expect(summary.warnings.join(' ')).toContain('See the sheets of Van');
  for (const { warnings } of [route, loading]) expect(warnings[1]).toContain('100 kg more than the vehicle carries');
});

test('a route that only collects has no loading list, and one vehicle alone has no summary', () => {
  const orders = [order('A', 1, { pickup: kg(5) }), order('B', 1, { delivery: kg(5) })];
  const source = planned({ orders, vehicles: [van(), van({ id: 'Truck' })] }, ['A'], ['B']);
  const titles = (vehicleId?: string) => sheetsOf({ ...source, vehicleId }).map(({ title }) => title);
  expect(titles()).toEqual(['Summary of the day', 'Van', 'Truck', 'Truck']);
  expect(titles('Van')).toEqual(['Van']);
});

test('the navigation links lead past every stop in order, with at most nine waypoints each', () => {
  const source = longRoute();
  const links = sheetsOf(source)[1].codes.map(({ url }) => new URL(url).searchParams);
  const places = links.map((link) => [...(link.get('waypoints')?.split('|') ?? []), link.get('destination')]);
  const wanted = [...source.report.day.orders.map(({ position }) => position!), north(0)];
  expect(places.map((each) => each.length)).toEqual([10, 10, 10, 10, 10, 10, 1]);
  expect(places.flat()).toEqual(wanted.map((at) => `${at.latitude.toFixed(5)},${at.longitude.toFixed(5)}`));
});

test('the sheets follow the settings for miles and the 12-hour clock', () => {
  const source = smallDay();
  const [, route] = sheetsOf({ ...source, settings: { ...source.settings, distanceUnit: 'mi', clock: '12h' } });
  // 20 km are 12.43 miles.
  expect(rowsOf(route.tables[0]).at(-1)).toBe('9:00 am | End at Yard | 12.4 mi from the last stop | 80.5 kg');
});
