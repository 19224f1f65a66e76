import { UNNAMED_UNIT } from '../../../model/units.ts';
import { quote } from '../findings.ts';
import { measures, unitRatio } from '../headers/load-units.ts';
import type { Column, List } from '../row.ts';

interface Conversion {
  name: string;
  factor: number;
}

/** Orders in `Paletten` and a fleet in `pallets` must meet in one unit, or nothing would limit the load. */
export class UnitNames {
  private readonly conversions = new Map<string, Conversion>();
  private readonly names: string[];

  constructor(list: List, inUse: string[], columns: { column: Column; unit: string }[]) {
    // Two columns of one load are two limits, even if they are both weights.
    const apart = columns.filter(({ column, unit }) =>
      columns.some(
        (other) => other.column.field === column.field && other.unit !== unit && unitRatio(unit, other.unit),
      ),
    );
    this.names = [...inUse, ...apart.map(({ unit }) => unit)];
    const units = [...new Set(columns.map(({ unit }) => unit))];
    const matched = units.map((unit) => this.of(unit).name);
    const spare = inUse.filter((unit) => !matched.includes(unit));
    for (const unit of units) {
      const own = columns.filter((column) => column.unit === unit).map(({ column }) => column);
      const isSettled =
        inUse.includes(this.of(unit).name) || own.some(({ index }) => list.choices.roles?.[index]?.unit);
      if (!isSettled && spare.length > 0) this.ask(list, unit, own, spare, inUse.length === 1 && units.length === 1);
    }
  }

  get count(): number {
    return this.conversions.size;
  }

  of(unit: string): Conversion {
    let conversion = this.conversions.get(unit);
    if (!conversion) {
      const name = this.names.includes(unit)
        ? unit
        : (this.names.find((known) => unitRatio(unit, known) !== null) ?? unit);
      if (!this.names.includes(name)) this.names.push(name);
      this.conversions.set(unit, (conversion = { name, factor: unitRatio(unit, name) ?? 1 }));
    }
    return conversion;
  }

  private ask({ kind, findings }: List, unit: string, columns: Column[], spare: string[], oneEach: boolean): void {
    const alike = spare.filter((other) => measures(unit, other) || (oneEach && [unit, other].includes(UNNAMED_UNIT)));
    const others = kind === 'vehicles' ? 'the orders count' : 'the fleet counts';
    const name = findings.ask(
      `This list counts in ${quote(unit)}, but ${others} in ${spare.map(quote).join(' and ')}. Is it the same unit?`,
      [...spare.map((other): [string, string] => [other, `Yes: ${other}`]), [unit, 'No, a unit of its own']],
      (chosen) => ({ roles: Object.fromEntries(columns.map(({ index, field }) => [index, { field, unit: chosen }])) }),
      alike.length === 1 ? alike[0] : undefined,
    );
    this.conversions.set(unit, { name, factor: 1 });
  }
}
