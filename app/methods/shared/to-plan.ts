import { orderVisit, type OrderVisit, type Plan, type Route } from '../../model/plan.ts';
import type { ProblemVehicle } from '../../model/problem.ts';
import { HOUR, KILOMETRE, type Money } from '../../model/units.ts';
import type { Instance } from './instance.ts';
import { sortedBy, sumBy } from './lists.ts';
import type { Tour } from './tour.ts';

/** At each depot, takes the vehicles that are cheapest on a mean tour, and gives the longest tours the lowest rates. */
export function planOf(instance: Instance, tours: readonly Tour[]): Plan {
  const routes = instance.fleet.depots.flatMap(({ vehicles }, depot): Route[] => {
    const based = sortedBy(
      tours.filter((tour) => tour.depot === depot),
      (tour) => -tour.length,
    );
    if (based.length === 0) return [];
    const mean = (valueOf: (tour: Tour) => number): number => sumBy(based, valueOf) / based.length;
    const kilometres = mean(({ length }) => length) / KILOMETRE;
    const driving = mean((tour) =>
      sumBy([...tour.stops.keys(), tour.stops.length], (at) => instance.driving(tour.at(at - 1), tour.at(at))),
    );
    const work = mean(({ stops }) => sumBy(stops, (stop) => instance.details[stop].work));
    const running = ({ costs, perDrivingHour }: ProblemVehicle): Money =>
      costs.perKm * kilometres + (costs.perHour * (driving + work) + perDrivingHour * driving) / HOUR;
    const cheapest = sortedBy(vehicles, (vehicle) => vehicle.costs.fixed + running(vehicle)).slice(0, based.length);
    return sortedBy(cheapest, running).map(({ id }, rank) => ({
      vehicleId: id,
      visits: visitsOf(instance, based[rank]),
    }));
  });
  return { routes };
}

/** A delivery that its own pickup follows at once is one visit. */
function visitsOf({ details }: Instance, { stops }: Tour): OrderVisit[] {
  const visits: OrderVisit[] = [];
  for (const stop of stops) {
    const { order, part } = details[stop];
    const last = visits.at(-1);
    if (last?.orderId === order.id) last.part = 'whole';
    else visits.push(orderVisit(order.id, part));
  }
  return visits;
}
