import { Floats, larger, SLACK, smaller } from './basics';
import { Kind } from './kind';
import { Labels } from './labels';
import { depot, jobOf, service, setup, windows } from './nodes';
import { Tour } from './tour';

const ALWAYS_OPEN: StaticArray<f64> = [0, Infinity];

/** A route's exact times under breaks, several windows, set-up times and priced lateness: least late first, then shortest. */
export class Timetable {
  /** `Infinity` if no choice keeps the rules. */
  duration: f64 = 0;
  late: f64 = 0;
  /** The part of the duration that a further visit could use for free. */
  idle: f64 = 0;
  private here: Labels = new Labels();
  private next: Labels = new Labels();

  measure(tour: Tour): void {
    const kind = tour.kind;
    this.leave(kind);
    let driven: f64 = 0;
    let rests: f64 = 0;
    for (let index = 1; index <= tour.size + 1 && this.here.size > 0; index++) {
      let travel = tour.legSeconds(index - 1);
      driven += travel;
      if (!(driven < Infinity)) return;
      for (; driven - SLACK > (rests + 1) * kind.restsAfter; rests++) travel += kind.restLength;
      if (kind.breaks.length > 0) this.offerBreaks(kind);
      const stop = tour.stop(index);
      if (index > tour.size) this.finish(kind, travel);
      else if (stop.node == depot) this.visit(kind, travel, kind.reloadSeconds, ALWAYS_OPEN);
      else {
        const job = jobOf[stop.node];
        const preparing = stop.place == tour.stop(index - 1).place ? 0 : setup[job];
        this.visit(kind, travel, service[job] + preparing, windows[job]);
      }
    }
  }

  /** Breaks that are not always due may be over before the day starts. */
  private leave(kind: Kind): void {
    this.duration = Infinity;
    this.late = this.idle = 0;
    this.here.size = 0;
    let free = kind.leavesFrom;
    for (let taken = 0; free <= kind.leavesUntil + SLACK; taken++) {
      this.here.add(0, free, kind.leavesUntil, 0, taken);
      if (taken == kind.breaks.length || kind.breaks[taken].always) break;
      free = larger(free, kind.breaks[taken].windows[0] + kind.breaks[taken].length);
    }
  }

  /** Adds the labels that take one or more breaks on the coming leg. */
  private offerBreaks(kind: Kind): void {
    const here = this.here;
    for (let index = 0; index < here.size; index++) {
      const label = here.items[index];
      if (label.breaksTaken == kind.breaks.length) continue;
      const pause = kind.breaks[label.breaksTaken];
      for (let span = 0; span < pause.windows.length; span += 2) {
        const until = pause.windows[span + 1];
        if (label.free > until + SLACK) continue;
        const over = larger(label.free, pause.windows[span]) + pause.length;
        const latest = smaller(label.latest, until - label.spent);
        const rested = here.add(label.spent + pause.length, over, latest, label.late, label.breaksTaken + 1);
        rested.legDone = label.legDone + pause.length;
      }
    }
  }

  private visit(kind: Kind, travel: f64, work: f64, spans: Floats): void {
    const here = this.here;
    const next = this.next;
    next.size = 0;
    for (let index = 0; index < here.size; index++) {
      const label = here.items[index];
      const spent = label.spent + travel;
      const arrival = larger(label.free, label.legDone + travel);
      for (let span = 0; span < spans.length; span += 2) {
        const until = spans[span + 1];
        const missed = arrival > until + SLACK;
        if (missed && !(kind.mayBeLate && span == spans.length - 2)) continue;
        const late = label.late + (missed ? arrival - until : 0);
        const latest = smaller(label.latest, larger(arrival, until) - spent);
        next.add(spent + work, larger(arrival, spans[span]) + work, latest, late, label.breaksTaken);
        if (next.size > 1) next.prune();
      }
    }
    this.here = next;
    this.next = here;
  }

  private finish(kind: Kind, travel: f64): void {
    for (let index = 0; index < this.here.size; index++) {
      const label = this.here.items[index];
      let due = kind.backBy;
      for (let left = label.breaksTaken; left < kind.breaks.length; left++) {
        const pause = kind.breaks[left];
        due = pause.always ? -Infinity : smaller(due, pause.windows[pause.windows.length - 1]);
      }
      const back = larger(label.free, label.legDone + travel);
      if (back > due + SLACK) continue;
      const spent = label.spent + travel;
      const duration = larger(spent, back - smaller(label.latest, due - spent));
      const earlier = this.duration == Infinity || label.late < this.late - SLACK;
      if (!earlier && (label.late > this.late + SLACK || duration >= this.duration)) continue;
      this.duration = duration;
      this.late = label.late;
      this.idle = duration - spent;
    }
  }
}

/** Shared by all routes, as it holds only working space. */
export const timetable = new Timetable();
