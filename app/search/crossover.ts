import type { Instance } from './instance.ts';
import type { Random } from './random.ts';
import type { Routes } from './solution.ts';

/**
 * `base`, with a patch of neighbouring routes from `donor` in place of those that they overlap most, after Nagata and
 * Kobayashi (2010). Some jobs end up on no route, and a route may break a rule.
 */
export function cross(instance: Instance, base: Routes, donor: Routes, random: Random): Routes {
  const { nodes, vehicles } = instance;
  const isJob = (node: number): boolean => node !== nodes.depot;
  const patch = patchOf(instance, donor, random);
  const taken = new Set(patch.flatMap(([, visits]) => visits.filter(isJob).map((node) => nodes.jobOf(node))));
  const stays = (node: number): boolean => !isJob(node) || !taken.has(nodes.jobOf(node));
  const shareLeft = (route: number): number => {
    const visits = base.get(route)?.filter(isJob) ?? [];
    // A spare vehicle is taken sooner than one that would lose most of a route.
    return visits.length > 0 ? visits.filter(stays).length / visits.length : 0.7;
  };

  const child: Routes = new Map([...base].map(([route, visits]) => [route, visits.filter(stays)]));
  const free = [...vehicles.keys()].map((route) => ({ route, left: shareLeft(route) })).sort((a, b) => a.left - b.left);
  for (const [route, visits] of patch) {
    const alike = free.findIndex((other) => vehicles[other.route].kind === vehicles[route].kind);
    child.set(free.splice(alike, 1)[0].route, visits);
  }
  for (const { route, left } of free) if (left < 0.5 && !vehicles[route].kind.onBoard) child.delete(route);

  const placed = new Set([...child.values()].flat());
  for (const [route, visits] of child) {
    const whole = visits.filter((node) => !nodes.isLoneHalf(node, placed));
    child.set(route, whole.some(isJob) ? whole : []);
  }
  return child;
}

/** Up to half of the routes, nearest first to a job chosen at random. */
function patchOf({ nodes, kinds }: Instance, routes: Routes, random: Random): [number, number[]][] {
  const centre = nodes.place[random.below(nodes.jobCount)];
  const distance = (visits: number[]): number => {
    const jobs = visits.filter((node) => node !== nodes.depot);
    return jobs.reduce((sum, node) => sum + kinds[0].metres.between(centre, nodes.place[node]), 0) / jobs.length;
  };
  const ranked = [...routes].map((entry) => ({ entry, key: distance(entry[1]) })).sort((a, b) => a.key - b.key || 0);
  return ranked.slice(0, 1 + random.below(Math.ceil(routes.size / 2))).map(({ entry }) => entry);
}
