import type { IsoDate, Seconds } from '../../model/units.ts';

/** A spreadsheet's cell. A string is always written as text, whatever it looks like. */
export type GridCell = string | number | null | { clock: Seconds } | { date: IsoDate };

/** A header row and the rows below it. */
export type Grid = GridCell[][];
