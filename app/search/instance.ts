import type { Plan } from '../model/plan.ts';
import type { Problem, ProblemVehicle } from '../model/problem.ts';
import { Geography } from './geography.ts';
import { jobsOf } from './jobs.ts';
import { neighboursOf, type Neighbours } from './neighbours.ts';
import { Nodes } from './nodes.ts';
import { VehicleKind } from './vehicle-kind.ts';

const SCALE_NEIGHBOUR = 5;

/** A problem in the form that the search works on. It needs at least one vehicle. */
export interface Instance {
  problem: Problem;
  geography: Geography;
  nodes: Nodes;
  kinds: VehicleKind[];
  /** By route number: the kinds' vehicles, one kind after another. */
  vehicles: { vehicle: ProblemVehicle; kind: VehicleKind }[];
  neighbours: Neighbours;
  /** By job: the way from the nearest depot. */
  remoteness: Float64Array;
  /** What it costs to drive to a near stop. Temperatures and penalties are multiples of it. */
  scale: number;
  /** Added to the cost of each vehicle in use. Large where the goal is the fewest, and negative to use them all. */
  usePrice: number;
}

export function compile(problem: Problem, start: Plan): Instance {
  const geography = new Geography(problem);
  const jobs = jobsOf(problem, start).sort(
    (a, b) => geography.placeOf(a.order.place) - geography.placeOf(b.order.place),
  );
  const nodes = new Nodes(jobs, problem, geography);
  const kinds = kindsOf(problem, start, nodes, geography);
  const neighbours = neighboursOf(nodes, kinds[0].metres, problem.points);
  const remoteness = Float64Array.from(jobs, (_, job) =>
    kinds.reduce((least, kind) => Math.min(least, kind.metres.between(kind.start, nodes.place[job])), Infinity),
  );
  const scale = scaleOf(nodes, kinds, neighbours);
  const vehicles = kinds.flatMap((kind) => kind.vehicles.map((vehicle) => ({ vehicle, kind })));
  const usePrice = usePriceOf(problem, nodes, kinds, scale);
  return { problem, geography, nodes, kinds, vehicles, neighbours, remoteness, scale, usePrice };
}

function kindsOf(problem: Problem, start: Plan, nodes: Nodes, geography: Geography): VehicleKind[] {
  const routes = new Map(start.routes.map((route) => [route.vehicleId, route]));
  const holders = new Set(nodes.jobs.map(({ heldBy }) => heldBy));
  const groups = new Map<string, ProblemVehicle[]>();
  for (const vehicle of problem.vehicles) {
    const route = routes.get(vehicle.id);
    const unique = holders.has(vehicle.id) || route?.locked || route?.driven;
    const key = JSON.stringify({ ...vehicle, name: null, id: unique ? vehicle.id : null });
    const group = groups.get(key);
    if (group) group.push(vehicle);
    else groups.set(key, [vehicle]);
  }
  return [...groups.values()].map(
    (alike) => new VehicleKind(alike, problem, nodes, geography, routes.get(alike[0].id)),
  );
}

function scaleOf(nodes: Nodes, kinds: VehicleKind[], { width, nearest }: Neighbours): number {
  const meanOf = (cost: (kind: VehicleKind, job: number) => number): number => {
    const costs = nodes.jobs.map((_, job) => cost(kinds[job % kinds.length], job)).filter(Number.isFinite);
    return costs.reduce((sum, each) => sum + each, 0) / costs.length;
  };
  const rank = Math.min(SCALE_NEIGHBOUR, width - 1);
  const near = meanOf((kind, job) => kind.legCost(nodes.place[job], nodes.place[nearest[job * width + rank]]));
  // Where many orders share an address, even the fifth neighbour is no way off.
  const spread = meanOf((kind, job) => kind.legCost(kind.start, nodes.place[job]));
  return Math.max(near, spread / nodes.jobCount) || 1;
}

/** Large enough to outweigh any difference in cost between two plans. */
function usePriceOf({ rules }: Problem, nodes: Nodes, kinds: VehicleKind[], scale: number): number {
  if (!rules.useAllVehicles && rules.goal !== 'vehicles') return 0;
  const day = 24 * 3600;
  const perSecond = (kind: VehicleKind): number =>
    kind.perSecond + kind.perDrivingSecond + Math.abs(kind.overtimeExtra) + kind.latePerSecond * nodes.jobCount;
  const dearest = kinds.reduce((most, kind) => Math.max(most, kind.fixedCost + day * perSecond(kind)), 0);
  const price = 10 * (dearest + 1000 * scale * nodes.jobCount);
  return rules.useAllVehicles ? -price : price;
}
