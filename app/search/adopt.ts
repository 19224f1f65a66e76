import type { Route as PlanRoute } from '../model/plan.ts';
import { Insertion } from './insertion.ts';
import { isHeld } from './jobs.ts';
import type { PlanLink } from './plan-link.ts';
import type { Random } from './random.ts';
import type { Route } from './route.ts';
import { UNPLACED, type Solution } from './solution.ts';

const REORDERINGS = 50;

interface Entry {
  node: number;
  held: boolean;
}

/**
 * Loads the plan on screen into an empty solution: all of it that keeps the rules, or only what is locked.
 * Returns the names of the vehicles whose locked visits break a rule. Those get no other work.
 */
export function adopt(solution: Solution, link: PlanLink, onlyLocks: boolean, random: Random): string[] {
  const stuck: string[] = [];
  const seen = new Set<number>();
  for (const fleet of solution.fleets) {
    fleet.kind.vehicles.forEach((vehicle, seat) => {
      const given = link.routeOf(vehicle.id);
      if (!given) return;
      const route = solution.routeAt(fleet, seat);
      const entries = entriesOf(solution, link, given, route, seen).filter(
        ({ node, held }) => held || !onlyLocks || node === solution.nodes.depot,
      );
      if (!given.locked && load(solution, route, entries, random)) return;
      const kept = entries.filter(({ node, held }) => held || node === solution.nodes.depot);
      assign(solution, route, kept);
      solution.setClosed(route, true);
      if (!given.locked) stuck.push(vehicle.name);
    });
  }
  dropLoneHalves(solution);
  solution.keep();
  solution.recount();
  return stuck;
}

function entriesOf({ nodes }: Solution, link: PlanLink, given: PlanRoute, route: Route, seen: Set<number>): Entry[] {
  return given.visits.flatMap((visit, index): Entry | [] => {
    const node = link.nodeOf(visit);
    if (node === undefined) return [];
    const driven = index < (given.driven?.visits ?? 0);
    if (driven) route.driven++;
    if (visit.kind === 'reload') return { node, held: driven };
    const held = isHeld(given, visit, index);
    const { heldBy } = nodes.jobs[nodes.jobOf(node)];
    if (!held && (seen.has(nodes.slotOf(node)) || (heldBy ?? given.vehicleId) !== given.vehicleId)) return [];
    seen.add(nodes.slotOf(node));
    return { node, held };
  });
}

function assign(solution: Solution, route: Route, entries: Entry[]): boolean {
  const onlyReloads = entries.every(({ node, held }) => node === solution.nodes.depot && !held);
  const visits = onlyReloads ? [] : entries.map(({ node }) => node);
  solution.assign(route, visits, visits.length);
  return route.price < Infinity;
}

/** Sheds the visits that are free to go, the most helpful first, until the route keeps the rules. */
function load(solution: Solution, route: Route, entries: Entry[], random: Random): boolean {
  const strain = (tried: Entry[]): number => {
    if (assign(solution, route, tried)) return 0;
    const misfits = tried.filter(({ node }) => !route.kind.allows[node]).length;
    return 1 + 1e12 * misfits + route.overload + Math.min(route.overrun / 600, 1e6);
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
function reorder(solution: Solution, route: Route, entries: Entry[], random: Random): boolean {
  const insertion = new Insertion(solution, random);
  for (let attempt = 0; attempt < REORDERINGS && assign(solution, route, entries.slice(0, route.driven)); attempt++) {
    const shuffled = entries.slice(route.driven).map(({ node }) => ({ node, key: random.unit() }));
    const placedAll = shuffled
      .sort((a, b) => a.key - b.key)
      .every(({ node }) => insertion.findOn(route, node) && (insertion.apply(node), true));
    if (placedAll) return true;
  }
  return false;
}

/** A job is placed whole or not at all. */
function dropLoneHalves(solution: Solution): void {
  const { nodes, routeOf, routes } = solution;
  const halfIn = (slot: number): Route | null => {
    const route = routeOf[slot] === UNPLACED ? null : routes[routeOf[slot]];
    return route && route.visits[route.indexOf(slot)] >= nodes.jobCount ? route : null;
  };
  for (let job = 0, changed = false; job < nodes.jobCount || changed; job++) {
    if (job === nodes.jobCount) [job, changed] = [0, false];
    const [delivering, collecting] = [halfIn(job), halfIn(nodes.pickupOf(job))];
    const route = delivering ?? collecting;
    if (!route || (delivering && collecting)) continue;
    solution.remove(route, route.indexOf(delivering ? job : nodes.pickupOf(job)), 1);
    for (let at = route.size; at > route.driven && !(route.price < Infinity); at--) {
      if (route.visits[at] !== nodes.depot && nodes.jobs[nodes.jobOf(route.visits[at])].heldBy !== null) continue;
      solution.remove(route, at, 1);
      changed = true;
    }
    if (!(route.price < Infinity)) solution.setClosed(route, true);
  }
}
