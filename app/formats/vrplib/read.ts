import {
  ANY_TIME,
  newProblemOrder,
  newProblemVehicle,
  type Problem,
  type ProblemVehicle,
  type Span,
} from '../../model/problem.ts';
import { Refusal } from '../../model/refusal.ts';
import { DEFAULT_RULES } from '../../model/rules.ts';
import { ROUNDINGS, type Rounding, type Travel } from '../../model/travel.ts';
import { KILOMETRE, LARGEST_AMOUNT, toQuantity, UNNAMED_UNIT } from '../../model/units.ts';
import { Columns } from './columns.ts';
import { quoted, refusalAt, splitSections } from './sections.ts';

export const MOST_NODES = 100_000;
const REMARKS = ['NAME', 'COMMENT', 'NODE_COORD_TYPE', 'DISPLAY_DATA_TYPE'];

/**
 * Reads PyVRP's dialect of VRPLIB. Places and order ids are node numbers from 0, depots first, and vehicle ids count from 1.
 * Without `VEHICLES` there is a vehicle for each customer.
 */
export function readVrplib(text: string, rounding: Rounding = 'nearest'): Problem {
  const file = new Columns(splitSections(text));
  const size = file.count('DIMENSION', MOST_NODES);
  if (size === undefined) throw new Refusal('The file has no DIMENSION. Is it a VRPLIB file?');
  for (const remark of REMARKS) file.text(remark);
  file.rows('DISPLAY_DATA_SECTION');
  const classic = file.text('TYPE') === 'VRPB';
  const depots = depotCount(file, size);
  const coordinates = file.table('NODE_COORD_SECTION', size, 2);
  const along = (axis: number): Float64Array => Float64Array.from(coordinates ?? [], ({ values }) => values[axis]);
  const points = coordinates ? { x: along(0), y: along(1) } : null;
  const travel = travelOf(file, size, points, rounding);

  const deliveries = file.each('DEMAND', size, 0, LARGEST_AMOUNT);
  const pickups = file.each('BACKHAUL', size, 0, LARGEST_AMOUNT);
  const services = file.each('SERVICE_TIME', size, 0);
  const windows = windowsOf(file, size);
  const orders = Array.from({ length: size - depots }, (_, index) => {
    const place = depots + index;
    const goods = { delivery: [toQuantity(deliveries[place])], pickup: [toQuantity(pickups[place])] };
    return newProblemOrder({ id: String(place), place, ...goods, service: services[place], windows: [windows[place]] });
  });
  const vehicles = vehiclesOf(file, orders.length, windows.slice(0, depots), classic ? 100 : 0);
  file.refuseUnread();
  const rules = { ...DEFAULT_RULES, pickupOnlyRoutes: !classic, secondVisits: false };
  return { units: [UNNAMED_UNIT], orders, vehicles, rules, travel: [travel], points };
}

function depotCount(file: Columns, size: number): number {
  const depots = file.rows('DEPOT_SECTION')?.flatMap(({ values }) => values.filter((node) => node !== -1)) ?? [1];
  if (depots.length > 0 && depots.length <= size && depots.every((node, index) => node === index + 1))
    return depots.length;
  throw refusalAt(
    file.lineOf('DEPOT_SECTION'),
    'The depots must be the first nodes: 1, 2, and so on. Renumber the nodes.',
  );
}

function travelOf(file: Columns, size: number, points: Problem['points'], rounding: Rounding): Travel {
  const expect = (name: string, known: string[]): string | undefined => {
    const given = file.text(name);
    if (given === undefined || known.includes(given)) return given;
    throw refusalAt(file.lineOf(name), `Loadline cannot read ${name} ${quoted(given)}. Use ${known.join(' or ')}.`);
  };
  const type = expect('EDGE_WEIGHT_TYPE', ['EUC_2D', 'EXACT_2D', 'EXPLICIT']);
  expect('EDGE_WEIGHT_FORMAT', ['FULL_MATRIX', 'FUNCTION']);
  const rows = file.rows('EDGE_WEIGHT_SECTION');
  if (!rows) {
    if (points && type !== 'EXPLICIT') return { kind: 'plane', ...points, rounding };
    throw new Refusal('The file gives no distances. Add a NODE_COORD_SECTION or an EDGE_WEIGHT_SECTION.');
  }
  const negative = rows.find(({ values }) => values.some((value) => value < 0));
  if (negative) throw refusalAt(negative.line, 'A distance cannot be negative.');
  const lengths = rows.flatMap(({ values }) => values);
  if (lengths.length !== size * size) {
    const cause = `EDGE_WEIGHT_SECTION has ${lengths.length} numbers, and a full matrix needs ${size * size}.`;
    throw refusalAt(file.lineOf('EDGE_WEIGHT_SECTION'), cause);
  }
  const metres = Float64Array.from(lengths, (length) => ROUNDINGS[rounding](length));
  return { kind: 'table', size, metres, seconds: metres };
}

function windowsOf(file: Columns, size: number): Span[] {
  const rows = file.table('TIME_WINDOW_SECTION', size, 2);
  if (!rows) return Array<Span>(size).fill(ANY_TIME);
  return rows.map(({ line, values: [from, until] }) => {
    if (from < 0 || until < from) throw refusalAt(line, 'A time window must start at 0 or later, and before it ends.');
    return { from, until };
  });
}

function vehiclesOf(file: Columns, customers: number, depotHours: Span[], freeSpace: number): ProblemVehicle[] {
  const count = file.count('VEHICLES', MOST_NODES) ?? customers;
  const depots = file.each('VEHICLES_DEPOT', count, 1);
  if (!depots.every((depot) => depotHours[depot - 1])) {
    throw refusalAt(file.lineOf('VEHICLES_DEPOT_SECTION'), `A vehicle's depot must be from 1 to ${depotHours.length}.`);
  }
  const capacities = file.each('CAPACITY', count, Infinity);
  const shifts = file.each('VEHICLES_MAX_DURATION', count, Infinity);
  const reaches = file.each('VEHICLES_MAX_DISTANCE', count, Infinity);
  const fixedCosts = file.each('VEHICLES_FIXED_COST', count, 0);
  const unitCosts = file.each('VEHICLES_UNIT_DISTANCE_COST', count, 1);
  const columns = [depots, capacities, shifts, reaches, fixedCosts, unitCosts];
  const vehicleAt = (index: number, id: string): ProblemVehicle =>
    newProblemVehicle({
      id,
      start: depots[index] - 1,
      capacity: [toQuantity(capacities[index])],
      freeSpace,
      hours: depotHours[depots[index] - 1],
      costs: { fixed: fixedCosts[index], perKm: unitCosts[index] * KILOMETRE, perHour: 0, overtime: null },
      limits: { shift: shifts[index], driving: Infinity, distance: reaches[index], stops: Infinity },
    });
  // Equal vehicles share their parts, as copying thousands of each to a solver's process takes a noticeable time.
  let model: ProblemVehicle | undefined;
  return depots.map((_, index) => {
    const id = String(index + 1);
    if (!model || columns.some((values) => values[index] !== values[index - 1])) model = vehicleAt(index, id);
    return { ...model, id, name: id };
  });
}
