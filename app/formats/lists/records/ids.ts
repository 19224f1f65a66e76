import { quote } from '../findings.ts';
import type { Line } from '../lines.ts';
import type { List, Row } from '../row.ts';

/** Gives each row an id that is the same when the list is imported again. */
export class Ids<Item extends { id: string }> {
  private readonly stored: Map<string, Item>;
  private readonly taken = new Map<string, Line>();
  private readonly repeats = new Map<string, number>();
  private readonly likeness: (item: Item) => string;
  private readonly isWritten: (id: string) => boolean;
  private alike?: Map<string, Item[]>;
  private lastNumber = 0;

  /** `isWritten` tells the ids that the list spells out. Rows without one are known again by their `likeness`. */
  constructor(stored: Item[], isWritten: (id: string) => boolean, likeness: (item: Item) => string) {
    this.stored = new Map(stored.map((item) => [item.id, item]));
    this.isWritten = isWritten;
    this.likeness = likeness;
  }

  find(id: string): Item | undefined {
    return this.stored.get(id);
  }

  /** A repeat of `wanted` becomes `wanted (2)`. It is reported if the row gave `wanted` as its own id. */
  claim(row: Row, wanted: string, field: 'id' | 'name' | null): string {
    const earlier = this.taken.get(wanted);
    let id = wanted;
    while (earlier && (this.taken.has(id) || this.isWritten(id))) {
      const count = (this.repeats.get(wanted) ?? 1) + 1;
      this.repeats.set(wanted, count);
      id = `${wanted} (${count})`;
    }
    this.taken.set(id, row.line);
    if (!earlier || !field) return id;
    const fix = { label: 'Leave this row out', choices: { included: { [row.line.number]: false } } };
    const isCopy = row.line.cells.every((cell, column) => cell === earlier.cells[column]);
    if (isCopy && row.list.has('delivery', 'pickup', 'quantity')) {
      row.error(field, `This row repeats row ${earlier.number} exactly. Remove it, or give it an id of its own.`, fix);
    } else {
      row.warn(
        field,
        `${quote(wanted)} is in row ${earlier.number} too, so this one becomes ${quote(id)}. Check that both are meant.`,
        fix,
      );
    }
    return id;
  }

  /** For a row with no id: that of a stored record like it, or the next free number. */
  invent(row: Row, likeness: string): string {
    this.alike ??= Map.groupBy([...this.stored.values()].reverse(), this.likeness);
    const isFree = (id: string): boolean => !this.taken.has(id) && !this.isWritten(id);
    const twins = this.alike.get(likeness) ?? [];
    let id = twins.pop()?.id;
    while (id !== undefined && !isFree(id)) id = twins.pop()?.id;
    while (id === undefined) {
      const next = String(++this.lastNumber);
      if (isFree(next) && !this.stored.has(next)) id = next;
    }
    return this.claim(row, id, null);
  }
}

/** Gathers them when first asked, which most lists never need. */
export function writtenIds(list: List): (id: string) => boolean {
  const index = list.column('id')?.index ?? -1;
  let ids: Set<string> | undefined;
  return (id) => (ids ??= new Set(list.table.entries.map(({ cells }) => String(cells[index] ?? '')))).has(id);
}
