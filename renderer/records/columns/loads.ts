import { amountOf, toQuantity, type Load } from '../../../app/model/units.ts';
import { column, type Column, type Presentation } from '../../grid/column.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { blankFor, figure } from '../../ui/notations.ts';

const FIRST_UNIT = 'kg';

/** The units of the settings, the fleet and these loads, as one text: columns are rebuilt only when that changes. */
export function unitList(loads: Load[]): string {
  const units = new Set(workspace.settings.units);
  for (const load of [...workspace.vehicles.map(({ capacity }) => capacity), ...loads]) {
    for (const unit in load) units.add(unit);
  }
  return JSON.stringify(units.size > 0 ? [...units] : [FIRST_UNIT]);
}

/** A column for each unit of a `unitList`. An empty cell leaves the unit out of the load. */
export function loadColumns<Row extends Record<Key, Load>, Key extends keyof Row>(
  key: Key,
  units: string,
  shown: Omit<Presentation<Row>, 'width'>,
): Column<Row>[] {
  return (JSON.parse(units) as string[]).map((unit) =>
    column<Row, number>({
      ...shown,
      width: 34 + 6.5 * (shown.label.length + unit.length),
      notation: blankFor(-1, figure({ unit, scale: toQuantity(1) })),
      get: (row) => amountOf(row[key], unit, -1),
      set(row, quantity) {
        const load = Object.entries({ ...row[key], [unit]: Math.round(quantity) });
        return { [key]: Object.fromEntries(load.filter(([, amount]) => amount >= 0)) } as Partial<Row>;
      },
    }),
  );
}
