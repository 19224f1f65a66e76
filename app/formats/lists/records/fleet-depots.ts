import type { Depot, RouteEnd } from '../../../model/fleet.ts';
import { greatCircle, type Position } from '../../../model/position.ts';
import type { Metres } from '../../../model/units.ts';
import { readRouteEnd } from '../cells/keywords.ts';
import { quote } from '../findings.ts';
import { Positions, ROUTE_END } from '../places/positions.ts';
import type { List, Row } from '../row.ts';
import { addressLine } from './address.ts';
import { findDepot, type Entry } from './known.ts';

/** Coordinates of one yard, typed twice, differ by less. */
const SAME_YARD: Metres = 100;

/** The depots that a list of vehicles names. One row's coordinates serve every row of that depot. */
export class FleetDepots {
  readonly entries: Entry<Depot>[] = [];
  private readonly stored: Depot[];
  private readonly byRow = new Map<number, Depot>();
  private readonly starts: Positions;
  private readonly ends: Positions;

  constructor(list: List, stored: Depot[], places: Position[]) {
    this.stored = stored;
    this.starts = new Positions(list, places);
    this.ends = new Positions(list, places, ROUTE_END);
    for (const row of list.rows()) {
      const position = this.starts.read(row);
      if (position) this.byRow.set(row.line.number, this.define(row, this.nameIn(row), position, true));
    }
  }

  /** The id of the vehicle's depot, which is `current` if the row says nothing. */
  startOf(row: Row, current: string | undefined): string {
    const name = this.nameIn(row);
    const all = this.all();
    const named = this.byRow.get(row.line.number) ?? (name ? findDepot(all, name) : undefined);
    const id = name || named ? named?.id : (current ?? (all.length === 1 ? all[0].id : undefined));
    if (id === undefined && !row.failed) {
      const cause = name ? `The depot ${quote(name)} has no coordinates` : 'The vehicle has no depot';
      row.error('depot', `${cause}. Fill in "depot", "depot latitude" and "depot longitude".`);
    }
    return id ?? '';
  }

  endOf(row: Row, current: RouteEnd, startId: string): RouteEnd {
    if (!row.list.has('end', 'endDepot') && !this.ends.present) return current;
    const [text, position] = [row.get('end'), this.ends.read(row)];
    const kind = text ? readRouteEnd(text) : null;
    const name = row.get('endDepot') ?? (kind ? null : text);
    if (name) {
      const depot = findDepot(this.all(), name) ?? (position && this.define(row, name, position, false));
      if (depot) return { kind: 'depot', depotId: depot.id };
      row.error(
        name === text ? 'end' : 'endDepot',
        `There is no depot ${quote(name)}. Write start, last stop, home or a depot's name.`,
      );
    } else if (kind === 'home' || (position && !kind && !this.isAt(startId, position))) {
      if (position) return { kind: 'home', position };
      if (current.kind === 'home') return current;
      row.error('end', 'The driver\'s home has no coordinates. Fill in "end latitude" and "end longitude".');
    }
    return { kind: kind === 'last-stop' ? kind : 'start' };
  }

  private isAt(depotId: string, position: Position): boolean {
    return this.all().some((depot) => depot.id === depotId && greatCircle(depot.position, position) <= SAME_YARD);
  }

  private nameIn(row: Row): string | null {
    return row.get('depot') ?? row.get('depotName') ?? null;
  }

  private all(): Depot[] {
    const listed = this.entries.map(({ record }) => record);
    return [...listed, ...this.stored.filter(({ id }) => !listed.some((depot) => depot.id === id))];
  }

  private define(row: Row, name: string | null, position: Position, isStart: boolean): Depot {
    const isHere = (depot: Depot): boolean => greatCircle(depot.position, position) <= SAME_YARD;
    const all = this.all();
    const known = name ? findDepot(all, name) : all.find(isHere);
    const earlier = this.entries.find(({ record }) => record === known);
    if (earlier) {
      const remedy = 'Give it the same coordinates, or another name.';
      if (!isHere(earlier.record))
        row.error(
          this.starts.field,
          `The depot ${quote(name ?? '')} is somewhere else in row ${earlier.row}. ${remedy}`,
        );
      return earlier.record;
    }
    let id = known?.id ?? name ?? 'Depot';
    for (let count = 2; !known && findDepot(all, id); count++) id = `Depot ${count}`;
    const [title, address] = isStart ? [row.get('depotName'), addressLine(row)] : [];
    const record = { id, name: title ?? known?.name ?? id, address: address ?? known?.address ?? '', position };
    this.entries.push({ row: row.line.number, updates: Boolean(known), record });
    return record;
  }
}
