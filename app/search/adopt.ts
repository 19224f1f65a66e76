import type { Route as PlanRoute } from '../model/plan.ts';
import { isHeld } from './jobs.ts';
import type { PlanLink } from './plan-link.ts';
import type { Random } from './random.ts';
import type { Solution } from './solution.ts';

const REORDERINGS = 50;

interface Entry {
  node: number;
  held: boolean;
  driven: boolean;
}

/**
 * Loads the plan on screen into an empty solution: all of it that keeps the rules, or only what is locked.
 * Returns the names of the vehicles whose locked visits break a rule. Those get no other work.
 */
export function adopt(solution: Solution, link: PlanLink, onlyLocks: boolean, random: Random): string[] {
  const { kernel, instance } = solution;
  const { nodes } = instance;
  const stuck: string[] = [];
  const seen = new Set<number>();
  instance.vehicles.forEach(({ vehicle }, route) => {
    const given = link.routeOf(vehicle.id);
    if (!given) return;
    const entries = entriesOf(solution, link, given, seen);
    const fixed = entries.filter(({ node, held }) => held || node === nodes.depot);
    kernel.setDriven(route, entries.filter(({ driven }) => driven).length);
    // Locked visits may need the others, as a pickup does where it may not have a route to itself.
    const choices = onlyLocks ? [fixed, entries] : [entries];
    if (!given.locked && choices.some((choice) => load(solution, route, choice, random))) return;
    assign(solution, route, fixed);
    solution.lock(route);
    if (!given.locked) stuck.push(vehicle.name);
  });
  dropLoneHalves(solution);
  nodes.jobs.forEach(({ heldBy }, job) => heldBy !== null && kernel.insistOn(job));
  kernel.resume();
  return stuck;
}

function entriesOf({ instance: { nodes } }: Solution, link: PlanLink, given: PlanRoute, seen: Set<number>): Entry[] {
  return given.visits.flatMap((visit, index): Entry | [] => {
    const node = link.nodeOf(visit);
    if (node === undefined) return [];
    const driven = index < (given.driven?.visits ?? 0);
    if (visit.kind === 'reload') return { node, held: driven, driven };
    const held = isHeld(given, visit, index);
    const { heldBy } = nodes.jobs[nodes.jobOf(node)];
    if (!held && (seen.has(nodes.slotOf(node)) || (heldBy ?? given.vehicleId) !== given.vehicleId)) return [];
    seen.add(nodes.slotOf(node));
    return { node, held, driven };
  });
}

function assign(solution: Solution, route: number, entries: Entry[]): boolean {
  const onlyReloads = entries.every(({ node, held }) => node === solution.instance.nodes.depot && !held);
  return solution.assign(route, onlyReloads ? [] : entries.map(({ node }) => node));
}

/** Sheds the visits that are free to go, the most helpful first, until the route keeps the rules. */
function load(solution: Solution, route: number, entries: Entry[], random: Random): boolean {
  const { kernel, instance } = solution;
  const strain = (tried: Entry[]): number => {
    if (assign(solution, route, tried)) return 0;
    const misfits = tried.filter(({ node }) => !instance.vehicles[route].kind.allows[node]).length;
    return 1 + 1e12 * misfits + kernel.overloadOf(route) + Math.min(kernel.overrunOf(route) / 600, 1e6);
  };
  let left = entries;
  while (!assign(solution, route, left)) {
    const choices = left.flatMap(({ held }, at) => (held ? [] : [left.toSpliced(at, 1)]));
    if (choices.length === 0) return reorder(solution, route, left, random);
    const strains = choices.map(strain);
    left = choices[strains.lastIndexOf(Math.min(...strains))];
  }
  return true;
}

/** Locked visits may keep the rules in another order. */
function reorder(solution: Solution, route: number, entries: Entry[], random: Random): boolean {
  const driven = entries.filter((entry) => entry.driven);
  for (let attempt = 0; attempt < REORDERINGS && assign(solution, route, driven); attempt++) {
    const shuffled = entries.slice(driven.length).map(({ node }) => ({ node, key: random.unit() }));
    if (shuffled.sort((a, b) => a.key - b.key).every(({ node }) => solution.kernel.placeOn(route, node))) return true;
  }
  return false;
}

/** A job is placed whole or not at all. Where a route then breaks a rule, it sheds more from its end. */
function dropLoneHalves(solution: Solution): void {
  const { nodes } = solution.instance;
  const isFree = (node: number): boolean => node !== nodes.depot && nodes.jobs[nodes.jobOf(node)].heldBy === null;
  for (let changed = true; changed;) {
    changed = false;
    const routes = solution.routes();
    const placed = new Set([...routes.values()].flat());
    const isLone = (node: number): boolean => nodes.isLoneHalf(node, placed);
    for (const [route, visits] of routes) {
      if (!visits.some(isLone)) continue;
      changed = true;
      const left = visits.filter((node) => !isLone(node));
      while (!solution.assign(route, left) && left.some(isFree)) left.splice(left.findLastIndex(isFree), 1);
      if (!solution.assign(route, left)) solution.lock(route);
    }
  }
}
