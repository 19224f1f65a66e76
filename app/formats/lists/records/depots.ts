import type { Depot } from '../../../model/fleet.ts';
import { Positions } from '../places/positions.ts';
import type { List } from '../row.ts';
import { addressLine } from './address.ts';
import { Ids, writtenIds } from './ids.ts';
import { findDepot, knownPlaces, type Entry, type Known } from './known.ts';

export function readDepots(list: List, known: Known): Entry<Depot>[] {
  const depots = known.depots ?? [];
  const positions = new Positions(list, knownPlaces(known));
  const ids = new Ids(depots, writtenIds(list), ({ address }) => address);
  const entries: Entry<Depot>[] = [];
  for (const row of list.rows()) {
    const [own, name, address] = [row.get('id'), row.get('name'), addressLine(row)];
    const wanted = own ?? (name && (findDepot(depots, name)?.id ?? name));
    const id = wanted ? ids.claim(row, wanted, own ? 'id' : 'name') : ids.invent(row, address ?? '');
    const stored = ids.find(id);
    const position = positions.read(row) ?? stored?.position;
    if (!position && !row.failed)
      row.error(positions.field, 'A depot needs coordinates. Give its latitude and longitude.');
    if (!position || row.failed) continue;
    const record = {
      id,
      name: row.update('name', stored?.name ?? id, ''),
      address: address ?? stored?.address ?? '',
      position,
    };
    entries.push({ row: row.line.number, updates: Boolean(stored), record });
  }
  return entries;
}
