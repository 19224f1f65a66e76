import { evaluate, lostWorth } from '../evaluate/evaluate.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Money } from '../model/units.ts';
import type { Clock } from './clock.ts';
import { PROOF_TOLERANCE } from './coverage.ts';
import { flowOf } from './cuts/flow.ts';
import { branchesOf, isWhole } from './programme/branch.ts';
import type { Scope } from './programme/model.ts';
import { offerPlans } from './programme/plans.ts';
import { loadHighs } from './programme/programme.ts';
import { Relaxation, type Branch } from './programme/relaxation.ts';
import { sumOf } from './programme/row.ts';
import { Network } from './relaxed/network.ts';
import { Nodes } from './relaxed/nodes.ts';

/** Beyond this, the table of all arcs is too large and one programme too slow. */
const MOST_NODES = 1100;

export interface Priced {
  plan: Plan;
  cost: Money;
}

export interface Quest {
  scope: Scope;
  /** The plan to beat. Without one, the first plan found ends the search. */
  known: Priced | null;
  onBound?(bound: Money): void;
}

export interface Finding {
  best: Priced | null;
  /** No plan in the scope costs less. */
  bound: Money;
  /** `best` is the cheapest plan in the scope, or there is none. */
  proven: boolean;
}

/** Splits the plans of a scope into branches, always the one with the lowest bound, until none can hold a better plan. */
export async function branchAndCut(problem: Problem, quest: Quest, clock: Clock): Promise<Finding> {
  const { scope, known } = quest;
  const nodes = new Nodes(problem);
  if (known && known.cost <= 0) return { best: known, bound: 0, proven: true };
  if (nodes.size > MOST_NODES || (await clock.isUp())) return { best: known, bound: 0, proven: false };
  const network = new Network(problem, nodes, scope.mostLost > 0);
  const ceiling = known?.cost ?? network.ceiling();
  const relaxation = new Relaxation(await loadHighs(), network, scope, known?.plan ?? null, ceiling);
  const { programme } = relaxation;

  let best = known;
  const offer = (plan: Plan): void => {
    const evaluation = evaluate(problem, plan);
    const { cost, routes, valid } = evaluation;
    const inScope =
      lostWorth(problem, evaluation) <= scope.mostLost &&
      routes.length >= scope.leastRoutes &&
      routes.length <= scope.mostRoutes;
    if (valid && inScope && cost < (best?.cost ?? Infinity)) best = { plan, cost };
  };
  const enough = (): Money => (best?.cost ?? ceiling) * (1 - PROOF_TOLERANCE);
  /** The lowest bound last. */
  const open: Branch[] = [{ rows: [], bound: 0 }];
  const reopen = (branch: Branch): void => {
    open.splice(open.findLastIndex(({ bound }) => bound >= branch.bound) + 1, 0, branch);
  };
  /** The lowest bound of the branches that could be neither closed nor split. */
  let abandoned = Infinity;
  const lowest = (): Money => Math.min(abandoned, open.at(-1)?.bound ?? Infinity);

  try {
    while (open.length > 0 && open[open.length - 1].bound < enough() && (known || !best) && !(await clock.isUp())) {
      const branch = open.pop() as Branch;
      const onRise = (): void => quest.onBound?.(Math.min(branch.bound, lowest(), enough()));
      const outcome = await relaxation.tighten(branch, enough(), clock, onRise);
      const { values } = programme;
      if (outcome === 'enough') continue;
      if (outcome === 'settled' && !isWhole(values.values())) {
        for (const row of branchesOf(network, values)) reopen({ rows: [...branch.rows, row], bound: branch.bound });
      } else if (outcome === 'settled' && offerPlans(network, flowOf(network, values), offer)) {
        // The judge has seen every plan on these arcs. It may have found them dearer, or against a rule that the programme lacks.
        const arcs = [...values].filter(([column, value]) => value > 0.5 && column % network.size ** 2 !== 0);
        const columns = arcs.map(([column]) => column);
        // As a cut it could be dropped while idle, and plans of equal cost would then take turns for ever.
        reopen({ rows: [...branch.rows, sumOf(columns, '<=', columns.length - 1)], bound: branch.bound });
      } else abandoned = Math.min(abandoned, branch.bound);
      quest.onBound?.(Math.min(lowest(), enough()));
    }
  } finally {
    programme.dispose();
  }
  const proven = lowest() >= enough();
  return { best, bound: proven ? (best?.cost ?? Infinity) : lowest(), proven };
}
