import type { Problem } from '../model/problem.ts';
import { legsOf, type Travel } from '../model/travel.ts';
import { LegTable } from './leg-table.ts';

const GRID = 1024;

export interface Network {
  metres: LegTable;
  /** `null` where time is proportional to length, at `secondsPerMetre`. */
  seconds: LegTable | null;
  secondsPerMetre: number;
}

/** The places in use, renumbered so that neighbours on the map are neighbours in memory, and the travel between them. */
export class Geography {
  readonly originals: Int32Array;
  private readonly renumbered = new Map<number, number>();
  private readonly networks = new Map<number, Network>();
  private readonly travel: Travel[];

  constructor({ orders, vehicles, points, travel }: Problem) {
    const ends = vehicles.flatMap(({ start, end }) => [start ?? [], end ?? []].flat());
    const used = [...new Set([...ends, ...orders.map(({ place }) => place)])];
    this.originals = Int32Array.from(points ? alongZCurve(used, points.x, points.y) : used);
    this.originals.forEach((original, place) => this.renumbered.set(original, place));
    this.travel = travel;
  }

  placeOf(original: number | null): number {
    return original === null ? this.originals.length : (this.renumbered.get(original) as number);
  }

  network(index: number): Network {
    let network = this.networks.get(index);
    if (!network) this.networks.set(index, (network = networkOf(this.travel[index], this.originals)));
    return network;
  }
}

function networkOf(travel: Travel, originals: Int32Array): Network {
  const { metres, seconds } = legsOf(travel);
  const straight = travel.kind === 'plane' || travel.kind === 'estimated';
  const proportional = straight || (travel.kind === 'table' && travel.metres === travel.seconds);
  return {
    metres: new LegTable(originals, metres, straight),
    seconds: proportional ? null : new LegTable(originals, seconds, false),
    secondsPerMetre: travel.kind === 'estimated' ? 3.6 / travel.kmPerHour : 1,
  };
}

function alongZCurve(places: number[], x: Float64Array, y: Float64Array): number[] {
  const cellsOf = (values: Float64Array): number[] => {
    const least = places.reduce((found, place) => Math.min(found, values[place]), Infinity);
    const most = places.reduce((found, place) => Math.max(found, values[place]), -Infinity);
    return places.map((place) => Math.floor(((values[place] - least) / (most - least || 1)) * (GRID - 1)));
  };
  const [columns, rows] = [cellsOf(x), cellsOf(y)];
  const keyed = places.map((place, index) => {
    let key = 0;
    for (let bit = 1; bit < GRID; bit *= 2) key += (columns[index] & bit) * bit + (rows[index] & bit) * bit * 2;
    return { place, key };
  });
  return keyed.sort((a, b) => a.key - b.key).map(({ place }) => place);
}
