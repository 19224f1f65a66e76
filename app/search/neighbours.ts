import Flatbush from 'flatbush';
import type { Problem } from '../model/problem.ts';
import type { LegTable } from './leg-table.ts';
import type { Nodes } from './nodes.ts';

const MOST_NEIGHBOURS = 64;
/** Finding neighbours is most of the wait for a large problem's first plan. */
const MOST_NEIGHBOURS_WHEN_LARGE = 40;

/** For each job the nearest jobs, nearest first and starting with itself: `nearest[job * width + rank]`. */
export interface Neighbours {
  width: number;
  nearest: Int32Array;
}

export function neighboursOf(nodes: Nodes, metres: LegTable, points: Problem['points']): Neighbours {
  const count = nodes.jobCount;
  const width = Math.min(count, metres.tabulated ? MOST_NEIGHBOURS : MOST_NEIGHBOURS_WHEN_LARGE);
  const nearest = new Int32Array(count * width);
  const fill = !metres.tabulated && points && count > 0 ? byPoints(nodes, points) : byTable(nodes, metres, width);
  for (let job = 0; job < count; job++) fill(job, nearest.subarray(job * width, (job + 1) * width));
  return { width, nearest };
}

type Filler = (job: number, row: Int32Array) => void;

function byPoints({ jobs }: Nodes, { x, y }: NonNullable<Problem['points']>): Filler {
  const index = new Flatbush(jobs.length);
  for (const { order } of jobs) index.add(x[order.place], y[order.place]);
  index.finish();
  return (job, row) => {
    const { place } = jobs[job].order;
    const others = index.neighbors(x[place], y[place], row.length).filter((other) => other !== job);
    row.set([job, ...others].slice(0, row.length));
  };
}

function byTable({ jobCount, place }: Nodes, metres: LegTable, width: number): Filler {
  const gaps = new Float64Array(width);
  return (job, row) => {
    let found = 0;
    // Jobs with near numbers tend to be near on the map, so going outwards from the job leaves few to sort in.
    for (let step = 0; step < jobCount; step++) {
      const other = (job + (step % 2 ? jobCount - (step + 1) / 2 : step / 2)) % jobCount;
      const gap = step === 0 ? -1 : metres.thereAndBack(place[job], place[other]);
      if (found === width && gap >= gaps[width - 1]) continue;
      let rank = found < width ? found++ : width - 1;
      for (; rank > 0 && gaps[rank - 1] > gap; rank--) {
        gaps[rank] = gaps[rank - 1];
        row[rank] = row[rank - 1];
      }
      gaps[rank] = gap;
      row[rank] = other;
    }
  };
}
