import type { Solution } from './solution.ts';

/** A route's visits, by its vehicle: the `seat`-th of fleet number `fleet`. Plain data, as it goes between workers. */
export interface RouteCopy {
  fleet: number;
  seat: number;
  visits: number[];
}

export function copyOf(solution: Solution, index: number): RouteCopy {
  const route = solution.routes[index];
  return {
    fleet: solution.fleets.indexOf(solution.fleetOf(route)),
    seat: solution.seatOf(route),
    visits: route.toArray(),
  };
}

/** Gives these vehicles these visits, and leaves the others as they are. */
export function overwrite(solution: Solution, copies: readonly RouteCopy[]): void {
  for (const { fleet, seat, visits } of copies) {
    solution.assign(solution.routeAt(solution.fleets[fleet], seat), visits, visits.length);
  }
  solution.keep();
  solution.recount();
}

export function restore(solution: Solution, copies: readonly RouteCopy[]): void {
  for (const route of solution.routes) if (route.size > 0) solution.assign(route, [], 0);
  overwrite(solution, copies);
}

/** How good a solution is that keeps every rule. */
export interface Standing {
  lost: number;
  price: number;
}

export interface Snapshot extends Standing {
  routes: RouteCopy[];
}

export function beats(a: Standing, b: Standing): boolean {
  return a.lost < b.lost || (a.lost === b.lost && a.price < b.price - 1e-11 * Math.abs(a.price));
}

/** The best solution seen. Takes a new one in time proportional to the routes that have changed since the last. */
export class Record implements Standing {
  lost = Infinity;
  price = Infinity;
  private readonly routes: RouteCopy[] = [];
  private readonly solution: Solution;

  constructor(solution: Solution) {
    this.solution = solution;
  }

  take(lost: number, price: number): void {
    const { changed } = this.solution;
    for (let at = 0; at < changed.size; at++)
      this.routes[changed.members[at]] = copyOf(this.solution, changed.members[at]);
    changed.clear();
    this.lost = lost;
    this.price = price;
  }

  forget(): void {
    this.lost = this.price = Infinity;
  }

  snapshot(): Snapshot {
    return { lost: this.lost, price: this.price, routes: this.routes.filter(({ visits }) => visits.length > 0) };
  }
}
