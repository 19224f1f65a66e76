import { IntSet } from './int-set.ts';
import { UNPLACED, type Solution } from './solution.ts';

/** The jobs that the kept solution leaves out, and what each job counts for. */
export class Backlog {
  /** Those worth trying again. */
  readonly waiting: IntSet;
  /** `Infinity` for a job that must stay in the plan. */
  readonly worth: Float64Array;
  /** Grows while a job is left out, so that the hard ones get their turn and easier ones wait instead. */
  readonly urgency: Float64Array;
  /** Jobs that fit no vehicle even alone. */
  readonly hopeless: Uint8Array;
  /** The worth of those waiting. */
  lost = 0;
  private readonly solution: Solution;

  constructor(solution: Solution) {
    const { jobs } = solution.nodes;
    this.solution = solution;
    this.waiting = new IntSet(jobs.length);
    this.worth = Float64Array.from(jobs, ({ order }) => order.worth);
    this.urgency = new Float64Array(jobs.length);
    this.hopeless = Uint8Array.from(jobs, (_, job) => Number(!mightFit(solution, job)));
  }

  /** Brings the list in line with the solution. */
  gather(): void {
    this.waiting.clear();
    this.hopeless.forEach((hopeless, job) => {
      if (!hopeless && this.solution.routeOf[job] === UNPLACED) this.waiting.add(job);
    });
    this.sum();
  }

  sum(): void {
    this.lost = 0;
    for (let index = 0; index < this.waiting.size; index++) this.lost += this.worth[this.waiting.members[index]];
  }
}

function mightFit({ nodes, fleets }: Solution, job: number): boolean {
  const fitsAlone = (node: number): boolean =>
    fleets.some(({ kind, trial }) => {
      trial.assign([node], 1);
      // Not its price: rules such as no pickup-only routes can be met by adding other visits.
      return kind.allows[node] && kind.mostStops > 0 && !trial.broken && trial.cost < Infinity;
    });
  if (fitsAlone(job)) return true;
  return nodes.divisible[job] === 1 && fitsAlone(nodes.deliveryOf(job)) && fitsAlone(nodes.pickupOf(job));
}
