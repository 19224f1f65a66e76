import { EARTH_RADIUS } from '../model/position.ts';
import type { Span } from '../model/problem.ts';
import { DETOUR_FACTOR, onUnitSphere, type Rounding, type Travel } from '../model/travel.ts';
import type { Instance } from './instance.ts';
import { copyFloats, copyInts, newKernel, type Kernel, type Pointer } from './kernel.ts';
import type { LegTable } from './leg-table.ts';
import type { VehicleKind } from './vehicle-kind.ts';

/** `ROUNDINGS`, in the form that `planeLegs` takes. */
const STEPS_AND_NUDGE: Record<Rounding, [number, number]> = { none: [0, 0], nearest: [1, 0.5], truncate1: [10, 1e-9] };

/** A kernel that knows the instance, and holds an empty solution. */
export function loadKernel(instance: Instance, seed: number): Kernel {
  const { problem, nodes, kinds, scale, usePrice } = instance;
  const tables: LegTable[] = [];
  const pointers: Pointer[] = [];
  const kernel = newKernel((table, from, to) => tables[table].between(from, to));
  describeNodes(kernel, instance);
  for (const kind of kinds) {
    const [metres, seconds] = [kind.metres, kind.seconds ?? kind.metres].map((table) => {
      const number = tables.includes(table) ? tables.indexOf(table) : tables.push(table) - 1;
      const travel = problem.travel[kind.vehicles[0].travel];
      return (pointers[number] ??= describeLegs(kernel, table, number, travel, instance.geography.originals));
    });
    kernel.addKind(kind.vehicles.length, kind.start, kind.end, metres, seconds, kind.pace);
    describeKind(kernel, kind, instance);
  }
  const worths = nodes.jobs.map(({ order }) => order.worth);
  kernel.start(seed, scale, copyFloats(kernel, worths), Math.sign(usePrice));
  kernel.setUsePrice(usePrice);
  return kernel;
}

function copySpans(kernel: Kernel, spans: Span[]): Pointer {
  const bounds = spans.flatMap(({ from, until }) => [from, until]);
  return copyFloats(kernel, bounds);
}

function describeNodes(kernel: Kernel, { nodes, neighbours, remoteness }: Instance): void {
  const floats = (values: ArrayLike<number>): Pointer => copyFloats(kernel, values);
  const ints = (values: ArrayLike<number>): Pointer => copyInts(kernel, values);
  const setups = floats(nodes.jobs.map(({ order }) => order.setup));
  const windows = ints(nodes.jobs.map(({ order }) => copySpans(kernel, order.windows)));
  kernel.setNodes(nodes.jobCount, ints(nodes.place), ints(nodes.goods), ints(nodes.divisible));
  kernel.setLoads(nodes.units, floats(nodes.delivery), floats(nodes.pickup), floats(nodes.unitWeight));
  kernel.setTimes(floats(nodes.service), floats(nodes.opens), floats(nodes.closes), setups, windows);
  kernel.setNeighbours(neighbours.width, ints(neighbours.nearest), floats(remoteness));
}

function describeLegs(kernel: Kernel, table: LegTable, number: number, travel: Travel, places: Int32Array): Pointer {
  const { size, leaving, arriving } = table;
  const points = (pointOf: (place: number) => number[]): Pointer =>
    copyFloats(kernel, [...[...places].flatMap(pointOf), 0, 0, 0]);
  if (table.tabulated) {
    const rows = copyFloats(kernel, leaving);
    return kernel.tabulatedLegs(size, rows, arriving === leaving ? rows : copyFloats(kernel, arriving));
  }
  if (travel.kind === 'plane') {
    const flat = points((place) => [travel.x[place], travel.y[place], 0]);
    return kernel.planeLegs(size, flat, ...STEPS_AND_NUDGE[travel.rounding]);
  }
  if (travel.kind !== 'estimated') return kernel.hostLegs(size, number);
  const round = points((place) => onUnitSphere(travel.positions[place]));
  return kernel.sphereLegs(size, round, 2 * EARTH_RADIUS * DETOUR_FACTOR);
}

function describeKind(kernel: Kernel, kind: VehicleKind, { nodes, problem }: Instance): void {
  const [{ breaks, drivingBreak, endsEmpty }] = kind.vehicles;
  const onBoard = kind.onBoard ? nodes.jobs.map(({ order }) => Number(kind.onBoard?.has(order.id))) : [];
  const [capacity, mixedLimit] = [copyFloats(kernel, kind.capacity), copyFloats(kernel, kind.mixedLimit)];
  kernel.setHold(capacity, mixedLimit, copyInts(kernel, kind.allows), copyInts(kernel, onBoard));
  kernel.setCosts(kind.fixedCost, kind.perMetre, kind.perSecond, kind.perDrivingSecond);
  kernel.setExtras(kind.overtimeAfter, kind.overtimeExtra, kind.latePerSecond);
  kernel.setLimits(kind.mostSeconds, kind.mostDriving, kind.mostMetres, kind.mostStops, kind.mostReloads);
  kernel.setHours(kind.leaving.from, kind.leaving.until, kind.backBy);
  kernel.setPauses(kind.reloadSeconds, drivingBreak?.after ?? Infinity, drivingBreak?.length ?? 0);
  for (const { length, windows, always } of breaks) kernel.addBreak(length, copySpans(kernel, windows), always);
  kernel.setLoadChecks(kind.deliveriesFirst, kind.tracksLoad, kind.tripBound, kind.needsDelivery, endsEmpty);
  kernel.setTimeChecks(kind.timed, kind.windowed, kind.scheduled, problem.rules.lateCostPerMinute !== null);
}
