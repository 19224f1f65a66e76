import type { Plan } from '../../model/plan.ts';
import type { Problem, ProblemVehicle } from '../../model/problem.ts';
import type { Money } from '../../model/units.ts';
import { groupVehicles, Kind } from './kind.ts';
import { Layer } from './layer.ts';
import { DEPOT, type Nodes } from './nodes.ts';

/** Nodes times layers, beyond which the layers cost more time than they gain. */
const MOST_WITH_EXACT_KINDS = 400;
const MOST_WITH_SIZES = 1500;

export interface Arc {
  layer: number;
  from: number;
  to: number;
}

/**
 * Every arc for every kind of vehicle, numbered as the columns of a linear programme. The loop at the depot counts the
 * vehicles used, and the loop at a node (in the first layer) leaves it unplanned. A plan is a whole-number choice of
 * columns that together cost no more than the plan does.
 */
export class Network {
  readonly problem: Problem;
  readonly nodes: Nodes;
  readonly size: number;
  readonly layers: Layer[];
  /** By column; `Infinity` for one that no plan uses. */
  readonly costs: Float64Array;

  constructor(problem: Problem, nodes: Nodes, mayLeaveOut: boolean) {
    this.problem = problem;
    this.nodes = nodes;
    this.size = nodes.size;
    this.layers = fleetsOf(problem, nodes).map((fleet) => new Layer(problem, new Kind(problem, nodes, fleet)));
    this.costs = new Float64Array(this.layers.length * this.size ** 2).map((_, column) => {
      const { layer, from, to } = this.arc(column);
      if (from !== to) return this.layers[layer].cost(from, to);
      if (from === DEPOT) return this.layers[layer].kind.fixed;
      return mayLeaveOut && layer === 0 ? 0 : Infinity;
    });
  }

  column(layer: number, from: number, to: number): number {
    return (layer * this.size + from) * this.size + to;
  }

  /** One arc's column in each layer. */
  columns(from: number, to: number): number[] {
    return this.layers.map((_, layer) => this.column(layer, from, to));
  }

  arc(column: number): Arc {
    const { size } = this;
    return { layer: Math.floor(column / size ** 2), from: Math.floor(column / size) % size, to: column % size };
  }

  /**
   * A floor under the sum of `prices` over the columns of any plan: each node is entered exactly once, is left for the
   * depot at most once, and no more vehicles are used than there are.
   */
  leastTotal(prices: Float64Array): number {
    const { size } = this;
    const entering = new Float64Array(size).fill(Infinity);
    let total = 0;
    for (let first = 0; first < prices.length; first += size) {
      const { layer, from } = this.arc(first);
      total += Math.min(0, prices[first]) * (from === DEPOT ? this.layers[layer].kind.count : 1);
      for (let to = 1; to < size; to++) if (prices[first + to] < entering[to]) entering[to] = prices[first + to];
    }
    return entering.subarray(1).reduce((sum, price) => sum + price, total);
  }

  /** More than the columns of any plan cost together. */
  ceiling(): Money {
    const dearest = this.costs.reduce((most, cost) => (cost < Infinity ? Math.max(most, cost) : most), 0);
    return 3 * this.size * dearest + 1;
  }

  columnsOf({ routes }: Plan): number[] {
    const numbered = Map.groupBy(this.nodes.numbers, (node) => this.nodes.at(node).order.id);
    return routes.flatMap(({ visits }) => {
      const path = visits.flatMap((visit) => {
        if (visit.kind === 'reload') return DEPOT;
        const halves = numbered.get(visit.orderId) ?? [];
        return halves.filter((node) => halves.length === 1 || [this.nodes.at(node).part, 'whole'].includes(visit.part));
      });
      return [DEPOT, ...path].flatMap((from, step) => this.columns(from, path[step] ?? DEPOT));
    });
  }
}

/** As many kinds as the size of the problem allows. Any grouping is valid, and a finer one gives a higher bound. */
function fleetsOf({ vehicles }: Problem, { size }: Nodes): ProblemVehicle[][] {
  const exact = groupVehicles(vehicles);
  if (exact.length * size <= MOST_WITH_EXACT_KINDS) return exact;
  const sizes = groupVehicles(vehicles, ({ costs, capacity }) => [costs, capacity]);
  return sizes.length * size <= MOST_WITH_SIZES ? sizes : [vehicles];
}
