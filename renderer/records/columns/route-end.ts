import type { RouteEnd, Vehicle } from '../../../app/model/fleet.ts';
import { positionKey, type Position } from '../../../app/model/position.ts';
import { column, type Column } from '../../grid/column.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { blankFor, choice, position } from '../../ui/notations.ts';
import { depotOptions } from './site.ts';

const AT_DEPOT = 'depot:';

const keyOf = (end: RouteEnd): string => (end.kind === 'depot' ? AT_DEPOT + end.depotId : end.kind);

function endOf(key: string, { depotId }: Vehicle): RouteEnd {
  if (key.startsWith(AT_DEPOT)) return { kind: 'depot', depotId: key.slice(AT_DEPOT.length) };
  // A home starts at the depot, from where it is dragged to its place.
  const depot = workspace.depots.find(({ id }) => id === depotId);
  if (key === 'home' && depot) return { kind: 'home', position: depot.position };
  return { kind: key === 'last-stop' ? key : 'start' };
}

export function homeOf({ end }: Vehicle): Position | null {
  return end.kind === 'home' ? end.position : null;
}

export function routeEndColumns(): Column<Vehicle>[] {
  const shown = { group: 'Route end', optional: true, span: 2 };
  return [
    column({
      ...shown,
      label: 'Ends at',
      width: 120,
      placeholder: 'Its own depot',
      showsPlaceholder: true,
      hint: 'A route can end at its last stop only with no pickups on board.',
      notation: choice([
        { value: 'start', label: '' },
        { value: 'last-stop', label: 'Last stop' },
        { value: 'home', label: "Driver's home" },
        ...depotOptions().map(({ value, label }) => ({ value: AT_DEPOT + value, label: `Depot ${label}` })),
      ]),
      get: ({ end }) => keyOf(end),
      set: (vehicle, key) => ({ end: endOf(key, vehicle) }),
    }),
    column({
      ...shown,
      label: 'Home position',
      width: 160,
      applies: (vehicle) => homeOf(vehicle) !== null,
      notation: blankFor(null, position),
      get: homeOf,
      set: (_, home) => ({ end: home ? { kind: 'home', position: home } : { kind: 'start' } }),
      warning(vehicle) {
        const home = homeOf(vehicle);
        const unmoved = home && workspace.depots.some((depot) => positionKey(depot.position) === positionKey(home));
        return unmoved ? "This is still the depot's place. Edit the vehicle to move it." : undefined;
      },
    }),
  ];
}
