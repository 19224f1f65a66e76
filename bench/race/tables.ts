import type { Result } from './runs.ts';

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function printTable(title: string, rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;
  const [header, ...body] = rows;
  console.log([`\n### ${title}\n`, line(header), line(header.map(() => '---')), ...body.map(line)].join('\n'));
}

/** Mean gaps over the runs in which both plans were valid. `ours` and `theirs` run side by side. */
export function meanGaps(ours: Result[], theirs: Result[]): { runs: number; ours: number; theirs: number } {
  const valid = (_: Result, index: number): boolean => ours[index].gap !== null && theirs[index].gap !== null;
  const gaps = (results: Result[]): number[] => results.filter(valid).map(({ gap }) => gap as number);
  return { runs: gaps(ours).length, ours: mean(gaps(ours)), theirs: mean(gaps(theirs)) };
}

export function printDuel(title: string, peer: string, ours: Result[], theirs: Result[]): void {
  const row = (family: string): (string | number)[] => {
    const within = (results: Result[]): Result[] =>
      results.filter(({ benchmark }) => family === 'All' || benchmark.family === family);
    const failures = (results: Result[]): number => within(results).filter(({ gap }) => gap === null).length;
    const gaps = meanGaps(within(ours), within(theirs));
    const percent = (gap: number): string => (gaps.runs > 0 ? `${(Math.abs(gap) < 0.005 ? 0 : gap).toFixed(2)}%` : '');
    const ratio = gaps.theirs > 0.005 ? Math.max(0, gaps.ours / gaps.theirs).toFixed(2) : '';
    return [
      family,
      gaps.runs,
      percent(gaps.ours),
      percent(gaps.theirs),
      ratio,
      `${failures(ours)} / ${failures(theirs)}`,
    ];
  };
  const families = [...new Set(ours.map(({ benchmark }) => benchmark.family)), 'All'];
  printTable(title, [['Family', 'Runs', 'Loadline', peer, 'Ratio', 'No valid plan'], ...families.map(row)]);
}
