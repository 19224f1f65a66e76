/** Lengths on paper, at 72 to the inch. */
export type Points = number;

/** The width of a sheet's content. It fits both A4 and Letter. */
export const CONTENT_WIDTH: Points = 531;

/** Dark enough for a black-and-white printer. */
export const INK = { text: '#15191e', soft: '#444b55', rule: '#aab1ba', shade: '#eef0f3', alert: '#b3261e' } as const;

export interface Line {
  text: string;
  style?: 'strong' | 'soft' | 'alert';
  colour?: string;
  /** Follows the text, in the soft style. */
  aside?: string;
}

/** `tick` is an empty box. */
export type Cell = Line[] | 'tick';

export interface Column {
  title: string;
  /** Padding included. One column has none, and takes the rest. */
  width?: Points;
  right?: boolean;
}

export interface Row {
  cells: Cell[];
  /** Below the cells, from the column that takes the rest of the width up to the last column. */
  notes?: Line[];
  shaded?: boolean;
}

export interface Table {
  title: string;
  columns: Column[];
  rows: Row[];
}

export type Shape =
  | { path: string; fill?: string; stroke?: string; width?: Points; dashed?: boolean }
  | { text: string; x: Points; y: Points; size: Points; fill: string; anchor?: 'middle' | 'end'; bold?: boolean };

export interface Drawing {
  /** What it shows, for those who cannot see it. */
  label: string;
  width: Points;
  height: Points;
  shapes: Shape[];
}

export interface NavigationCode {
  caption: string;
  url: string;
  drawing: Drawing;
}

/** One document for one reader, starting on a new page. The PDF and the print view both draw this and nothing else. */
export interface Sheet {
  title: string;
  subtitle: string;
  facts: { label: string; value: string }[];
  /** Shown in a red box at the top. */
  warnings: string[];
  map: Drawing | null;
  /** Beside the map, with the first `CODES_BESIDE_MAP` codes under it. */
  profile: Drawing | null;
  codes: NavigationCode[];
  tables: Table[];
  /** At the foot of each page. */
  footnote: string;
}

export const CELL_PADDING: Points = 4;
export const CODES_BESIDE_MAP = 3;
/** A code with the blank space that a phone needs to tell it from the next. */
export const CODE_PITCH: Points = CONTENT_WIDTH / 5;
export const MAP_GAP: Points = 12;

export function widthsOf(columns: Column[]): Points[] {
  const rest = columns.reduce((left, { width }) => left - (width ?? 0), CONTENT_WIDTH);
  return columns.map(({ width }) => width ?? rest);
}

/** The columns that a row's notes run across: from `first` up to, but without, `end`. */
export function notesSpan(columns: Column[]): { first: number; end: number } {
  return { first: columns.findIndex(({ width }) => width === undefined), end: columns.length - 1 };
}
