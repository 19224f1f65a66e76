import { mean, printTable } from '../race/tables.ts';
import type { FileResult } from './files.ts';

export const TABLE_2_METHODS = [
  'load-insertion',
  'cluster-insertion',
  'arc-penalty',
  'integrated',
  'penalty',
  'alternating',
];

/** The paper's Table 2: a row's name, the family and last letter of its files, and INS, CI, MIN, IH, PEN and ALT. */
const TABLE_2 = [
  ['Mixed 10%', 'mixed-sn', 'T', [1015, 1011, 995, 995, 997, 995]],
  ['Mixed 25%', 'mixed-sn', 'Q', [1040, 1035, 1019, 998, 998, 998]],
  ['Mixed 50%', 'mixed-sn', 'H', [1061, 1047, 1016, 995, 994, 991]],
  ['Both, A', 'both-sn', 'X', [1101, 1097, 1064, 996, 997, 991]],
  ['Both, B', 'both-sn', 'Y', [1105, 1093, 1056, 994, 992, 989]],
  ['Depots 10%', 'depots-mixed', 'T', [2008, 2008, 1999, 1996, 1996, 1996]],
  ['Depots 25%', 'depots-mixed', 'Q', [2052, 2050, 2078, 2010, 2007, 2007]],
  ['Depots 50%', 'depots-mixed', 'H', [2136, 2099, 2007, 2004, 1999, 1993]],
] as const;

export const TABLE_2_FAMILIES: string[] = [...new Set(TABLE_2.map(([, family]) => family))];

export function printTable2(results: FileResult[]): void {
  const rows = TABLE_2.flatMap(([name, family, letter, theirs]) => {
    const set = results.filter(({ benchmark }) => benchmark.family === family && benchmark.name.endsWith(letter));
    const ours = TABLE_2_METHODS.map((id) => mean(set.filter(({ method }) => method === id).map(({ cost }) => cost)));
    const cells = ours.map((cost, column) => `${cost.toFixed(0)} (${theirs[column]})`);
    return set.length > 0 ? [[name, ...cells, (ours[5] / theirs[5]).toFixed(3)]] : [];
  });
  printTable('Nagy and Salhi 2005, Table 2: mean cost, ours (theirs)', [
    ['Set', 'INS', 'CI', 'MIN', 'IH', 'PEN', 'ALT', 'ALT ratio'],
    ...rows,
  ]);
}
