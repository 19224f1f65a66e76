import type { Vehicle } from '../../../model/fleet.ts';
import { HOUR, MINUTE } from '../../../model/units.ts';
import { FIELDS } from '../fields.ts';
import type { Row } from '../row.ts';
import { windowIn } from './hours.ts';

/** The European rule, for a list that gives only one of the two figures. */
const DRIVING_BREAK = { after: 4.5 * HOUR, length: 45 * MINUTE };
const TRIPS_IF_NOT_GIVEN = 10;
const MOST_TRIPS = 1000;

export function costsOf(row: Row, { costs }: Vehicle): Vehicle['costs'] {
  const after = row.update('overtimeAfter', costs.overtime?.after ?? null, null);
  const perHour = row.update('overtimeCost', costs.overtime?.perHour ?? null, null);
  if ((after === null) !== (perHour === null) && !row.failed) {
    const [given, missing] =
      after === null ? (['overtimeCost', 'overtimeAfter'] as const) : (['overtimeAfter', 'overtimeCost'] as const);
    row.error(given, `Overtime needs "${FIELDS[missing].title}" as well. Fill it in, or clear this cell.`);
  }
  return {
    fixed: row.update('fixedCost', costs.fixed, 0),
    perKm: row.get('costPerKm') ?? costs.perKm,
    perHour: row.update('costPerHour', costs.perHour, 0),
    overtime: after === null || perHour === null ? null : { after, perHour },
  };
}

export function limitsOf(row: Row, { limits }: Vehicle): Vehicle['limits'] {
  const read = (
    field: 'mostShift' | 'mostDriving' | 'mostDistance' | 'mostStops',
    stored: number | null,
  ): number | null => {
    const limit = row.update(field, stored, null);
    if (limit === 0) row.warn(field, 'With a limit of 0 the vehicle cannot be used. Clear the cell for no limit.');
    return limit;
  };
  return {
    shift: read('mostShift', limits.shift),
    driving: read('mostDriving', limits.driving),
    distance: read('mostDistance', limits.distance),
    stops: read('mostStops', limits.stops),
  };
}

export function breaksOf(row: Row, stored: Vehicle): Pick<Vehicle, 'breaks' | 'drivingBreak'> {
  const { list } = row;
  const [window] = [...windowIn(row, 'breakFrom', 'breakUntil'), ...(row.get('breakWindow') ?? [])];
  const minutes = row.get('breakLength');
  const after = row.update('drivingBreakAfter', stored.drivingBreak?.after ?? null, null);
  const length =
    row.update('drivingBreakLength', stored.drivingBreak?.length ?? null, null) ?? (after && !window ? minutes : null);
  const breaks = [...(row.get('breaks') ?? [])];
  const { from = null, until = null } = window ?? {};
  if (from !== null && minutes) breaks.unshift({ length: minutes, from, until: until ?? from });
  else if (from !== null && until !== null && minutes !== 0)
    breaks.unshift({ length: until - from, from, until: from });
  else if ((window && minutes !== 0) || (minutes && !after)) {
    row.error(
      minutes ? 'breakLength' : 'breakFrom',
      'A break needs a length and a time. Fill in "break minutes", "break from" and "break until".',
    );
  }
  return {
    breaks: list.has('breaks', 'breakLength', 'breakFrom', 'breakWindow') ? breaks : stored.breaks,
    drivingBreak:
      after || length
        ? { after: Math.max(MINUTE, after || DRIVING_BREAK.after), length: length ?? DRIVING_BREAK.length }
        : null,
  };
}

export function reloadsOf(row: Row, { reloads }: Vehicle): Vehicle['reloads'] {
  const length = row.update('reloadLength', reloads?.length ?? null, null);
  const trips = row.update('mostTrips', reloads?.mostTrips ?? null, null);
  if (trips === 0 || (length === null && (trips ?? 1) === 1) || (length === 0 && trips === null)) return null;
  return { length: length ?? 0, mostTrips: Math.min(trips ?? TRIPS_IF_NOT_GIVEN, MOST_TRIPS) };
}
