import type { Route } from './route.ts';
import type { Fleet, Solution } from './solution.ts';

const NEIGHBOURS = 30;

interface Chain {
  fleet: Fleet;
  jobs: number[];
  bulk: number;
}

/**
 * A first plan by savings (Clarke and Wright, 1964), among near neighbours only. Each job starts alone on the roomiest vehicle
 * of its nearest depot. Jobs whose chain gets no vehicle stay unplaced.
 */
export function placeBySavings(solution: Solution, jobs: number[]): void {
  const chainOf = new Map<number, Chain>();
  const fleets = solution.fleets.filter((fleet) => solution.spareOf(fleet));
  for (const job of jobs) {
    const fleet = homeFleet(solution, fleets, job);
    if (fleet) chainOf.set(job, { fleet, jobs: [job], bulk: solution.nodes.bulkOf(job) });
  }
  for (const { from, to } of rankedPairs(solution, chainOf)) {
    const [first, second] = [chainOf.get(from) as Chain, chainOf.get(to) as Chain];
    const joined = first !== second && join(first, from, second, to);
    if (!joined) continue;
    for (const job of second.jobs) chainOf.set(job, first);
    first.jobs = joined;
    first.bulk += second.bulk;
  }
  for (const chain of [...new Set(chainOf.values())].sort((a, b) => b.bulk - a.bulk))
    giveVehicle(solution, fleets, chain);
  solution.keep();
}

function fits(trial: Route, jobs: number[]): boolean {
  trial.driven = 0;
  trial.assign(jobs, jobs.length);
  // Pickups on their own are let through, as deliveries may yet be joined on in front.
  const awaitsDelivery = trial.purePickups === trial.size && jobs.every((job) => trial.kind.allows[job]);
  return trial.price < Infinity || (awaitsDelivery && !trial.broken && trial.cost < Infinity);
}

function homeFleet({ nodes }: Solution, fleets: Fleet[], job: number): Fleet | undefined {
  const way = ({ kind }: Fleet): number => kind.metres.between(kind.start, nodes.place[job]);
  return fleets
    .toSorted((a, b) => way(a) - way(b) || b.kind.capacity[0] - a.kind.capacity[0] || 0)
    .find(({ trial }) => fits(trial, [job]));
}

function rankedPairs({ nodes, instance }: Solution, chainOf: Map<number, Chain>): { from: number; to: number }[] {
  const { width, nearest } = instance.neighbours;
  const pairs: { from: number; to: number; late: boolean; saving: number }[] = [];
  for (const [from, { fleet }] of chainOf) {
    const { kind } = fleet;
    for (const to of nearest.subarray(from * width + 1, from * width + Math.min(width, NEIGHBOURS))) {
      if (chainOf.get(to)?.fleet !== fleet) continue;
      const [here, there] = [nodes.place[from], nodes.place[to]];
      const saving = kind.legCost(here, kind.end) + kind.legCost(kind.start, there) - kind.legCost(here, there);
      // Joining a delivery to a pickup closes that end of both, so it comes last.
      const late = kind.deliveriesFirst && nodes.goods[from] !== nodes.goods[to];
      if (saving + kind.fixedCost > 0) pairs.push({ from, to, late, saving });
    }
  }
  return pairs.sort((a, b) => Number(a.late) - Number(b.late) || b.saving - a.saving);
}

/** The chains' jobs with `to` right after `from`, if both are at an end and the result keeps the rules. */
function join(first: Chain, from: number, second: Chain, to: number): number[] | null {
  const isEnd = ({ jobs }: Chain, job: number): boolean => jobs[0] === job || jobs[jobs.length - 1] === job;
  if (!isEnd(first, from) || !isEnd(second, to)) return null;
  const head = first.jobs[first.jobs.length - 1] === from ? first.jobs : first.jobs.toReversed();
  const jobs = head.concat(second.jobs[0] === to ? second.jobs : second.jobs.toReversed());
  return fits(first.fleet.trial, jobs) ? jobs : null;
}

function giveVehicle(solution: Solution, fleets: Fleet[], { jobs }: Chain): void {
  let cheapest: Fleet | null = null;
  for (const fleet of fleets) {
    if (!solution.spareOf(fleet) || !fits(fleet.trial, jobs)) continue;
    if (fleet.trial.price < (cheapest?.trial.price ?? Infinity)) cheapest = fleet;
  }
  if (cheapest) solution.assign(solution.spareOf(cheapest) as Route, jobs, jobs.length);
}
