import { routeColour, routeColours } from '../../app/model/route-colours.ts';
import { theme } from '../state/theme.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

const colours = $derived(routeColours(workspace.vehicles, theme.dark));

/** A saved plan can name a vehicle that has left the fleet, which takes the next free colour. */
export function colourOf(vehicleId: string): string {
  return colours.get(vehicleId) ?? routeColour(colours.size, theme.dark);
}
