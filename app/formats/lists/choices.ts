import type { Axis } from '../values/coordinates.ts';
import type { DateOrder } from '../values/dates.ts';
import type { DecimalMark } from '../values/numbers.ts';
import type { ListKind, Role } from './fields.ts';

/** By column index, or for `all` columns. */
type PerColumn<Value> = Record<string, Value>;

/** What the user has decided about a file. Rows count from 1, as in a spreadsheet; columns from 0. */
export interface Choices {
  kind?: ListKind;
  sheet?: string;
  encoding?: string;
  /** 0 for a list with no header. */
  headerRow?: number;
  /** `null` leaves a column out. */
  roles?: Record<string, Role | null>;
  decimal?: PerColumn<DecimalMark>;
  dateOrder?: PerColumn<DateOrder>;
  /** Whether the time 8.5 is 08:30 (`hours`) or 08:50 (`minutes`). */
  timeDecimals?: PerColumn<'hours' | 'minutes'>;
  /** Whether the time 540 is 05:40 (`clock`), or counts from midnight. */
  wholeTimes?: 'clock' | 'minutes' | 'seconds';
  /** Which of the priorities 1, 2 and 3 goes first. */
  firstPriority?: 'highest' | 'lowest';
  /** The coordinate that stands first in the file. */
  firstAxis?: Axis;
  /** What a negative quantity is. */
  negative?: 'pickup' | 'delivery';
  /** Corrected cells, by `cellKey`. */
  edits?: Record<string, string>;
  /** Rows taken in or left out against the importer's view. */
  included?: Record<string, boolean>;
}

export const cellKey = (row: number, column: number): string => `${row}:${column}`;

export function mergeChoices(earlier: Choices, later: Choices): Choices {
  const merged = { ...earlier, ...later };
  for (const key of ['roles', 'decimal', 'dateOrder', 'timeDecimals', 'edits', 'included'] as const) {
    if (earlier[key] && later[key]) Object.assign(merged, { [key]: { ...earlier[key], ...later[key] } });
  }
  return merged;
}
