import type { Route } from '../model/plan.ts';
import type { Problem, ProblemVehicle, Span } from '../model/problem.ts';
import { HOUR, KILOMETRE, MINUTE } from '../model/units.ts';
import type { Geography } from './geography.ts';
import type { LegTable } from './leg-table.ts';
import { COLLECTS, DELIVERS, type Nodes } from './nodes.ts';

/** Vehicles that are interchangeable, with their rules as numbers. The flags keep rules that are not in use out of the loops. */
export class VehicleKind {
  readonly vehicles: ProblemVehicle[];
  readonly start: number;
  readonly end: number;
  readonly metres: LegTable;
  readonly seconds: LegTable | null;
  /** Multiplies `seconds`, or `metres` where there is no table of times. */
  pace = 0;
  readonly capacity: Float64Array;
  readonly mixedLimit: Float64Array;
  /** By node. */
  readonly allows: Uint8Array;
  readonly leaving: Span;
  /** Set once the vehicle is on the road: the orders that its present trip can deliver. */
  readonly onBoard: Set<string> | null;

  fixedCost = 0;
  perMetre = 0;
  perSecond = 0;
  perDrivingSecond = 0;
  overtimeAfter = Infinity;
  overtimeExtra = 0;
  latePerSecond = 0;
  mostSeconds = Infinity;
  mostDriving = Infinity;
  mostMetres = Infinity;
  mostStops = Infinity;
  mostReloads = 0;
  reloadSeconds = 0;
  backBy = Infinity;

  /** The order of visits is enough to keep deliveries first, and totals are enough to check the load. */
  deliveriesFirst = false;
  /** The load must be followed leg by leg. */
  tracksLoad = false;
  timed = false;
  /** Times depend on waiting, not only on sums. */
  windowed = false;
  /** Times need a timetable: breaks, several windows, set-up times or priced lateness. */
  scheduled = false;
  /** What a trip may hold depends on which trip it is. */
  tripBound = false;
  needsDelivery = false;

  /** `route` is the one that the vehicle has already, if it is locked in any way. */
  constructor(vehicles: ProblemVehicle[], problem: Problem, nodes: Nodes, geography: Geography, route?: Route) {
    const [vehicle] = (this.vehicles = vehicles);
    const network = geography.network(vehicle.travel);
    const driven = route?.driven;
    this.start = geography.placeOf(vehicle.start);
    this.end = geography.placeOf(vehicle.end);
    this.metres = network.metres;
    this.seconds = network.seconds;
    this.pace = network.secondsPerMetre / vehicle.speedFactor;
    this.capacity = Float64Array.from(vehicle.capacity);
    this.mixedLimit = this.capacity.map((most) =>
      vehicle.freeSpace === 100 ? 0 : Math.floor((most * (100 - vehicle.freeSpace)) / 100),
    );
    this.allows = allowedNodes(vehicle, nodes);
    this.leaving = driven ? { from: driven.leftAt, until: driven.leftAt } : vehicle.hours;
    this.onBoard = driven ? new Set(driven.onBoard) : null;
    this.readFigures(vehicle, problem);
    this.chooseChecks(vehicle, problem, nodes);
  }

  /** What a leg adds to a route that has no waiting. */
  legCost(from: number, to: number): number {
    const metres = this.metres.between(from, to);
    const seconds = (this.seconds?.between(from, to) ?? metres) * this.pace;
    return metres * this.perMetre + seconds * (this.perSecond + this.perDrivingSecond);
  }

  private readFigures({ costs, perDrivingHour, limits, reloads, hours }: ProblemVehicle, { rules }: Problem): void {
    this.fixedCost = costs.fixed;
    this.perMetre = costs.perKm / KILOMETRE;
    this.perSecond = costs.perHour / HOUR;
    this.perDrivingSecond = perDrivingHour / HOUR;
    this.overtimeAfter = costs.overtime?.after ?? Infinity;
    this.overtimeExtra = ((costs.overtime?.perHour ?? costs.perHour) - costs.perHour) / HOUR;
    this.latePerSecond = (rules.lateCostPerMinute ?? 0) / MINUTE;
    this.mostSeconds = limits.shift;
    this.mostDriving = limits.driving;
    this.mostMetres = limits.distance;
    this.mostStops = limits.stops;
    this.mostReloads = (reloads?.mostTrips ?? 1) - 1;
    this.reloadSeconds = reloads?.length ?? 0;
    this.backBy = hours.until;
  }

  private chooseChecks(vehicle: ProblemVehicle, { orders, rules }: Problem, nodes: Nodes): void {
    const goods = nodes.goods.subarray(0, nodes.jobCount);
    const mixes = goods.some((kinds) => kinds & DELIVERS) && goods.some((kinds) => kinds & COLLECTS);
    this.deliveriesFirst = mixes && vehicle.freeSpace === 100 && this.mostReloads === 0 && !goods.includes(0);
    this.tracksLoad = this.mostReloads > 0 || (mixes && !this.deliveriesFirst);
    this.tripBound = this.onBoard !== null || (vehicle.endsEmpty && this.mostReloads > 0);
    this.needsDelivery = !rules.pickupOnlyRoutes;

    const closes = orders.some(({ windows }) => windows[0].until < Infinity);
    this.scheduled =
      vehicle.breaks.length > 0 ||
      vehicle.drivingBreak !== null ||
      (closes && rules.lateCostPerMinute !== null) ||
      orders.some(({ windows, setup }) => windows.length > 1 || setup > 0);
    const waits = orders.some(({ windows }) => windows[0].from > this.leaving.from);
    this.windowed = this.scheduled || closes || waits || this.backBy < Infinity;
    const limited = Math.min(this.mostSeconds, this.mostDriving, this.mostMetres) < Infinity;
    const paid = this.perSecond + this.perDrivingSecond > 0 || this.overtimeExtra !== 0;
    this.timed = this.windowed || limited || paid || rules.goal === 'even-hours';
  }
}

function allowedNodes(vehicle: ProblemVehicle, nodes: Nodes): Uint8Array {
  const allows = new Uint8Array(nodes.depot + 1);
  const neverUnloads = vehicle.endsEmpty && (vehicle.reloads?.mostTrips ?? 1) === 1;
  nodes.jobs.forEach(({ order, heldBy, forbidden }, job) => {
    if (forbidden || (heldBy ?? vehicle.id) !== vehicle.id || (order.depotId ?? vehicle.depotId) !== vehicle.depotId)
      return;
    if (!order.skills.every((skill) => vehicle.skills.includes(skill))) return;
    for (const node of [job, nodes.pickupOf(job), nodes.deliveryOf(job)]) {
      allows[node] = Number(!(neverUnloads && nodes.goods[node] & COLLECTS));
    }
  });
  allows[nodes.depot] = 1;
  return allows;
}
