import type { Annealer } from './annealer.ts';
import type { Crew } from './crew.ts';
import { cross } from './crossover.ts';
import { withOneVehicleFewer } from './fleet-change.ts';
import type { Random } from './random.ts';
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
/** How often a founder, and a child, tries to do with a vehicle fewer. */
const FOUNDER_SHEDS = 0.7;
const CHILD_SHEDS = 0.05;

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
  const going = (): boolean => budget.spent < until && !budget.stopped;
  const drawn = ([least, most]: number[]): number => least * (most / least) ** random.unit();

  const shed = async (parent: Snapshot, chance: number): Promise<Snapshot | null> =>
    random.chance(chance) ? withOneVehicleFewer(annealer, parent, random, until, founderSweeps) : null;

  function found(): Promise<Snapshot> {
    annealer.startFrom();
    return annealer.anneal({
      ...annealer.stretch(until, founderSweeps),
      hot: FOUNDER_HEAT,
      slack: drawn(FOUNDER_SLACK),
    });
  }

  function mate(parent: Snapshot, donor: Snapshot): Promise<Snapshot> {
    const routes = cross(solution.instance, parent.routes, donor.routes, random);
    if (!annealer.tryFrom(routes, parent)) annealer.startFrom(parent);
    return annealer.anneal({ ...annealer.stretch(until, CHILD_LENGTH * founderSweeps), hot: drawn(CHILD_HEAT) });
  }

  const population: Snapshot[] = [];
  while (population.length < founders && going()) {
    const founder = (await shed(annealer.best, population.length > 0 ? FOUNDER_SHEDS : 0)) ?? (await found());
    population.push(...(await crew.share('founder', founder)));
  }

  for (const from = budget.spent; going();) {
    const left = (until - budget.spent) / (until - from);
    const size = Math.min(population.length, Math.max(2, Math.ceil(founders * left)));
    population.sort(byStanding).splice(size);
    const place = random.below(size);
    const [parent, donor] = [population[place], population[(place + 1 + random.below(size - 1)) % size]];
    const own = (await shed(parent, CHILD_SHEDS)) ?? (await mate(parent, donor));
    for (const { rival, child } of await crew.share('child', { rival: place, child: own })) {
      const isNew = population.every((member) => byStanding(member, child) !== 0);
      const seat = Math.min(rival, size - 1);
      if (isNew && byStanding(child, population[seat]) < 0) population[seat] = child;
    }
  }
}
