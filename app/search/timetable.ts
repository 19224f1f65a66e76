import { ANY_TIME, type ProblemBreak, type Span } from '../model/problem.ts';
import { larger, SLACK, smaller } from './numbers.ts';
import type { Tour } from './tour.ts';

/** One choice of windows and breaks so far. Leaving at any time t up to `latest`, the driver is free at max(t + spent, free). */
class Label {
  spent = 0;
  free = 0;
  latest = 0;
  late = 0;
  breaksTaken = 0;
  /** When the present leg would be over if the driver had no waiting on it. */
  legDone = 0;
}

/** A list that reuses its labels. */
class Labels {
  size = 0;
  readonly items: Label[] = [];

  add(spent: number, free: number, latest: number, late: number, breaksTaken: number): Label {
    if (this.size === this.items.length) this.items.push(new Label());
    const label = this.items[this.size++];
    label.spent = spent;
    label.free = label.legDone = free;
    label.latest = latest;
    label.late = late;
    label.breaksTaken = breaksTaken;
    return label;
  }

  /** Drops the newest label if another is as good, and else those that it is as good as. */
  prune(): void {
    const { items } = this;
    const newest = items[this.size - 1];
    for (let index = this.size - 2; index >= 0; index--) {
      const other = items[index];
      const loser = covers(other, newest) ? items.indexOf(newest) : covers(newest, other) ? index : -1;
      if (loser < 0) continue;
      const dropped = items[loser];
      items[loser] = items[--this.size];
      items[this.size] = dropped;
      if (dropped === newest) return;
    }
  }
}

function covers(a: Label, b: Label): boolean {
  if (a.breaksTaken !== b.breaksTaken || a.free > b.free + SLACK || a.late > b.late + SLACK) return false;
  return a.late < b.late - SLACK || (a.spent <= b.spent + SLACK && a.latest >= b.latest - SLACK);
}

const ALWAYS_OPEN = [ANY_TIME];

/** A route's exact times under breaks, several windows, set-up times and priced lateness: least late first, then shortest. */
export class Timetable {
  /** `Infinity` if no choice keeps the rules. */
  duration = 0;
  late = 0;
  /** The part of the duration that a further visit could use for free. */
  idle = 0;
  private here = new Labels();
  private next = new Labels();
  private readonly mayBeLate: boolean;

  constructor(mayBeLate: boolean) {
    this.mayBeLate = mayBeLate;
  }

  measure(tour: Tour): void {
    const { kind, nodes, visits, places, size } = tour;
    const { breaks, drivingBreak } = kind.vehicles[0];
    this.leave(kind.leaving, breaks);
    let driven = 0;
    let rests = 0;
    for (let index = 1; index <= size + 1 && this.here.size > 0; index++) {
      let travel = tour.legSeconds(index - 1);
      driven += travel;
      for (; drivingBreak && driven - SLACK > (rests + 1) * drivingBreak.after; rests++) travel += drivingBreak.length;
      if (breaks.length > 0) this.offerBreaks(breaks);
      if (index > size) this.finish(travel, kind.backBy, breaks);
      else if (visits[index] === nodes.depot) this.visit(travel, kind.reloadSeconds, ALWAYS_OPEN);
      else {
        const { order } = nodes.jobs[nodes.jobOf(visits[index])];
        this.visit(travel, order.service + (places[index] === places[index - 1] ? 0 : order.setup), order.windows);
      }
    }
  }

  /** Breaks that are not always due may be over before the day starts. */
  private leave({ from, until }: Span, breaks: ProblemBreak[]): void {
    this.duration = Infinity;
    this.late = this.idle = this.here.size = 0;
    let free = from;
    for (let taken = 0; free <= until; taken++) {
      this.here.add(0, free, until, 0, taken);
      if (taken === breaks.length || breaks[taken].always) break;
      free = larger(free, breaks[taken].windows[0].from + breaks[taken].length);
    }
  }

  /** Adds the labels that take one or more breaks on the coming leg. */
  private offerBreaks(breaks: ProblemBreak[]): void {
    const { here } = this;
    for (let index = 0; index < here.size; index++) {
      const { spent, free, latest, late, breaksTaken, legDone } = here.items[index];
      if (breaksTaken === breaks.length) continue;
      const { length, windows } = breaks[breaksTaken];
      for (const { from, until } of windows) {
        if (free > until + SLACK) continue;
        const over = larger(free, from) + length;
        here.add(spent + length, over, smaller(latest, until - spent), late, breaksTaken + 1).legDone =
          legDone + length;
      }
    }
  }

  private visit(travel: number, work: number, windows: readonly Span[]): void {
    const { here, next } = this;
    next.size = 0;
    for (let index = 0; index < here.size; index++) {
      const label = here.items[index];
      const spent = label.spent + travel;
      const arrival = larger(label.free, label.legDone + travel);
      for (let choice = 0; choice < windows.length; choice++) {
        const { from, until } = windows[choice];
        const missed = arrival > until + SLACK;
        if (missed && !(this.mayBeLate && choice === windows.length - 1)) continue;
        const late = label.late + (missed ? arrival - until : 0);
        const latest = smaller(label.latest, larger(arrival, until) - spent);
        next.add(spent + work, larger(arrival, from) + work, latest, late, label.breaksTaken);
        if (next.size > 1) next.prune();
      }
    }
    this.here = next;
    this.next = here;
  }

  private finish(travel: number, backBy: number, breaks: ProblemBreak[]): void {
    for (let index = 0; index < this.here.size; index++) {
      const label = this.here.items[index];
      let due = backBy;
      for (let left = label.breaksTaken; left < breaks.length; left++) {
        const { always, windows } = breaks[left];
        due = always ? -Infinity : smaller(due, windows[windows.length - 1].until);
      }
      const back = larger(label.free, label.legDone + travel);
      if (back > due + SLACK) continue;
      const spent = label.spent + travel;
      const duration = larger(spent, back - smaller(label.latest, due - spent));
      const earlier = this.duration === Infinity || label.late < this.late - SLACK;
      if (!earlier && (label.late > this.late + SLACK || duration >= this.duration)) continue;
      this.duration = duration;
      this.late = label.late;
      this.idle = duration - spent;
    }
  }
}
