import { Ints, ints } from './basics';
import { Tour } from './tour';

/** A sequence of visits put together from pieces of routes. */
export class Splice {
  size: i32 = 0;
  visits: Ints = ints(16);

  clear(): Splice {
    this.size = 0;
    return this;
  }

  push(node: i32): Splice {
    if (this.size == this.visits.length) {
      const visits = ints(2 * this.size);
      for (let index = 0; index < this.size; index++) visits[index] = this.visits[index];
      this.visits = visits;
    }
    this.visits[this.size++] = node;
    return this;
  }

  /** Visits `first` to `last`, both included. */
  forward(tour: Tour, first: i32, last: i32): Splice {
    for (let at = first; at <= last; at++) this.push(tour.stop(at).node);
    return this;
  }

  backward(tour: Tour, first: i32, last: i32): Splice {
    for (let at = last; at >= first; at--) this.push(tour.stop(at).node);
    return this;
  }

  copy(tour: Tour): Splice {
    return this.clear().forward(tour, 1, tour.size);
  }
}
