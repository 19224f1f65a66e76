import type { Highs } from 'highs';
import type { Plan } from '../../model/plan.ts';
import type { Money } from '../../model/units.ts';
import type { Clock } from '../clock.ts';
import { CapacityCuts } from '../cuts/capacity.ts';
import { flowOf, type Flow } from '../cuts/flow.ts';
import { lengthCuts } from '../cuts/length.ts';
import { pathCuts } from '../cuts/paths.ts';
import { pickupOnlyCuts } from '../cuts/pickup-only.ts';
import { Kind } from '../relaxed/kind.ts';
import { Layer } from '../relaxed/layer.ts';
import type { Limit } from '../relaxed/limits.ts';
import type { Network } from '../relaxed/network.ts';
import { DEPOT } from '../relaxed/nodes.ts';
import { isWhole } from './branch.ts';
import { cheapestColumns } from './columns.ts';
import { modelRows, type Scope } from './model.ts';
import { Programme } from './programme.ts';
import type { Row } from './row.ts';

const FIRST_COLUMNS_PER_NODE = 5;
const PRICED_COLUMNS_PER_NODE = 2;
/**
 * Cutting gives way to branching when `rounds` of it raised the cost by less than the share `gain`. It does so soonest
 * while part of a vehicle is used, since deciding on a whole one gains more than any cut.
 */
const PATIENCE = {
  root: { rounds: 9, gain: 3e-4 },
  branch: { rounds: 2, gain: 5e-4 },
  partVehicle: { rounds: 2, gain: 1e-2 },
};
/** Taken off every bound, for the rounding in its own sums. */
const ROUNDING = 1e-10;

/** The plans that meet `rows`, none of which costs less than `bound`. */
export interface Branch {
  rows: Row[];
  bound: Money;
}

/** The linear programme over a network, which grows by the columns and the cuts that it turns out to need. */
export class Relaxation {
  readonly programme: Programme;
  private readonly network: Network;
  private readonly limits: Limit[];
  private readonly capacityCuts: CapacityCuts;
  private readonly typicalCost: Money;
  private readonly wholeCosts: boolean;
  private turn = 0;

  constructor(highs: Highs, network: Network, scope: Scope, plan: Plan | null, typicalCost: Money) {
    const { problem, nodes, costs, layers } = network;
    this.network = network;
    this.typicalCost = typicalCost;
    this.wholeCosts = costs.every((cost) => cost === Math.round(cost));
    const fleet = layers.length === 1 ? layers[0] : new Layer(problem, new Kind(problem, nodes, problem.vehicles));
    this.capacityCuts = new CapacityCuts(network, fleet);
    this.limits = fleet.limits;
    this.programme = new Programme(highs, costs, typicalCost);
    const near = cheapestColumns(network, costs, FIRST_COLUMNS_PER_NODE, (column) => costs[column] < Infinity);
    const inEveryLayer = near.map((column) => network.arc(column)).flatMap(({ from, to }) => network.columns(from, to));
    this.programme.addColumns([
      ...network.columns(DEPOT, DEPOT),
      ...inEveryLayer,
      ...(plan ? network.columnsOf(plan) : []),
    ]);
    this.programme.addRows([...modelRows(network, scope), ...this.capacityCuts.first()], 'model');
  }

  /** Raises the branch's bound until it reaches `enough`, or cuts no longer help, or time or the solver gives out. */
  async tighten(
    branch: Branch,
    enough: Money,
    clock: Clock,
    onRise: () => void,
  ): Promise<'enough' | 'settled' | 'unsettled'> {
    const { programme, network } = this;
    const history: Money[] = [];
    programme.branchOn(branch.rows);
    while (!(await clock.isUp())) {
      const solved = await programme.solve(clock);
      const { constant, reduced } = programme.price();
      const least = constant + network.leastTotal(reduced) - ROUNDING * this.typicalCost;
      if (least > branch.bound) {
        branch.bound = this.wholeCosts ? Math.ceil(least) : least;
        onRise();
      }
      if (branch.bound >= enough) return 'enough';
      if (!solved) break;

      const { objective, values } = programme;
      history.push(objective);
      const { rounds, gain } = this.patienceWith(branch);
      const stalled = !isWhole(values.values()) && objective < (history.at(-1 - rounds) ?? -Infinity) * (1 + gain);
      if (stalled && objective < branch.bound * (1 + gain)) return 'settled';

      const worthwhile = -ROUNDING * this.typicalCost;
      const wanted = (column: number): boolean => reduced[column] < worthwhile && !programme.holds(column);
      const columns = cheapestColumns(network, reduced, PRICED_COLUMNS_PER_NODE, wanted);
      const cuts = stalled ? [] : this.cutsFor(flowOf(network, values));
      if (columns.length + cuts.length === 0) return values.size > 0 ? 'settled' : 'unsettled';
      programme.addColumns(columns);
      programme.addRows(cuts, 'cut');
    }
    return 'unsettled';
  }

  private patienceWith({ rows }: Branch): { rounds: number; gain: number } {
    const vehicles = this.network.columns(DEPOT, DEPOT).map((column) => this.programme.values.get(column) ?? 0);
    if (!isWhole(vehicles)) return PATIENCE.partVehicle;
    return rows.length === 0 ? PATIENCE.root : PATIENCE.branch;
  }

  private cutsFor(flow: Flow): Row[] {
    const { network, capacityCuts } = this;
    const turn = this.turn++;
    const capacity = capacityCuts.brokenBy(flow, turn);
    if (capacity.length === 0) capacity.push(...capacityCuts.brokenBy(flow, turn + 1));
    if (capacity.length > 20) return capacity;
    const length = this.limits.flatMap((limit) => lengthCuts(network, limit, flow, turn));
    return [...capacity, ...length, ...pathCuts(network, flow), ...pickupOnlyCuts(network, flow, turn)];
  }
}
