import Papa from 'papaparse';

/** In a tie the earlier wins: a comma is the likeliest to be part of a value. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 200_000;
const SAMPLE_ROWS = 200;

export const filledWidth = (cells: string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** The separator that gives most rows the same number of cells; `null` if none parts any row. */
export function findSeparator(text: string): string | null {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: SAMPLE_ROWS }).data;
    const rowsByWidth = new Map<number, number>();
    for (const { length } of rows) if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    const parted = rows.filter((row) => filledWidth(row) > 1).length;
    // One stray semicolon in each row must not outweigh a dozen commas.
    return Math.max(0, ...[...rowsByWidth].map(([width, count]) => (count + parted) * (width > 2 ? 1 : 0.9)));
  });
  const best = Math.max(...scores);
  return best === 0 ? null : SEPARATORS[scores.indexOf(best)];
}

/** Columns that are lined up with spaces, as in an email, parted by tabs instead. Other text stays as it is. */
export function withTabsForSpaces(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .trim()
    .split(/\s*\n\s*/, SAMPLE_ROWS);
  const partsEvenly = (gap: RegExp): boolean => {
    const widths = new Set(lines.map((line) => line.split(gap).length));
    return widths.size === 1 && !widths.has(1);
  };
  // Single spaces also stand between words, so they count only where each row has two decimal figures.
  const hasFigures = lines.slice(1).every((line) => /\d\.\d+ +-?\d+\.\d/.test(line));
  const gap = partsEvenly(/ {2,}/) ? / {2,}/g : hasFigures && partsEvenly(/ +/) ? / +/g : null;
  return gap && lines.length > 1 ? text.replace(/^ +/gm, '').replace(gap, '\t') : text;
}
