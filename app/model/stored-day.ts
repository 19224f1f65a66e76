import type { StoredDay, Workspace } from '../api/records.ts';
import type { Day, RoadTravel } from './day.ts';

/** Joins the standing data and one date's records into what a plan is made from. */
export function dayOf(
  { settings, depots, vehicles }: Pick<Workspace, 'settings' | 'depots' | 'vehicles'>,
  { date, orders, rules, vehiclesOff }: Pick<StoredDay, 'date' | 'orders' | 'rules' | 'vehiclesOff'>,
  roads: RoadTravel | null = null,
): Day {
  const working = vehicles.filter((vehicle) => !vehiclesOff.includes(vehicle.id));
  const { defaultService, kmPerHour } = settings;
  return { date, orders, depots, vehicles: working, rules, defaultService, kmPerHour, roads };
}
