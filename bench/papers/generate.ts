import { range } from '../../app/methods/shared/lists.ts';
import { seededRandom } from '../../app/methods/shared/random.ts';
import { newProblemOrder, newProblemVehicle, type Problem } from '../../app/model/problem.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { toQuantity, UNNAMED_UNIT } from '../../app/model/units.ts';

interface Layout {
  side: number;
  depots: number[][];
  /** Positive for a delivery, negative for a pickup. */
  demands: number[];
  capacity: number;
  vehiclesPerDepot: number;
  freeSpace: number;
}

/** Customers spread evenly over a square. */
function scatter(
  random: () => number,
  { side, depots, demands, capacity, vehiclesPerDepot, freeSpace }: Layout,
): Problem {
  const spots = [...depots, ...demands.map(() => [side * random(), side * random()])];
  const points = { x: Float64Array.from(spots, ([x]) => x), y: Float64Array.from(spots, ([, y]) => y) };
  const orders = demands.map((demand, index) => {
    const [delivery, pickup] = [demand, -demand].map((amount) => [toQuantity(Math.max(0, amount))]);
    return newProblemOrder({ id: String(index + 1), place: depots.length + index, delivery, pickup });
  });
  const vehicles = range(depots.length * vehiclesPerDepot).map((index) =>
    newProblemVehicle({
      id: String(index + 1),
      start: index % depots.length,
      capacity: [toQuantity(capacity)],
      freeSpace,
    }),
  );
  const travel: Problem['travel'] = [{ kind: 'plane', ...points, rounding: 'none' }];
  return { units: [UNNAMED_UNIT], orders, vehicles, rules: DEFAULT_RULES, travel, points };
}

/** Anily and Mosheiov (1994), section 4: one vehicle, which the deliveries fill and the pickups fill again. */
export function oneVehicleProblem(customers: number, largest: number, seed: number): Problem {
  const random = seededRandom(seed);
  let balance = 0;
  const demands = range(customers).map((index) => {
    const sign = Math.abs(balance) > largest ? -Math.sign(balance) : random() < 0.5 ? 1 : -1;
    const demand = index === customers - 1 ? -balance : sign * (1 + Math.floor(random() * largest));
    balance += demand;
    return demand;
  });
  const capacity = demands.reduce((sum, demand) => sum + Math.max(0, demand), 0);
  return scatter(random, { side: 500, depots: [[250, 250]], demands, capacity, vehiclesPerDepot: 1, freeSpace: 0 });
}

/** For Anily (1996), who reports no runs: each customer takes or sends from 1 to `largest` units. */
export function regionsProblem(customers: number, capacity: number, largest: number, seed: number): Problem {
  const random = seededRandom(seed);
  const demands = range(customers).map(() => (random() < 0.5 ? 1 : -1) * (1 + Math.floor(random() * largest)));
  return scatter(random, {
    side: 1000,
    depots: [[500, 500]],
    demands,
    capacity,
    vehiclesPerDepot: customers,
    freeSpace: 100,
  });
}

/** Fan, Wang and Chen, section 5. */
export function threeDepotProblem(customers: number, backhaulShare: number, seed: number): Problem {
  const random = seededRandom(seed);
  const backhauls = Math.round(customers * backhaulShare);
  const demands = range(customers).map((index) => (index < backhauls ? -1 : 1) * (1 + Math.floor(random() * 15)));
  const depots = [
    [40, 65],
    [55, 25],
    [90, 55],
  ];
  return scatter(random, { side: 100, depots, demands, capacity: 25, vehiclesPerDepot: customers, freeSpace: 100 });
}
