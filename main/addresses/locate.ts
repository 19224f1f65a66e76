import { setImmediate as nextTurn } from 'node:timers/promises';
import { addressText, isInDoubt, rankOf, type Match } from '../../app/addresses/address.ts';
import type { EditChange } from '../../app/api/records.ts';
import type { Tally } from '../../app/api/roads.ts';
import type { Site } from '../../app/model/order.ts';
import type { IsoDate } from '../../app/model/units.ts';
import type { Watching } from '../roads/router.ts';
import type { Store } from '../store/store.ts';
import type { Finder } from './finder.ts';

const keyOf = (site: Site): string => `${site.name}\n${addressText(site)}`;

/** Gives a place to each customer, and each order from `since` on, that has none or only a rough one. */
export async function locateSites(
  store: Store,
  finder: Finder,
  since: IsoDate,
  { signal, onProgress }: Required<Watching>,
): Promise<Tally> {
  const dates = (): IsoDate[] =>
    store.records
      .sql<{ date: IsoDate }>('SELECT DISTINCT date FROM orders WHERE date >= ?')
      .all(since)
      .map(({ date }) => date);
  const sites = [...dates().flatMap((date) => store.records.orders(date)), ...store.customers()];
  const wanted = new Map(
    sites.filter((site) => isInDoubt(site) && addressText(site)).map((site) => [keyOf(site), site]),
  );
  const matches = new Map<string, Match>();
  const tally: Tally = { house: 0, street: 0, town: 0, none: 0 };

  function placed<Item extends Site>(site: Item): Item | [] {
    const match = isInDoubt(site) ? matches.get(keyOf(site)) : undefined;
    if (!match || match.quality === 'none') return [];
    if (site.position && rankOf(match.quality) <= rankOf(site.placement as Match['quality'])) return [];
    return { ...site, position: match.candidates[0].position, placement: match.quality };
  }

  try {
    for (const [key, site] of wanted) {
      onProgress(matches.size / wanted.size);
      await nextTurn(undefined, { signal });
      const match = await finder.match(site, signal);
      matches.set(key, match);
      tally[match.quality]++;
    }
  } finally {
    // What was found before a failure is kept. The records are read afresh, as a marker may have been moved meanwhile.
    if (matches.size > 0 && store.records.database.open) {
      const changes: (EditChange & { put: Site[] })[] = [
        { kind: 'customers', put: store.customers().flatMap(placed) },
        ...dates().map((date) => ({ kind: 'orders' as const, date, put: store.records.orders(date).flatMap(placed) })),
      ];
      const needed = changes.filter(({ put }) => put.length > 0);
      if (needed.length > 0) store.edit('find addresses on the map', needed);
    }
  }
  return tally;
}
