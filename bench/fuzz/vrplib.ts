import { readVrplib } from '../../app/formats/vrplib/read.ts';
import { mutateText, pick } from './mutate.ts';
import { judgeAnyPlan } from './problem.ts';
import type { Target } from './target.ts';

const section = (name: string, ...rows: string[]): string => `${name}_SECTION\n${rows.join('\n')}\n`;
const GOODS = section('DEMAND', '1 0', '2 9', '3 0', '4 1') + section('BACKHAUL', '1 0', '2 0', '3 2', '4 0');
const POINTS = section('NODE_COORD', '1 0 0', '2 10 0', '3 10.5 10', '4 0 -10');

const TEXTS = [
  `NAME: a\nTYPE: VRPB\nDIMENSION: 4\nCAPACITY: 10\nEDGE_WEIGHT_TYPE: EUC_2D\n${POINTS}${GOODS}DEPOT_SECTION\n1\n-1\nEOF\n`,
  'DIMENSION : 4\nVEHICLES : 2\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nSERVICE_TIME : 5\n' +
    section('EDGE_WEIGHT', '0 1 2 3', '1 0 4 5', '2 4 0 6', '3 5 7 0') +
    section('TIME_WINDOW', '1 0 100', '2 10 20', '3 0 50', '4 30 90') +
    GOODS,
  `DIMENSION: 4\nVEHICLES: 2\nVEHICLES_MAX_DURATION: 90\nVEHICLES_MAX_DISTANCE: 80\n${POINTS}` +
    ['CAPACITY', 'VEHICLES_DEPOT', 'VEHICLES_FIXED_COST', 'VEHICLES_UNIT_DISTANCE_COST']
      .map((name) => section(name, '1 1', '2 2'))
      .join('') +
    section('DEPOT', '1', '2'),
];

export const target: Target = (random) =>
  judgeAnyPlan(readVrplib(mutateText(random, pick(random, TEXTS)), pick(random, ['nearest', 'none', 'truncate1'])));
