import type { RoadServer } from '../../app/api/roads.ts';
import { formatDistance, formatDuration } from '../../app/model/display.ts';
import type { Depot, RoadProfile } from '../../app/model/fleet.ts';
import { labelOf } from '../../app/model/order.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Display } from '../../app/model/settings.ts';
import { OFF_THE_MAP } from '../../app/roads/trouble.ts';
import { BRIEF } from './engines/http.ts';
import { serverRouter } from './engines/servers.ts';
import { NoWay } from './router.ts';

const VAN: RoadProfile = { kind: 'van', tonnes: null, heightMetres: null };
/** About 500 m, in degrees. */
const NEXT_DOOR = 0.0045;

/** Asks for a short drive from the depot, so that no customer's place is sent to a server that is only being tried. */
export async function testRoadServer(server: RoadServer, depot: Depot | undefined, display: Display): Promise<string> {
  const router = serverRouter(server, BRIEF);
  const from = depot?.position ?? { latitude: 0, longitude: 0 };
  const to = { ...from, latitude: from.latitude + (from.latitude > 0 ? -NEXT_DOOR : NEXT_DOOR) };
  const orNoWay = (error: unknown): null => {
    if (error instanceof NoWay) return null;
    throw error;
  };
  const [gap] = (await router.gaps(VAN, [from]).catch(orNoWay)) ?? [Infinity];
  if (!depot) return `${router.name} answers. Add a depot to test whether it knows your roads.`;
  if (gap > OFF_THE_MAP)
    throw new Refusal(`${router.name} answers, but has no road near ${labelOf(depot)}. It may cover another region.`);
  const cells = await router.table(VAN, [from], [to]).catch(orNoWay);
  const [metres, seconds] = [cells?.metres[0][0], cells?.seconds[0][0]];
  const drive =
    metres && seconds
      ? ` A test drive from there is ${formatDistance(metres, display)} in ${formatDuration(seconds)}.`
      : '';
  return `${router.name} works, and knows the roads at ${labelOf(depot)}.${drive}`;
}
