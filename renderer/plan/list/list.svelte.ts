import { SvelteSet } from 'svelte/reactivity';
import { selection } from '../../state/selection.svelte.ts';
import { board } from '../board.svelte.ts';
import { rowsOf, UNPLANNED, type Row } from './rows.ts';

/** Which groups of the route list are open, and where its keyboard cursor is. */
class List {
  search = $state('');
  cursorKey = $state(UNPLANNED);
  readonly open = new SvelteSet([UNPLANNED]);
  readonly rows: Row[] = $derived(rowsOf(board.view, (group) => this.open.has(group), this.search));
  readonly cursor: number = $derived(
    Math.max(
      0,
      this.rows.findIndex(({ key }) => key === this.cursorKey),
    ),
  );

  /** Counts the times that the list was asked to bring the cursor's row into view. */
  reveals = $state(0);

  toggle(group: string): void {
    if (!this.open.delete(group)) this.open.add(group);
  }

  choose(row: Row): void {
    this.cursorKey = row.key;
    if (row.kind === 'stop') selection.selectGoods(row.stop);
    else selection.selectRoute(row.kind === 'unplanned' ? null : row.route.vehicleId);
  }

  /** Chooses a row that may be closed away or out of view. */
  jumpTo(row: Row): void {
    this.search = '';
    this.open.add(row.group);
    this.choose(row);
    this.reveals++;
  }

  /** Adds the stops from the cursor to this row to the selection. */
  extendTo(row: Row): void {
    const [from, to] = [this.cursor, this.rows.findIndex(({ key }) => key === row.key)].sort((a, b) => a - b);
    const between = this.rows.slice(from, to + 1).flatMap((each) => (each.kind === 'stop' ? each.stop.orderId : []));
    selection.selectOrders(
      [...selection.orderIds.filter((id) => !between.includes(id)), ...between].filter(
        (id, at, all) => all.indexOf(id) === at,
      ),
    );
    this.cursorKey = row.key;
  }
}

export const list = new List();
