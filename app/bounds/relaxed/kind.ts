import { mixedLimitOf } from '../../evaluate/loads.ts';
import type { Problem, ProblemOrder, ProblemVehicle } from '../../model/problem.ts';
import { legsOf, type Legs } from '../../model/travel.ts';
import { HOUR, KILOMETRE, type Metres, type Money, type Quantity, type Seconds } from '../../model/units.ts';
import { DEPOT, type Nodes } from './nodes.ts';

export function groupVehicles(
  vehicles: ProblemVehicle[],
  by: (vehicle: ProblemVehicle) => unknown = (vehicle) => ({ ...vehicle, id: null, name: null }),
): ProblemVehicle[][] {
  return [...Map.groupBy(vehicles, (vehicle) => JSON.stringify(by(vehicle))).values()];
}

/**
 * Some vehicles, seen as copies of one that is at least as good as each of them in every respect: as large as the
 * largest, as cheap as the cheapest, as near as the nearest. Whatever one of them can do, it can, at no more cost.
 */
export class Kind {
  readonly nodes: Nodes;
  readonly count: number;
  /** The vehicles, with those that differ only in name together. */
  readonly alike: ProblemVehicle[][];
  readonly fixed: Money;
  readonly perMetre: Money;
  readonly perSecond: Money;
  readonly perDrivingSecond: Money;
  readonly capacity: Quantity[];
  readonly mixedLimit: Quantity[];
  readonly trips: number;
  readonly speed: number;
  readonly from: Seconds;
  readonly until: Seconds;
  readonly limits: ProblemVehicle['limits'];
  private readonly models: ProblemVehicle[];
  private readonly tables: Legs[];
  private readonly depotLegs: Record<'metres' | 'seconds', { out: Float64Array; back: Float64Array }>;

  constructor(problem: Problem, nodes: Nodes, vehicles: ProblemVehicle[]) {
    this.nodes = nodes;
    this.count = vehicles.length;
    this.alike = groupVehicles(vehicles);
    const models = (this.models = this.alike.map(([first]) => first));
    type Figure = (vehicle: ProblemVehicle) => number;
    const least = (of: Figure): number => models.reduce((low, model) => Math.min(low, of(model)), Infinity);
    const most = (of: Figure): number => models.reduce((high, model) => Math.max(high, of(model)), 0);
    this.fixed = least(({ costs }) => costs.fixed);
    this.perMetre = least(({ costs }) => costs.perKm) / KILOMETRE;
    this.perSecond = least(({ costs }) => Math.min(costs.perHour, costs.overtime?.perHour ?? Infinity)) / HOUR;
    this.perDrivingSecond = least(({ perDrivingHour }) => perDrivingHour) / HOUR;
    this.capacity = problem.units.map((_, unit) => most(({ capacity }) => capacity[unit]));
    this.mixedLimit = problem.units.map((_, unit) => most((each) => mixedLimitOf(each.capacity[unit], each.freeSpace)));
    this.trips = most(({ reloads }) => reloads?.mostTrips ?? 1);
    this.from = least(({ hours }) => hours.from);
    this.until = most(({ hours }) => hours.until);
    this.limits = {
      shift: most(({ limits, hours }) => Math.min(limits.shift, hours.until - hours.from)),
      driving: most(({ limits }) => limits.driving),
      distance: most(({ limits }) => limits.distance),
      stops: most(({ limits }) => limits.stops),
    };
    this.speed = most(({ speedFactor }) => speedFactor);
    this.tables = [...new Set(models.map(({ travel }) => legsOf(problem.travel[travel])))];

    const depotLegs = (field: 'metres' | 'seconds'): { out: Float64Array; back: Float64Array } => {
      const leg = ({ travel }: ProblemVehicle, from: number | null, to: number | null): number =>
        from === null || to === null ? 0 : legsOf(problem.travel[travel])[field](from, to);
      return {
        out: nodes.column(({ order }) => least((model) => leg(model, model.start, order.place))),
        // A trip ends where the route does, or at the start to reload.
        back: nodes.column(({ order, collects }) =>
          least((model) =>
            Math.min(
              model.endsEmpty && collects ? Infinity : leg(model, order.place, model.end),
              model.reloads ? leg(model, order.place, model.start) : Infinity,
            ),
          ),
        ),
      };
    };
    this.depotLegs = { metres: depotLegs('metres'), seconds: depotLegs('seconds') };
  }

  mayServe({ skills, depotId }: ProblemOrder): boolean {
    return this.models.some(
      (model) => (depotId ?? model.depotId) === model.depotId && skills.every((skill) => model.skills.includes(skill)),
    );
  }

  metres(from: number, to: number): Metres {
    return this.leg('metres', from, to);
  }

  driving(from: number, to: number): Seconds {
    return this.leg('seconds', from, to) / this.speed;
  }

  /** The time spent at `to`. */
  work(from: number, to: number): Seconds {
    if (to === DEPOT || this.nodes.areOneVisit(from, to)) return 0;
    const { place, service, setup } = this.nodes.at(to).order;
    if (setup === 0) return service;
    const there =
      from === DEPOT ? this.models.some(({ start }) => start === place) : this.nodes.at(from).order.place === place;
    return there ? service : service + setup;
  }

  /** Of the drive alone, wages included. `Infinity` where there is no road. */
  travelCost(from: number, to: number): Money {
    const metres = this.metres(from, to);
    const perSecond = this.perSecond + this.perDrivingSecond;
    const driving = perSecond > 0 ? this.driving(from, to) : 0;
    return metres + driving < Infinity ? metres * this.perMetre + driving * perSecond : Infinity;
  }

  private leg(field: 'metres' | 'seconds', from: number, to: number): number {
    if (from === DEPOT) return this.depotLegs[field].out[to];
    if (to === DEPOT) return this.depotLegs[field].back[from];
    if (this.nodes.areOneVisit(from, to)) return 0;
    const here = this.nodes.at(from).order.place;
    const there = this.nodes.at(to).order.place;
    let least = Infinity;
    for (const legs of this.tables) {
      least = Math.min(least, field === 'metres' ? legs.metres(here, there) : legs.seconds(here, there));
    }
    return least;
  }
}
