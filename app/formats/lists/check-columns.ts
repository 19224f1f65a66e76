import { shareOf } from './content.ts';
import { isLoad, type Role } from './fields.ts';
import { filledOf, isFigure } from './header-row.ts';
import { isLoadUnit, unitRatio } from './headers/load-units.ts';
import { measuresOf } from './headers/parse-header.ts';
import { sampleOf } from './lines.ts';
import type { List } from './row.ts';

/** A column of figures in kg that goes unread would let a vehicle be overloaded, so it is never left out in silence. */
export function checkUnusedLoads({ kind, table, choices, findings }: List, roles: (Role | null)[]): void {
  const inUse = roles.flatMap((role) => (role?.unit && isLoad(role.field) ? role.unit : []));
  const rows = sampleOf(table.entries);
  const field = kind === 'vehicles' ? 'capacity' : 'delivery';
  for (const [column, header] of kind === 'depots' ? [] : table.headers.entries()) {
    if (roles[column] || choices.roles?.[column] === null) continue;
    const unit = measuresOf(header).find((word) => word.length > 1 && isLoadUnit(word));
    if (!unit || inUse.some((other) => unitRatio(unit, other) !== null)) continue;
    if (shareOf(filledOf(rows.map(({ cells }) => cells[column] ?? '')), (text) => isFigure(text)) < 0.5) continue;
    findings.warn(
      null,
      column,
      `The column is not used, though it seems to count in ${unit}. If it is a load, call it "${field} ${unit}".`,
      {
        label: `Read it as ${field}`,
        choices: { roles: { [column]: { field, unit } } },
      },
    );
  }
}
