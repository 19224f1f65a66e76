import { amountOf, LARGEST_AMOUNT, toQuantity, UNNAMED_UNIT, type Load } from '../../../model/units.ts';
import { readDirection } from '../cells/keywords.ts';
import { quote } from '../findings.ts';
import { measureNamed, unitRatio } from '../headers/load-units.ts';
import { columnName } from '../layout.ts';
import { sampleOf } from '../lines.ts';
import type { Column, List, Row } from '../row.ts';
import { UnitNames } from './unit-names.ts';

const LOAD_FIELDS = ['delivery', 'pickup', 'quantity', 'capacity'] as const;
const WAYS = ['delivery', 'pickup', 'capacity'] as const;
const MOST_UNITS = 50;

type LoadColumn = Column<(typeof LOAD_FIELDS)[number]>;
type Way = (typeof WAYS)[number];

/** A column with the unit of its bare numbers. `open` if its header names none, so that a cell may. */
interface UnitColumn {
  column: LoadColumn;
  unit: string;
  open: boolean;
}

/** Reads the quantities of a list's rows. */
export class Loads {
  private readonly columns: UnitColumn[];
  private readonly names: UnitNames;
  private readonly negative: Way;

  /** `inUse` are the units of the records that these loads must fit with. */
  constructor(list: List, inUse: string[]) {
    const sample = sampleOf(list.table.entries);
    this.columns = LOAD_FIELDS.flatMap((field): LoadColumn[] => list.columns(field))
      .sort((a, b) => a.index - b.index)
      .map((column) => {
        const open = !column.unit || measureNamed(column.unit) !== undefined;
        const inCells = new Set(
          open ? sample.flatMap(({ cells }) => column.read(cells[column.index] ?? '')?.unit || []) : [],
        );
        return { column, open, unit: inCells.size === 1 ? [...inCells][0] : (column.unit ?? UNNAMED_UNIT) };
      });
    this.names = new UnitNames(list, inUse, list.has('unit') ? this.columns.filter(({ open }) => !open) : this.columns);
    this.negative = this.meaningOfSign(list);
  }

  /** Each load as `stored`, but for the units that the list has columns for. */
  read(row: Row, stored: Partial<Record<Way, Load>>): Record<Way, Load> {
    const loads: Record<Way, Load> = { delivery: {}, pickup: {}, capacity: {} };
    const stated = row.get('direction') ?? (row.line.section ? readDirection(row.line.section) : null);
    for (const { column, unit: usual, open } of this.columns) {
      const amount = row.valueIn(column);
      if (!amount) continue;
      const written = amount.unit || (open && row.get('unit')?.toLowerCase()) || usual;
      const ratio = open ? 1 : unitRatio(written, usual);
      const { name, factor } = this.names.of(open ? written : usual);
      const way = column.field === 'quantity' ? (stated ?? this.wayOfSign(amount.value)) : column.field;
      const total = amountOf(loads[way], name) + toQuantity(Math.abs(amount.value) * (ratio ?? 1) * factor);
      let fault = '';
      if (ratio === null) fault = `is not in ${usual}, as this column is. Give it in ${usual}.`;
      else if (amount.value < 0 && column.field !== 'quantity') fault = 'is negative. Write a number of 0 or more.';
      else if (total > toQuantity(LARGEST_AMOUNT)) fault = 'is too large. Use a larger unit.';
      else if (name === '__proto__' || this.names.count > MOST_UNITS)
        fault = 'has no unit that can be used. Keep to a few, such as kg.';
      else loads[way][name] = total;
      if (fault) row.error(column, `${quote(row.line.cells[column.index])} ${fault}`);
    }
    for (const way of WAYS) {
      if (!stored[way]) continue;
      for (const [unit, quantity] of Object.entries(stored[way])) {
        if (!this.covers(way, unit) && !Object.hasOwn(loads[way], unit)) loads[way][unit] = quantity;
      }
    }
    return loads;
  }

  private covers(way: Way, unit: string): boolean {
    return this.columns.some(
      ({ column, unit: own, open }) =>
        [way, 'quantity'].includes(column.field) && (open || this.names.of(own).name === unit),
    );
  }

  private wayOfSign(value: number): Way {
    return value < 0 === (this.negative === 'pickup') ? 'pickup' : 'delivery';
  }

  private meaningOfSign(list: List): Way {
    const { table, choices, findings } = list;
    const signed = list
      .columns('quantity')
      .find(({ index, read }) => table.entries.some(({ cells }) => (read(cells[index] ?? '')?.value ?? 0) < 0));
    if (!signed || list.has('direction')) return 'pickup';
    return findings.ask(
      `What are the negative quantities in column ${quote(columnName(table.headers, signed.index))}?`,
      [
        ['pickup', 'Pickups'],
        ['delivery', 'Deliveries'],
      ],
      (negative) => ({ negative }),
      choices.negative ?? 'pickup',
    );
  }
}
