import type { Metres } from '../../model/units.ts';
import type { Instance } from './instance.ts';
import { sumBy } from './lists.ts';
import type { Pace } from './pace.ts';
import { replaceTour } from './placing.ts';
import { totalExcess, totalLength, type Tour } from './tour.ts';

/** Less relief than this, in vehicle loads, is rounding. */
const LEAST_RELIEF = 1e-10;

/** What moves are for: to lower the total excess, or to shorten the tours while it stays at or below a number. */
export type Aim = 'relieve' | number;
export const KEEP_WEAK = Infinity;
export const KEEP_STRONG = 0;

/** Makes one kind of move until it finds no more. */
export type Routine = (draft: Draft) => Promise<void>;

/** A plan under improvement. */
export class Draft {
  readonly instance: Instance;
  readonly pace: Pace;
  tours: Tour[];
  aim: Aim;

  constructor(instance: Instance, pace: Pace, tours: Tour[], aim: Aim) {
    this.instance = instance;
    this.pace = pace;
    this.tours = [...tours];
    this.aim = aim;
  }

  async run(aim: Aim, routines: readonly Routine[]): Promise<void> {
    this.aim = aim;
    for (const routine of routines) await routine(this);
  }

  /** For each tour, makes the best of the moves that `scan` offers, again and again. */
  async eachTour(scan: (tour: Tour, choice: Choice) => void): Promise<void> {
    for (let index = 0; index < this.tours.length; index++) {
      while (!(await this.pace.over()) && this.makeBest((choice) => scan(this.tours[index], choice)));
    }
  }

  /** The same for each pair of tours, until no pair has a move left. */
  async eachPair(scan: (x: Tour, y: Tour, choice: Choice) => void): Promise<void> {
    const { tours } = this;
    for (let settled = new Set<Tour>(); tours.some((tour) => !settled.has(tour));) {
      const seen = new Set(tours);
      for (let a = 0; a < tours.length; a++) {
        if (await this.pace.over()) return;
        for (let b = a + 1; b < tours.length; b++) {
          if (settled.has(tours[a]) && settled.has(tours[b])) continue;
          while (this.makeBest((choice) => scan(tours[a], tours[b], choice)) && !(await this.pace.over()));
        }
      }
      settled = seen;
    }
  }

  makeBest(scan: (choice: Choice) => void): boolean {
    const choice = new Choice(this);
    scan(choice);
    const { move } = choice;
    move?.after.forEach((tour, index) => replaceTour(this.tours, move.before[index], tour));
    return move !== null;
  }
}

/**
 * Keeps the best of the moves offered. Shortening, that is the one that saves most. Relieving, it is the one that adds
 * the least length for the excess that it removes. A scan prices a move first, and builds it only below `ceiling`.
 */
export class Choice {
  move: { before: Tour[]; after: Tour[] } | null = null;
  private readonly draft: Draft;
  private score: number;

  constructor(draft: Draft) {
    this.draft = draft;
    this.score = draft.aim === 'relieve' ? Infinity : -draft.instance.noise;
  }

  /** A move on tours with this much excess between them can only win if it changes the length by less. */
  ceiling(excess: number): Metres {
    if (this.draft.aim !== 'relieve') return this.score;
    if (excess === 0) return -Infinity;
    return this.score > 0 ? this.score * excess : this.score;
  }

  /** The excess that tours may have between them after a move, if they have this much before it. */
  tolerated(excess: number): number {
    const { aim, tours } = this.draft;
    if (aim === 'relieve' || aim === 0) return 0;
    return aim === Infinity ? aim : Math.max(0, aim - totalExcess(tours) + excess);
  }

  /** `after` replaces `before` tour by tour, and may hold more. */
  offer(before: Tour[], after: Tour[]): void {
    const stranded = (tours: Tour[]): number => sumBy(tours, (tour) => Number(tour.stranded));
    if (!after.every((tour) => tour.weak) || stranded(after) > stranded(before)) return;
    let score = totalLength(after) - totalLength(before);
    if (this.draft.aim === 'relieve') {
      const relief = totalExcess(before) - totalExcess(after);
      if (relief < LEAST_RELIEF) return;
      if (score > 0) score /= relief;
    } else if (this.draft.aim < Infinity && totalExcess(after) > this.tolerated(totalExcess(before))) return;
    if (score >= this.score) return;
    this.score = score;
    this.move = { before, after };
  }
}
