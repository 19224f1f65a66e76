import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect } from 'vitest';
import type { PlanJson } from '../../app/formats/exports/plan-json.ts';

type Row = Record<string, string>;

/** Clock times in the JSON are whole minutes. */
const ROUNDING = 0.51;
const KM_PER_MINUTE = 40 / 60;

const rowsOf = (path: string) =>
  Papa.parse<Row>(readFileSync(path, 'utf8'), { header: true, skipEmptyLines: true }).data;
const minutes = (clock: string) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3));
const thousandths = (amount: string | number) => Math.round(Number(amount) * 1000);

/** 1.3 times the great circle, by the spherical law of cosines. */
function kmBetween(from: string[], to: string[]) {
  const [a, b, c, d] = [...from, ...to].map((degrees) => (Number(degrees) * Math.PI) / 180);
  return (
    1.3 * 6371.0088 * Math.acos(Math.min(1, Math.sin(a) * Math.sin(c) + Math.cos(a) * Math.cos(c) * Math.cos(d - b)))
  );
}

/** Works a printed plan out again from the two CSV files, with none of Loadline's code. Every order must be served. */
export function recheck(plan: PlanJson, ordersPath: string, fleetPath: string, freeSpace?: number) {
  const orders = new Map(rowsOf(ordersPath).map((row) => [row.id, row]));
  const fleet = new Map(rowsOf(fleetPath).map((row) => [row.vehicle, row]));
  expect(new Set(plan.routes.map(({ vehicle }) => vehicle)).size).toBe(plan.routes.length);
  let cost = 0;
  for (const route of plan.routes) {
    const vehicle = fleet.get(route.vehicle)!;
    recheckLoads(route, freeSpace ?? Number(vehicle['free space %']), vehicle);
    cost += recheckTimes(route, vehicle, orders);
  }
  // Each route's hours are known to a minute, which costs less than 1.
  expect(Math.abs(plan.cost - cost)).toBeLessThan(plan.routes.length);

  const stops = plan.routes.flatMap((route) => route.stops).filter(({ kind }) => kind === 'order');
  for (const [id, order] of orders) {
    const visits = stops.filter((stop) => stop.id === id);
    expect([1, 2]).toContain(visits.length);
    for (const unit of Object.keys(visits[0].load)) {
      expect(visits.reduce((sum, { delivered }) => sum + delivered[unit], 0)).toBe(Number(order[`delivery ${unit}`]));
      expect(visits.reduce((sum, { pickedUp }) => sum + pickedUp[unit], 0)).toBe(Number(order[`pickup ${unit}`]));
    }
  }
}

function recheckLoads({ stops }: PlanJson['routes'][0], freeSpace: number, vehicle: Row) {
  const units = Object.keys(vehicle).flatMap((column) => /^capacity (.*)/.exec(column)?.[1] ?? []);
  stops.slice(0, -1).forEach((stop, leg) => {
    const ahead = units.map((unit) => stops.slice(leg + 1).reduce((sum, s) => sum + thousandths(s.delivered[unit]), 0));
    const behind = units.map((unit) =>
      stops.slice(0, leg + 1).reduce((sum, s) => sum + thousandths(s.pickedUp[unit]), 0),
    );
    const percentUsable = ahead.some(Boolean) && behind.some(Boolean) ? 100 - freeSpace : 100;
    units.forEach((unit, index) => {
      const load = ahead[index] + behind[index];
      expect(thousandths(stop.load[unit])).toBe(load);
      expect(load * 100).toBeLessThanOrEqual(thousandths(vehicle[`capacity ${unit}`]) * percentUsable);
    });
  });
}

/** Returns the route's cost. */
function recheckTimes({ stops, distanceKm }: PlanJson['routes'][0], vehicle: Row, orders: Map<string, Row>) {
  const depot = { latitude: vehicle['depot latitude'], longitude: vehicle['depot longitude'], until: vehicle.until };
  for (const stop of [stops[0], stops.at(-1)]) expect(stop).toMatchObject({ kind: 'depot', id: vehicle.depot });
  const leaves = minutes(stops[0].start);
  expect(leaves).toBeGreaterThanOrEqual(minutes(vehicle.from));
  let [clock, km] = [leaves, 0];
  let before: Row = depot;
  for (const stop of stops.slice(1)) {
    const here: Row = stop.kind === 'depot' ? depot : orders.get(stop.id!)!;
    const leg = kmBetween([before.latitude, before.longitude], [here.latitude, here.longitude]);
    km += leg;
    clock = Math.max(clock + leg / KM_PER_MINUTE, here.from ? minutes(here.from) : 0);
    expect(Math.abs(minutes(stop.start) - clock)).toBeLessThan(2 * ROUNDING);
    if (here.until) {
      expect(minutes(stop.start)).toBeLessThanOrEqual(minutes(here.until));
      expect(clock).toBeLessThan(minutes(here.until) + ROUNDING);
    }
    clock += Number(here['service minutes'] ?? 0);
    before = here;
  }
  expect(distanceKm).toBeCloseTo(km, 2);
  const [fixed, perKm, perHour] = ['fixed cost', 'cost per km', 'cost per hour'].map((column) =>
    Number(vehicle[column]),
  );
  return fixed + km * perKm + ((clock - leaves) / 60) * perHour;
}
