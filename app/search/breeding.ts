import type { Annealer, Heat } from './annealer.ts';
import type { Crew } from './crew.ts';
import { cross } from './crossover.ts';
import { withOneVehicleFewer } from './fleet-change.ts';
import { Random } from './random.ts';
import { byStanding, type Snapshot } from './solution.ts';

/** The population's size at a thousand sweeps, which grows with their root, and the share of the sweeps that founds it. */
const FOUNDERS = 3;
const MOST_FOUNDERS = 24;
const FOUNDING = 0.33;
const FOUNDER_HEAT = 1.2;
/** Drawn anew each time from between these, as no one value suits every problem. */
const FOUNDER_SLACK = [0.7, 5.6];
const CHILD_HEAT = [0.3, 0.95];
/** As a share of a founder's sweeps. */
const CHILD_LENGTH = 0.4;
/** How often a round of founders, and of children, tries to do with a vehicle fewer. */
const FOUNDER_SHEDS = 0.7;
const CHILD_SHEDS = 0.05;
const CHILD_SHEDS_WITH_FIXED_COSTS = 0.3;
/** Such a round's length, as a share of a founder's sweeps, and the share of it that winning back the limits may take. */
const SHED_LENGTH = 1.5;
const SQUEEZING = 0.65;

/**
 * For a problem so small that one long cooling would waste its time. Short coolings found a population. A child is one member
 * with some routes of another, briefly cooled, and replaces that member if it is better. The population shrinks as time runs
 * out. `sweeps` is what the whole crew has time for; all its workers keep the same population.
 */
export async function breed(
  annealer: Annealer,
  crew: Crew,
  random: Random,
  until: number,
  sweeps: number,
): Promise<void> {
  const { budget, solution } = annealer;
  const founders = Math.min(MOST_FOUNDERS, Math.max(2, Math.round(FOUNDERS * Math.sqrt(sweeps / 1000))));
  const founderSweeps = (FOUNDING * sweeps) / Math.max(founders, crew.size);
  const budgetPerSweep = ((until - budget.spent) * crew.size) / sweeps;
  const childSheds = solution.instance.kinds.some(({ fixedCost }) => fixedCost > 0)
    ? CHILD_SHEDS_WITH_FIXED_COSTS
    : CHILD_SHEDS;
  const going = (): boolean => budget.spent < until && !budget.stopped;
  const drawn = ([least, most]: number[]): number => least * (most / least) ** random.unit();
  // Each round is as long for all workers, by the clock if there is one, so that none waits for another.
  const sharedLuck = new Random(founders);
  const after = (length: number): number => Math.min(until, budget.spent + length * budgetPerSweep);

  async function round(parent: Snapshot, sheds: number, length: number, start: () => Heat): Promise<Snapshot> {
    const shedding = sharedLuck.chance(sheds);
    const own = shedding ? SHED_LENGTH * founderSweeps : length;
    const span = { giveUpAt: after(SQUEEZING * own), until: after(own), sweeps: own };
    const lighter = shedding ? await withOneVehicleFewer(annealer, parent, random, span) : null;
    return lighter ?? annealer.anneal({ ...start(), ...annealer.stretch(span.until) }, own);
  }

  function found(): Heat {
    annealer.startFrom();
    return { hot: FOUNDER_HEAT, slack: drawn(FOUNDER_SLACK) };
  }

  function mate(parent: Snapshot, donor: Snapshot): Heat {
    const routes = cross(solution.instance, parent.routes, donor.routes, random);
    if (!annealer.tryFrom(routes, parent)) annealer.startFrom(parent);
    return { hot: drawn(CHILD_HEAT) };
  }

  const population: Snapshot[] = [];
  while (population.length < founders && going()) {
    const founder = await round(annealer.best, population.length > 0 ? FOUNDER_SHEDS : 0, founderSweeps, found);
    population.push(...(await crew.share('founder', founder)));
  }

  for (const from = budget.spent; going();) {
    const left = (until - budget.spent) / (until - from);
    const size = Math.min(population.length, Math.max(2, Math.ceil(founders * left)));
    population.sort(byStanding).splice(size);
    const place = random.below(size);
    const [parent, donor] = [population[place], population[(place + 1 + random.below(size - 1)) % size]];
    const own = await round(parent, childSheds, CHILD_LENGTH * founderSweeps, () => mate(parent, donor));
    for (const { rival, child } of await crew.share('child', { rival: place, child: own })) {
      const isNew = population.every((member) => byStanding(member, child) !== 0);
      const seat = Math.min(rival, size - 1);
      if (isNew && byStanding(child, population[seat]) < 0) population[seat] = child;
    }
  }
}
