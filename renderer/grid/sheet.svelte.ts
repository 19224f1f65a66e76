/* eslint-disable svelte/prefer-svelte-reactivity -- the lookups are derived afresh, never changed */
import { labelOf } from '../../app/model/order.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { searcher, sorter, type Sorting } from './arrange.ts';
import { columnsInUse, type Column } from './column.ts';
import { putRows, type Named, type Table } from './table.ts';

/** Where the chosen rows are kept, so that a map can share them. */
export interface Choice {
  ids: readonly string[];
}

/** The column of the tick boxes. With the cursor there, copy and Delete take whole rows. */
export const ROW_HEAD = -1;

class OwnChoice implements Choice {
  ids = $state.raw<readonly string[]>([]);
}

/** What a table shows, and where the user is in it. The line after the last row is the blank one for adding. */
export class Sheet<Row extends Named> {
  readonly table: Table<Row>;
  readonly choice: Choice;
  query = $state('');
  sorting = $state.raw<Sorting | null>(null);
  onlyDoubtful = $state(false);
  /** Those that the user has dragged, by the column's title. */
  widths = $state.raw<Record<string, number>>({});
  readonly doubtful: number;
  readonly columns: Column<Row>[];
  readonly rows: Row[];
  /** Only those on show: a search must not hide what an action will change. */
  readonly chosen: Row[];
  readonly line: number;
  readonly column: number;
  readonly #lines: ReadonlyMap<string, number>;
  readonly #chosenIds: ReadonlySet<string>;
  /** The cursor follows its row through a sort; `line` is where it stays once the row is gone. */
  #cursor = $state.raw<{ id?: string; line: number; column: number }>({ line: 0, column: 0 });
  #anchorId: string | undefined;
  /** New rows on their way to the store. They show at once, so that the next keys find them. */
  #arriving = $state.raw<Row[]>([]);

  constructor(table: Table<Row>, choice: Choice = new OwnChoice()) {
    this.table = table;
    this.choice = choice;
    this.columns = $derived(columnsInUse(table.columns, table.rows));
    const search = $derived(searcher(table.columns));
    const sortedBy = $derived(this.columns.find(({ title }) => title === this.sorting?.title));
    const sort = $derived(sortedBy && this.sorting && sorter(sortedBy, this.sorting.descending));
    const ordered = $derived.by(() => {
      const rows = [...table.rows, ...this.#arriving.filter((row) => !table.rows.some(({ id }) => id === row.id))];
      return sort ? sort(rows) : rows;
    });
    const inDoubt = (row: Row): boolean => table.doubt?.(row) !== undefined;
    this.doubtful = $derived(table.rows.filter(inDoubt).length);
    this.rows = $derived(
      search(this.onlyDoubtful && this.doubtful > 0 ? ordered.filter(inDoubt) : ordered, this.query),
    );
    this.#lines = $derived(new Map(this.rows.map(({ id }, line) => [id, line])));
    this.#chosenIds = $derived(new Set(choice.ids));
    this.chosen = $derived.by(() => {
      const ids = this.#chosenIds;
      return this.rows.filter(({ id }) => ids.has(id));
    });
    this.line = $derived(this.#lines.get(this.#cursor.id ?? '') ?? Math.min(this.#cursor.line, this.rows.length));
    this.column = $derived(Math.min(this.#cursor.column, this.columns.length - 1));
  }

  /** `undefined` on the blank line. */
  get row(): Row | undefined {
    return this.rows[this.line];
  }

  /** What an action takes: the chosen rows if the cursor is among them, or else the cursor's row. */
  get targets(): Row[] {
    if (!this.row) return [];
    return this.isChosen(this.row) ? this.chosen : [this.row];
  }

  isChosen({ id }: Row): boolean {
    return this.#chosenIds.has(id);
  }

  /** A blank record whose id is neither stored nor on its way. */
  blankRow(): Row {
    const blanks = this.table.create(this.#arriving.length + 1);
    return blanks.find((row) => !this.#arriving.some(({ id }) => id === row.id)) ?? blanks[0];
  }

  /** Stores a new row, and puts the cursor on it. */
  async add(row: Row): Promise<void> {
    this.#arriving = [...this.#arriving, row];
    this.reveal(row.id);
    await putRows(this.table, 'add', () => {
      if (!this.table.rows.some(({ id }) => id === row.id)) return [row];
      throw new Refusal(
        `${labelOf(row)} was not added, as another window added a row at the same time. Type it again.`,
      );
    });
    this.#arriving = this.#arriving.filter((other) => other !== row);
  }

  /** Moves the cursor and leaves the choice alone. */
  point(line: number, column = this.column): void {
    const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
    line = within(line, 0, this.rows.length);
    this.#cursor = { id: this.rows[line]?.id, line, column: within(column, ROW_HEAD, this.columns.length - 1) };
  }

  /** Moves the cursor and chooses its row, or with `extend` all rows from where that began. */
  goTo(line: number, column = this.column, extend = false): void {
    const anchor = this.#lines.get(this.#anchorId ?? '') ?? this.line;
    this.point(extend ? Math.min(line, this.rows.length - 1) : line, column);
    const [first, last] = [extend ? anchor : this.line, this.line].sort((a, b) => a - b);
    this.#anchorId = this.rows[extend ? anchor : this.line]?.id;
    this.choice.ids = this.rows.slice(first, last + 1).map(({ id }) => id);
  }

  /** Brings a row on show, under the cursor. */
  reveal(id: string, column = this.column): void {
    if (!this.#lines.has(id)) [this.query, this.onlyDoubtful] = ['', false];
    const line = this.#lines.get(id);
    if (line !== undefined) this.goTo(line, column);
  }

  /** Follows a choice made elsewhere. */
  followChoice(): void {
    const [first] = this.chosen;
    if (first && !(this.row && this.isChosen(this.row))) this.point(this.#lines.get(first.id) ?? 0);
  }

  toggle(row: Row): void {
    const others = this.choice.ids.filter((id) => id !== row.id);
    this.choice.ids = this.isChosen(row) ? others : [...others, row.id];
    this.#anchorId = row.id;
  }

  chooseAll(all = true): void {
    this.choice.ids = all ? this.rows.map(({ id }) => id) : [];
    this.point(this.row ? this.line : 0, ROW_HEAD);
  }

  /** Up, down, and back to the stored order. */
  sortBy({ title }: Column<Row>): void {
    if (this.sorting?.title !== title) this.sorting = { title, descending: false };
    else this.sorting = this.sorting.descending ? null : { title, descending: true };
    this.point(0);
  }
}
