import { ANY_TIME, mergeSpans, newProblemOrder, newProblemVehicle, type Problem } from '../../app/model/problem.ts';
import type { Travel } from '../../app/model/travel.ts';

/** Park and Miller's generator, so that a failing case is named by its seed alone. */
export function dice(seed: number) {
  let state = (Math.imul(seed + 1, 2654435761) >>> 1) % 2147483646 || 1;
  const unit = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const between = (least: number, most: number) => least + Math.floor(unit() * (most - least + 1));
  const pick = <Item>(...items: Item[]) => items[between(0, items.length - 1)];
  return { between, pick, chance: (share: number) => unit() < share };
}

/** Two depots, two units, and each rule switched on at random. At most `mostStops` visits, second visits included. */
export function randomProblem(seed: number, mostStops: number, mostVehicles = 3): Problem {
  const { between, pick, chance } = dice(seed);
  const rule = (share = 0.25) => (chance(share) ? () => chance(0.6) : () => false);
  const [windows, moreWindows, setups, skills, ties, priorities] = [
    rule(0.6),
    rule(),
    rule(),
    rule(),
    rule(0.1),
    rule(),
  ];
  const [reloads, breaks, rests, limits, ends, hours] = [rule(), rule(), rule(0.15), rule(), rule(), rule(0.4)];
  const secondVisits = chance(0.5);
  const places = mostStops + 2;
  const points = {
    x: Float64Array.from({ length: places }, () => between(0, 60)),
    y: Float64Array.from({ length: places }, () => between(0, 60)),
  };
  const span = () => {
    const from = between(0, 250);
    return { from, until: from + between(10, 150) };
  };

  const orders = [];
  for (let left = between(Math.ceil(mostStops / 2), mostStops); left > 0;) {
    const kind = pick(
      'delivery',
      'delivery',
      'delivery',
      'pickup',
      'pickup',
      'both',
      'both',
      chance(0.3) ? 'none' : 'both',
    );
    left -= kind === 'both' && secondVisits ? 2 : 1;
    if (left < 0) break;
    const goods = (wanted: string) => (kind === wanted || kind === 'both' ? [between(1, 9), between(0, 3)] : [0, 0]);
    orders.push(
      newProblemOrder({
        id: `O${orders.length}`,
        place: between(2, places - 1),
        delivery: goods('delivery'),
        pickup: goods('pickup'),
        service: pick(0, 5, 12),
        setup: setups() ? 8 : 0,
        windows: windows() ? mergeSpans(moreWindows() ? [span(), span()] : [span()]) : [ANY_TIME],
        skills: skills() && chance(0.5) ? ['fridge'] : [],
        depotId: ties() ? pick('0', '1') : null,
        worth: priorities() ? 10 : 1,
      }),
    );
  }

  const vehicles = Array.from({ length: between(1, mostVehicles) }, (_, index) => {
    const end = ends() ? pick(null, 0, 1, 2) : undefined;
    const limit = (least: number, most: number) => (limits() && chance(0.5) ? between(least, most) : Infinity);
    const perHour = pick(0, 1800, 3600);
    return newProblemVehicle({
      id: `V${index}`,
      start: pick(0, 0, 1),
      ...(end === undefined ? {} : { end, endsEmpty: end === null }),
      capacity: [between(8, 24), pick(4, 8, Infinity)],
      freeSpace: pick(0, 0, 30, 60, 100, 100),
      hours: hours() ? { from: between(0, 60), until: between(220, 450) } : ANY_TIME,
      costs: {
        fixed: pick(0, 0, 40),
        perKm: pick(1000, 1500),
        perHour,
        overtime: limits() ? { after: 120, perHour: perHour + 3600 } : null,
      },
      perDrivingHour: pick(0, 0, 0, 1800),
      limits: { shift: limit(120, 300), driving: limit(80, 200), distance: limit(80, 200), stops: limit(1, 4) },
      skills: chance(0.5) ? ['fridge'] : [],
      breaks: breaks() ? [{ length: 20, windows: [span()], always: chance(0.3) }] : [],
      drivingBreak: rests() ? { after: 70, length: 15 } : null,
      reloads: reloads() ? { length: 10, mostTrips: 2 } : null,
      speedFactor: pick(1, 1, 0.8),
    });
  });

  const rules = {
    secondVisits,
    pickupOnlyRoutes: chance(0.7),
    useAllVehicles: chance(0.15),
    lateCostPerMinute: chance(0.15) ? 90 : null,
    splitLargeOrders: false,
    goal: pick('cost' as const, 'cost' as const, 'cost' as const, 'vehicles' as const),
    evenness: 0,
  };
  const travel = chance(0.3) ? hillyTravel(points) : { kind: 'plane' as const, ...points, rounding: 'none' as const };
  return { units: ['kg', 'pallets'], orders, vehicles, rules, travel: [travel], points };
}

/** Going north is longer, and going east slower: asymmetric, yet no detour is a short cut. */
function hillyTravel({ x, y }: { x: Float64Array; y: Float64Array }): Travel {
  const size = x.length;
  const table = (height: Float64Array) =>
    Float64Array.from({ length: size * size }, (_, cell) => {
      const [from, to] = [Math.floor(cell / size), cell % size];
      return Math.hypot(x[from] - x[to], y[from] - y[to]) + Math.max(0, height[to] - height[from]) / 2;
    });
  return { kind: 'table', size, metres: table(y), seconds: table(x) };
}
