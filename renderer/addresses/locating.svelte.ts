import { addressText } from '../../app/addresses/address.ts';
import { formatCount } from '../../app/model/display.ts';
import type { Site } from '../../app/model/order.ts';
import { roads } from '../roads/roads.svelte.ts';
import { call } from '../state/call.ts';
import { day } from '../state/day.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { afterWrites } from '../state/write-queue.ts';

/** Gives places to addresses as they arrive, and opens the list of those in doubt. */
class Locating {
  reviewing = $state(false);
  #tried: Record<string, true> = {};
  #lastRun: Promise<void> = Promise.resolve();

  /** A record's address is tried once with each map, or Undo could never take a place away. */
  findIfNew(list: string, sites: (Site & { id: string })[]): void {
    const sources = [roads.setup.map?.id, roads.setup.addressServer?.url, list];
    const fresh = sites
      .filter((site) => !site.position && addressText(site))
      .map((site) => [...sources, site.id, addressText(site)].join('\n'))
      .filter((key) => !this.#tried[key]);
    for (const key of fresh) this.#tried[key] = true;
    if (fresh.length > 0) void this.find();
  }

  find(): Promise<void> {
    return (this.#lastRun = this.#lastRun.then(async () => {
      await afterWrites();
      const tally = await call('addresses.locate', { date: day.date });
      if (tally?.house) notices.info(`Found ${formatCount(tally.house, 'address', 'addresses')} on the map.`);
    }));
  }
}

export const locating = new Locating();
