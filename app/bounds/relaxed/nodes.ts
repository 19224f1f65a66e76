import type { VisitPart } from '../../model/plan.ts';
import type { Problem, ProblemOrder } from '../../model/problem.ts';
import { hasGoods, type Quantity } from '../../model/units.ts';

/** Where every trip starts and ends, whichever depot that is. */
export const DEPOT = 0;

/**
 * An order, or half of one that may take two visits. Serving both halves in one visit is the arc from the delivery
 * to the pickup, which takes no time and costs nothing.
 */
export interface Node {
  order: ProblemOrder;
  part: VisitPart;
  delivery: Quantity[];
  pickup: Quantity[];
  delivers: boolean;
  collects: boolean;
}

export class Nodes {
  /** Node i is at index i - 1. */
  readonly all: Node[];
  /** 1, 2, ...: all but the depot. */
  readonly numbers: number[];
  /** With the depot. */
  readonly size: number;

  constructor({ orders, rules, units }: Problem) {
    const nothing = units.map(() => 0);
    const node = (order: ProblemOrder, part: VisitPart): Node => {
      const delivery = part === 'pickup' ? nothing : order.delivery;
      const pickup = part === 'delivery' ? nothing : order.pickup;
      return { order, part, delivery, pickup, delivers: hasGoods(delivery), collects: hasGoods(pickup) };
    };
    this.all = orders.flatMap((order) =>
      rules.secondVisits && hasGoods(order.delivery) && hasGoods(order.pickup)
        ? [node(order, 'delivery'), node(order, 'pickup')]
        : node(order, 'whole'),
    );
    this.numbers = this.all.map((_, index) => index + 1);
    this.size = this.all.length + 1;
  }

  at(node: number): Node {
    return this.all[node - 1];
  }

  areOneVisit(from: number, to: number): boolean {
    return to === from + 1 && from !== DEPOT && this.at(from).part === 'delivery';
  }

  /** A value for each node, and 0 for the depot. */
  column(value: (node: Node) => number): Float64Array {
    return Float64Array.from([0, ...this.all.map(value)]);
  }
}
