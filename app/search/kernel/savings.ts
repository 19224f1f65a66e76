// A first plan by savings (Clarke and Wright, 1964), among near neighbours only.
import { waiting } from './backlog';
import { Ints, ints, NONE } from './basics';
import { kinds } from './kind-setup';
import { bulkOf, goods, jobCount, nearest, placeOf, width } from './nodes';
import { Route } from './route';
import { assign, keep, routes, spareOf, trials } from './solution';
import { Splice } from './splice';

const NEIGHBOURS: i32 = 30;

/** Jobs that will share a route. */
class Chain {
  jobs: Splice = new Splice();
  kind: i32 = NONE;
  bulk: f64 = 0;

  endsWith(job: i32): bool {
    return this.jobs.visits[0] == job || this.jobs.visits[this.jobs.size - 1] == job;
  }
}

let chains = new StaticArray<Chain>(0);
/** By job. `NONE` for one that takes no part. */
let chainOf: Ints = ints(0);
let joined = new Splice();

/** Each waiting job starts alone on the roomiest vehicle of its nearest depot. Jobs that stay alone, or get no vehicle, stay unplaced. */
export function placeBySavings(): void {
  chains = new StaticArray<Chain>(waiting.size);
  chainOf = ints(jobCount).fill(NONE);
  for (let index = 0; index < waiting.size; index++) {
    const job = waiting.members[index];
    const chain = (chains[index] = new Chain());
    chain.jobs.push(job);
    chain.bulk = bulkOf(job);
    chain.kind = homeKind(chain.jobs);
    if (chain.kind != NONE) chainOf[job] = index;
  }
  const pairs = rankedPairs();
  for (let rank = 0; rank < pairs.length; rank++) join(i32(pairs[rank]) / width, nearest[i32(pairs[rank])]);
  chains.sort((a, b) => i32(a.bulk < b.bulk) - i32(a.bulk > b.bulk));
  for (let index = 0; index < chains.length; index++)
    if (chains[index].kind != NONE && chains[index].jobs.size > 1) giveVehicle(chains[index].jobs);
  keep();
}

function fits(trial: Route, jobs: Splice): bool {
  trial.driven = 0;
  trial.assign(jobs.visits, jobs.size);
  if (trial.price < Infinity) return true;
  // Pickups on their own are let through, as deliveries may yet be joined on in front.
  return (
    trial.purePickups == trial.size && !trial.broken && trial.cost < Infinity && trial.kind.allows[jobs.visits[0]] != 0
  );
}

function homeKind(alone: Splice): i32 {
  let best = NONE;
  let shortest: f64 = Infinity;
  for (let index = 0; index < kinds.length; index++) {
    const kind = kinds[index];
    const way = kind.metres.between(kind.start, placeOf[alone.visits[0]]);
    const roomier = best != NONE && kind.capacity.length > 0 && kind.capacity[0] > kinds[best].capacity[0];
    if (!(way < shortest || (way == shortest && roomier)) || spareOf(kind) == NONE || !fits(trials[index], alone))
      continue;
    best = index;
    shortest = way;
  }
  return best;
}

/** Best first. The low half of each is a cell of `nearest`, and the high half sorts it. */
function rankedPairs(): Uint64Array {
  const pairs = new Uint64Array(jobCount * NEIGHBOURS);
  let count = 0;
  for (let from = 0; from < jobCount; from++) {
    if (chainOf[from] == NONE) continue;
    const kind = kinds[chains[chainOf[from]].kind];
    const home = kind.legCost(placeOf[from], kind.end) + kind.fixedCost;
    for (let cell = from * width + 1; cell < from * width + min(width, NEIGHBOURS); cell++) {
      const to = nearest[cell];
      if (chainOf[to] == NONE || chains[chainOf[to]].kind != kind.index) continue;
      const saving = home + kind.legCost(kind.start, placeOf[to]) - kind.legCost(placeOf[from], placeOf[to]);
      // Joining a delivery to a pickup closes that end of both, so it comes last.
      const late = kind.deliveriesFirst && goods[from] != goods[to];
      const key = (u32(late) << 31) | (u32(i32.MAX_VALUE) - reinterpret<u32>(f32(saving)));
      if (saving > 0) pairs[count++] = (u64(key) << 32) | u64(cell);
    }
  }
  return pairs.subarray(0, count).sort();
}

/** Puts `to` right after `from`, if both are at an end of a chain and the result keeps the rules. */
function join(from: i32, to: i32): void {
  const first = chains[chainOf[from]];
  const second = chains[chainOf[to]];
  if (first == second || !first.endsWith(from) || !second.endsWith(to)) return;
  append(joined.clear(), first.jobs, first.jobs.visits[0] == from);
  append(joined, second.jobs, second.jobs.visits[0] != to);
  if (!fits(trials[first.kind], joined)) return;
  for (let at = 0; at < second.jobs.size; at++) chainOf[second.jobs.visits[at]] = chainOf[from];
  const spent = first.jobs;
  first.jobs = joined;
  joined = spent;
  first.bulk += second.bulk;
  second.kind = NONE;
}

function append(onto: Splice, jobs: Splice, backwards: bool): void {
  for (let at = 0; at < jobs.size; at++) onto.push(jobs.visits[backwards ? jobs.size - 1 - at : at]);
}

function giveVehicle(jobs: Splice): void {
  let cheapest = NONE;
  let least: f64 = Infinity;
  for (let index = 0; index < kinds.length; index++) {
    if (spareOf(kinds[index]) == NONE || !fits(trials[index], jobs) || !(trials[index].price < least)) continue;
    cheapest = spareOf(kinds[index]);
    least = trials[index].price;
  }
  if (cheapest != NONE) assign(routes[cheapest], jobs);
}
