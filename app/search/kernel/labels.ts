import { SLACK } from './basics';

/** One choice of windows and breaks so far. Leaving at any time t up to `latest`, the driver is free at max(t + spent, free). */
export class Label {
  spent: f64 = 0;
  free: f64 = 0;
  latest: f64 = 0;
  late: f64 = 0;
  breaksTaken: i32 = 0;
  /** When the present leg would be over if the driver had no waiting on it. */
  legDone: f64 = 0;

  covers(other: Label): bool {
    if (this.breaksTaken != other.breaksTaken || this.free > other.free + SLACK) return false;
    if (abs(this.late - other.late) > SLACK) return this.late < other.late;
    return this.spent <= other.spent + SLACK && this.latest >= other.latest - SLACK;
  }
}

/** A list that reuses its labels. */
export class Labels {
  size: i32 = 0;
  readonly items: Label[] = [];

  add(spent: f64, free: f64, latest: f64, late: f64, breaksTaken: i32): Label {
    if (this.size == this.items.length) this.items.push(new Label());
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
    const newest = this.items[this.size - 1];
    for (let index = this.size - 2; index >= 0; index--) {
      if (this.items[index].covers(newest)) return this.drop(this.size - 1);
    }
    for (let index = this.size - 2; index >= 0; index--) if (newest.covers(this.items[index])) this.drop(index);
  }

  private drop(index: i32): void {
    const dropped = this.items[index];
    this.items[index] = this.items[--this.size];
    this.items[this.size] = dropped;
  }
}
