import type { Cell } from '../tables/table.ts';
import { isLoadUnit } from './headers/load-units.ts';
import { isHeader, meaningsOf } from './headers/recognise.ts';

/** How far down a header is looked for. */
const TOP_ROWS = 40;
/** Rows with figures that may stand above it, such as the details of an export. */
const MOST_DETAIL_ROWS = 8;
const UNIT_MARK = /^(?:-+|%|°|deg|min(?:utes)?|h|hh:mm|km|\p{Sc}|eur|chf|usd|[([].*[)\]])$/iu;

export interface Heading {
  /** The row that names the columns, counted from 1; 0 if there is none. */
  row: number;
  /** The last row that is not data. */
  end: number;
  headers: string[];
}

export const isFigure = (cell: Cell): boolean => typeof cell === 'number' || /^[+-]?\d[\d.,:' -]*$/.test(cell);
export const filledOf = (cells: Cell[]): Cell[] => cells.filter((cell) => cell !== '');
const isUnit = (text: string): boolean => UNIT_MARK.test(text) || isLoadUnit(text);

function findHeaderRow(rows: Cell[][]): number {
  const top: { row: number; cells: Cell[]; filled: Cell[] }[] = [];
  for (let index = 0; index < rows.length && top.length < TOP_ROWS; index++) {
    if (rows[index].length > 0) top.push({ row: index + 1, cells: rows[index], filled: filledOf(rows[index]) });
  }
  const widest = Math.max(...top.map(({ filled }) => filled.length));
  const isData = ({ filled }: (typeof top)[number]): boolean => filled.length > widest / 2 && filled.some(isFigure);
  let [best, bestScore, dataAbove] = [0, 0, 0];
  for (const line of top) {
    const words = new Set(line.filled.filter((cell) => !isFigure(cell)).map(String));
    const known = [...words].filter(isHeader).length;
    const figures = line.filled.filter(isFigure).length;
    // One known word may be a title, a label or a customer called "Store".
    const enough =
      figures > 0 ? known >= 2 + Math.min(figures, 2) : known >= (line.filled.length >= widest * 0.75 ? 1 : 2);
    if (enough && known > bestScore && (dataAbove === 0 || known >= 3)) [best, bestScore] = [line.row, known];
    else if (isData(line) && (best > 0 || ++dataAbove > MOST_DETAIL_ROWS)) break;
  }
  if (best > 0) return best;
  // In a language that is not known, the header is a full row of words above the first figures.
  const first = top.findIndex(({ filled }) => filled.length > widest / 2);
  const { cells, row, filled } = top[first];
  const below = top.slice(first + 1);
  const aboveFigures = cells.some(
    (cell, column) =>
      cell !== '' && below.filter((line) => /\d/.test(String(line.cells[column] ?? ''))).length > below.length / 2,
  );
  return aboveFigures && !filled.some((cell) => isFigure(cell) || /\d\d/.test(String(cell))) ? row : 0;
}

/** `Delivery` above `kg` and `pallets` names two columns. A group's name reaches right until the next. */
function joinRows(upper: string[], lower: string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above, below] = [upper[column] ?? '', (lower[column] ?? '').replace(/^-+$/, '')];
    group = above || (below && group);
    if (!below || !group || below === above) return below || above;
    const joined = isUnit(below)
      ? `${group.replace(/ ?[([].*/, '')} (${below.replace(/^[([]|[)\]]$/g, '')})`
      : `${group} ${below}`;
    const keepsSense = meaningsOf(below, 'orders').every(
      ({ role }) => role.field !== 'delivery' && role.field !== 'pickup',
    );
    if (keepsSense && isHeader(joined)) return joined;
    return isHeader(below) || !above || !(isUnit(below) || isHeader(above)) ? below : above;
  });
}

/** Finds the header below any titles, with a row of group names above it or a row of units below. */
export function headingOf(rows: Cell[][], chosenRow?: number): Heading {
  const row = Math.min(chosenRow ?? findHeaderRow(rows), rows.length);
  if (row === 0) return { row, end: 0, headers: [] };
  const [above, own, below] = [row - 2, row - 1, row].map((index) => (rows[index] ?? []).map(String));
  const under = filledOf(below).map(String);
  const continues = under.length > 0 && !under.some(isFigure) && below.join() !== own.join();
  const secondLine = under.filter((text) => isUnit(text) || isHeader(text)).length > under.length * 0.7;
  if (continues && secondLine && (below[0] === '' || under.every(isUnit))) {
    return { row, end: row + 1, headers: joinRows(own, below) };
  }
  const isGroups = above.slice(1).some(Boolean) && !above.some((text) => /\d/.test(text));
  return { row, end: row, headers: isGroups ? joinRows(above, own) : own };
}
