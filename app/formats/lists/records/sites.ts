import { formatCount, formatDuration } from '../../../model/display.ts';
import { newSite, type Site } from '../../../model/order.ts';
import { positionKey, type Position } from '../../../model/position.ts';
import { HOUR } from '../../../model/units.ts';
import { quote } from '../findings.ts';
import { Positions } from '../places/positions.ts';
import type { List, Row } from '../row.ts';
import { addressOf } from './address.ts';
import { windowsOf } from './hours.ts';
import { findDepot, type Known } from './known.ts';
import { skillsOf } from './skills.ts';

const NO_SITE = newSite();
const LONG_STOP = 5 * HOUR;

/** What a row says of a site: `undefined` where the list has no column, and the empty value for an empty cell. */
export type SiteCells = Partial<Site>;

export const hasPlaceColumns = (list: List): boolean =>
  list.has('address', 'postcode', 'city', 'latitude', 'longitude', 'position');

export const NO_PLACE_COLUMNS =
  'No column says where the stops are. Add columns called "latitude" and "longitude", or "address" and "city".';

/** Equal for two rows, or a row and a record, that have no id and mean the same place. */
export function likenessOf({ name = '', address = '', city = '', position }: SiteCells): string {
  return `${name}|${address}|${city}|${address || !position ? '' : positionKey(position)}`.toLowerCase();
}

const differs = (text: string, earlier: string): boolean =>
  earlier !== '' && text.toLowerCase() !== earlier.toLowerCase();

/** Beside a first and a last name, the name is the business's. Beside a first name alone, it is the last. */
function nameOf(row: Row): string | undefined {
  const name = row.update('name', undefined, '');
  if (!row.list.has('firstName', 'lastName')) return name;
  const [first, last] = [row.get('firstName'), row.get('lastName')];
  return (last !== undefined && name) || [first, last ?? name].filter(Boolean).join(' ');
}

/** Reads what orders and customers have in common. */
export class Sites {
  private readonly list: List;
  private readonly depots: Known['depots'];
  private readonly positions: Positions;
  private unplaced = 0;

  constructor(list: List, depots: Known['depots'], places: Position[]) {
    [this.list, this.depots] = [list, depots];
    this.positions = new Positions(list, places);
  }

  cellsOf(row: Row): SiteCells {
    const { address, postcode, city } = addressOf(row);
    const notes = this.list.columns('notes').map((column) => row.valueIn(column));
    const service = row.get('service');
    if (service && service > LONG_STOP)
      row.warn(
        'service',
        `${quote(row.cell('service'))} is ${formatDuration(service)} at one stop. If minutes are meant, write them as a plain number.`,
      );
    return {
      name: nameOf(row),
      address,
      postcode,
      city,
      position: this.positions.read(row),
      placement: row.get('placement') ?? undefined,
      phone: row.update('phone', undefined, ''),
      notes: notes.length > 0 ? notes.filter(Boolean).join('\n') : undefined,
      service,
      setup: row.update('setup', undefined, 0),
      windows: windowsOf(row),
      skills: skillsOf(row),
      priority: row.update('priority', undefined, 0),
      depotId: this.depotOf(row),
    };
  }

  /** The row laid over `base`. With `fillBlanks`, an empty cell keeps what `base` has. */
  merge(row: Row, cells: SiteCells, base: Site = NO_SITE, fillBlanks = false): Site {
    const pick = <Key extends keyof Site>(key: Key): Site[Key] => {
      const value = cells[key];
      const isBlank = fillBlanks && (!value || (Array.isArray(value) && value.length === 0));
      return value === undefined || isBlank ? base[key] : (value as Site[Key]);
    };
    const [address, postcode, city] = [pick('address'), pick('postcode'), pick('city')];
    // A pin that was found or moved stays for as long as its address does.
    const hasMoved = differs(address, base.address) || differs(city, base.city);
    const position = cells.position ?? (hasMoved ? null : base.position);
    const stays = position && base.position && positionKey(position) === positionKey(base.position);
    if (!position) this.noteUnplaced(row);
    return {
      name: pick('name'),
      address,
      postcode,
      city,
      position,
      placement: cells.placement ?? (stays ? base.placement : 'given'),
      phone: pick('phone'),
      notes: pick('notes'),
      service: pick('service'),
      setup: pick('setup'),
      windows: pick('windows'),
      skills: pick('skills'),
      priority: pick('priority'),
      depotId: pick('depotId'),
    };
  }

  /** In a list without coordinates, one warning stands for all its rows. */
  finish(): void {
    if (this.unplaced === 0) return;
    const count = formatCount(this.unplaced, 'row has', 'rows have');
    this.list.findings.warn(null, null, `${count} no coordinates, and cannot be planned until placed on the map.`);
  }

  private noteUnplaced(row: Row): void {
    if (row.failed || this.list.findings.problems.at(-1)?.row === row.line.number) return;
    if (!this.positions.present) this.unplaced++;
    else
      row.warn(
        this.positions.field,
        'There are no coordinates, so this stop cannot be planned until it is placed on the map.',
      );
  }

  private depotOf(row: Row): string | null | undefined {
    const text = row.get('depot');
    if (!text || !this.depots) return text;
    const depot = findDepot(this.depots, text);
    if (!depot)
      row.error(
        'depot',
        `There is no depot ${quote(text)}. Import the fleet first, correct the name, or leave this column out.`,
      );
    return depot?.id ?? null;
  }
}
