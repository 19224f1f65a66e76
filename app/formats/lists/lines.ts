import type { Cell } from '../tables/table.ts';
import { readNumber } from '../values/numbers.ts';
import { filledOf, isFigure } from './header-row.ts';

const SAMPLE_ROWS = 300;
const MOST_FOOTNOTES = 5;
const TOTAL =
  /^(?:grand |sub-?|sous-|zwischen|gesamt|end)?(?:totals?|totale[sn]?|totaux|totaal|totais|sum|summen?|somme|suma|somma|soma|som|gesamt|insgesamt)(?![a-z])/i;

export interface Line {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
  /** The nearest section heading above. */
  section: string;
  /** Why the row is not an entry of the list, if it is not. */
  passedOver: 'heading' | 'repeated header' | 'totals' | 'footnote' | 'left out' | null;
}

/** At most `most` items, spread evenly. */
export function sampleOf<Item>(items: Item[], most = SAMPLE_ROWS): Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.floor((index * items.length) / most)]);
}

const startsWithLetter = (cell: Cell): boolean => typeof cell === 'string' && cell >= 'A';

/** A filling station may be called Total, so the word alone is not enough: the row must lack something, or add up. */
function isTotals(line: Line, lines: Line[], usuallyFilled: number[]): boolean {
  const words = line.cells.filter(
    (cell) => cell !== '' && readNumber(String(cell).replace(/ ?\p{L}+$/u, ''), '.') === null,
  );
  const labelled = words.length === 1 && TOTAL.test(String(words[0]));
  if (!labelled && (words.length > 0 || line !== lines.at(-1))) return false;
  const lacks = usuallyFilled.some((column) => (line.cells[column] ?? '') === '');
  if (labelled && lacks) return true;
  const valueOf = (cell: Cell = ''): number => readNumber(String(cell), '.') ?? 0;
  const addsUp = (cell: Cell, column: number): boolean =>
    valueOf(cell) !== 0 &&
    Math.abs(lines.reduce((sum, { cells }) => sum + valueOf(cells[column]), -2 * valueOf(cell))) < 0.01;
  return (labelled || lacks) && line === lines.at(-1) && lines.length > 2 && line.cells.some(addsUp);
}

/** Marks the rows that are not entries: section headings, repeats of the header, and totals. */
export function markLines(lines: Line[], header: Cell[]): void {
  const sample = sampleOf(lines).filter(({ cells }) => filledOf(cells).length > 1);
  const widths = sample.map(({ cells }) => filledOf(cells).length).sort((a, b) => a - b);
  const isWide = sample.length > sampleOf(lines).length / 3 && widths[widths.length >> 1] >= 3;
  const usuallyFilled = Array.from(
    { length: Math.max(0, ...sample.map(({ cells }) => cells.length)) },
    (_, column) => column,
  ).filter((column) => sample.filter(({ cells }) => (cells[column] ?? '') !== '').length >= sample.length / 2);
  const shapeOf = (cell: Cell = ''): string => String(cell).replace(/\d+/g, '9');
  const idShapes = new Set(
    sample.map(({ cells }) => shapeOf(cells[usuallyFilled[0]])).filter((shape) => shape.includes('9')),
  );
  const names = header.map((cell) => String(cell).toLowerCase());
  const named = names.flatMap((name, column) => (name ? [column] : []));
  const repeatsHeader = ({ cells }: Line): boolean => {
    const repeats = (column: number): boolean =>
      typeof cells[column] === 'string' &&
      cells[column].length === names[column].length &&
      cells[column].toLowerCase() === names[column];
    // A column that was added later is missing from the repeats.
    return named.slice(0, 2).some(repeats) && named.filter(repeats).length >= named.length * 0.8;
  };
  const isSparse = ({ cells }: Line): boolean => isWide && filledOf(cells).length <= widths[widths.length >> 1] / 2;

  let section = '';
  for (const [index, line] of lines.entries()) {
    const first = line.cells.findIndex((cell) => cell !== '');
    const label = line.cells[first];
    const isAlone = line.cells.every((cell) => cell === '' || cell === label) && !isFigure(label);
    const isRule = isAlone && /^[-=_*`:]+$/.test(String(label));
    if (repeatsHeader(line)) {
      line.passedOver = 'repeated header';
      const above = lines[index - 1];
      if (above?.passedOver === null && isSparse(above) && !above.cells.some(isFigure)) above.passedOver = 'heading';
    } else if (isRule || (isWide && isAlone && first <= usuallyFilled[0] && !idShapes.has(shapeOf(label)))) {
      line.passedOver = 'heading';
      section = String(label);
    } else if (line === lines.at(-1) || TOTAL.test(String(line.cells.find(startsWithLetter)))) {
      if (isTotals(line, lines, usuallyFilled)) line.passedOver = 'totals';
    }
    line.section = section;
  }
  // Sources and page numbers stand below the list, after a gap.
  const end = lines.findLastIndex((line) => line.passedOver === null && !isSparse(line)) + 1;
  const hasGap =
    end > 1 && lines[end]?.number > lines[end - 1].number + 1 && lines[end - 1].number === lines[end - 2].number + 1;
  if (hasGap && lines.length - end <= MOST_FOOTNOTES)
    for (const line of lines.slice(end)) line.passedOver ??= 'footnote';
}
