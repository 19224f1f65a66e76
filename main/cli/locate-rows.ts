import { matchAddress } from '../../app/addresses/match.ts';
import type { Problem } from '../../app/formats/lists/findings.ts';
import type { OpenMap } from '../roads/open-map.ts';
import type { ListFile } from './list-file.ts';

/** The importer's own warning, which the map makes out of date. */
const UNPLACED = /\bno coordinates\b/;
const PLACED = {
  street: 'It was placed by the street only',
  town: 'It was placed by the town only',
  none: 'It has no place and cannot be planned',
};

/** Places the rows that have no coordinates. Each that is no sure house becomes a warning. */
export function locateRows(file: ListFile, map: OpenMap | undefined): ListFile {
  if (!map || (file.kind !== 'orders' && file.kind !== 'customers')) return file;
  const addressColumn = file.roles.findIndex((role) => role?.field === 'address');
  const column = addressColumn < 0 ? null : addressColumn;
  const doubts: Problem[] = [];
  const located = <Entry extends ListFile['orders' | 'customers'][number]>(entry: Entry): Entry => {
    const { row, record } = entry;
    if (record.position) return entry;
    const { quality, candidates, doubt } = map.read(({ gazetteer }) => matchAddress(gazetteer, record));
    if (quality !== 'house') {
      const near = quality === 'none' ? '' : ` (${candidates[0].label})`;
      const message = `${doubt} ${PLACED[quality]}${near}. Correct the address, or give coordinates.`;
      doubts.push({ severity: 'warning', row, column, message });
    }
    return quality === 'none'
      ? entry
      : { ...entry, record: { ...record, position: candidates[0].position, placement: quality } };
  };
  const records =
    file.kind === 'orders' ? { orders: file.orders.map(located) } : { customers: file.customers.map(located) };
  const problems = [
    ...file.problems.filter(({ severity, message }) => severity === 'error' || !UNPLACED.test(message)),
    ...doubts,
  ];
  return { ...file, ...records, problems: problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)) };
}
