import type { Row } from '../programme/row.ts';
import type { Layer } from '../relaxed/layer.ts';
import { burdensOf, howMany, type Burden, type Limit } from '../relaxed/limits.ts';
import type { Network } from '../relaxed/network.ts';
import { DEPOT } from '../relaxed/nodes.ts';
import { LEAST_VIOLATION, type Flow } from './flow.ts';
import { growSets, mostBroken, SetScore } from './grow.ts';

const MOST_PER_ROUND = 50;
/** How strongly heavy nodes are preferred as a set grows. Each finds cuts that the others miss. */
const LURES = [0, 1, 0.3];

/**
 * Rounded capacity cuts: a set of nodes is entered at least as often as it takes to carry its deliveries, or its
 * pickups, or to fit its work within a limit; and at least once, which rules out subtours.
 */
export class CapacityCuts {
  private readonly network: Network;
  private readonly burdens: Burden[];
  /** With the least that entering each node uses. */
  private readonly limits: (Limit & { entering: Float64Array })[];
  /** All nodes, and those with each kind of goods: with deliveries first, routes pass from one to the other but once. */
  private readonly classes: number[][];

  /** `fleet` is the layer of all vehicles together. */
  constructor(network: Network, fleet: Layer) {
    const { numbers, size } = network.nodes;
    this.network = network;
    this.burdens = burdensOf(fleet.kind);
    this.limits = fleet.limits.map((limit) => ({
      ...limit,
      entering: new Float64Array(size).map((_, to) =>
        numbers.reduce((least, from) => (from === to ? least : Math.min(least, limit.use(from, to))), limit.before[to]),
      ),
    }));
    const having = (['delivers', 'collects'] as const).map((goods) =>
      numbers.filter((node) => network.nodes.at(node)[goods]),
    );
    this.classes = [numbers, ...having.filter(({ length }) => length > 0 && length < numbers.length)];
  }

  first(): Row[] {
    return this.classes.map((members) => this.cutAround(members));
  }

  brokenBy({ arcs, leftOut }: Flow, turn: number): Row[] {
    // The score of a set is minus the flow into it.
    const score = new SetScore(this.network.size);
    for (const { from, to, value } of arcs) {
      score.own[to] -= value;
      if (from !== DEPOT && to !== DEPOT) score.addPair(from, to, value);
    }
    const heaviness = (node: number): number =>
      Math.max(0, ...this.burdens.map(({ most, weights }) => weights[node] / most));
    const lure = score.own.map((_, node) => LURES[turn % LURES.length] * heaviness(node));
    const found = this.classes.flatMap((among) =>
      growSets(
        score,
        among,
        lure,
        () => {
          const needs = this.tally();
          let served = 1;
          return (node, minusEntering) => needs(node) * (served -= leftOut[node]) + minusEntering;
        },
        turn,
      ),
    );
    return mostBroken(found, LEAST_VIOLATION, MOST_PER_ROUND).map((members) => this.cutAround(members));
  }

  /** Returns a function that adds a node to a set, and says how often that set must be entered. */
  private tally(): (node: number) => number {
    const { burdens, limits } = this;
    const loads = burdens.map(() => 0);
    const spent = limits.map(() => ({ inside: 0, out: Infinity, back: Infinity }));
    return (node) => {
      let entries = 1;
      for (let index = 0; index < burdens.length; index++) {
        entries = Math.max(entries, howMany((loads[index] += burdens[index].weights[node]), burdens[index].most));
      }
      // Each stay in the set has only what is left of the limit after the shortest way there and back.
      for (let index = 0; index < limits.length; index++) {
        const { most, entering, before, after } = limits[index];
        const sums = spent[index];
        sums.inside += entering[node];
        sums.out = Math.min(sums.out, before[node] - entering[node]);
        sums.back = Math.min(sums.back, after[node]);
        const room = most - sums.out - sums.back;
        if (room > 0) entries = Math.max(entries, howMany(sums.inside, room));
      }
      return Math.min(entries, this.network.size);
    };
  }

  /** Leaving any member unplanned meets the cut. */
  private cutAround(members: number[]): Row {
    const { network } = this;
    const entries = members.map(this.tally())[members.length - 1];
    const inside = new Set(members);
    const outside = [DEPOT, ...network.nodes.numbers].filter((node) => !inside.has(node));
    return {
      sense: '>=',
      limit: entries,
      terms(emit) {
        for (const node of members) emit(network.column(0, node, node), entries);
        for (let layer = 0; layer < network.layers.length; layer++) {
          for (const from of outside) {
            const first = network.column(layer, from, 0);
            for (const to of members) emit(first + to, 1);
          }
        }
      },
    };
  }
}
