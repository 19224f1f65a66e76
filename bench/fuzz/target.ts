import { Refusal } from '../../app/model/refusal.ts';
import { Random } from '../../app/search/random.ts';

/** Makes one input, and feeds it in. Returns whether it was taken whole; a `Refusal` also counts as not taken. */
export type Target = (random: Random) => Promise<boolean> | boolean;

export const TARGETS = {
  tables: () => import('./tables.ts'),
  vrplib: () => import('./vrplib.ts'),
  vroom: () => import('./vroom.ts'),
  calls: () => import('./calls.ts'),
};

export type TargetName = keyof typeof TARGETS;

export interface Tally {
  taken: number;
  refused: number;
  /** By their cause: the first input that showed it, and how many did. */
  faults: Record<string, { first: number; count: number }>;
  slowest: { input: number; milliseconds: number };
}

export interface Slice {
  name: TargetName;
  seed: number;
  from: number;
  count: number;
}

/** An input depends only on the seed and its number, so that any one can be run again alone. */
export async function fuzz({ name, seed, from, count }: Slice, onInput?: (input: number) => void): Promise<Tally> {
  const { target } = await TARGETS[name]();
  const tally: Tally = { taken: 0, refused: 0, faults: {}, slowest: { input: 0, milliseconds: 0 } };
  for (let input = from; input < from + count; input++) {
    onInput?.(input);
    const start = performance.now();
    try {
      tally[(await target(new Random(seed * 1_000_003 + input))) ? 'taken' : 'refused']++;
    } catch (error) {
      if (isClear(error)) tally.refused++;
      else (tally.faults[causeOf(error)] ??= { first: input, count: 0 }).count++;
    }
    const milliseconds = performance.now() - start;
    if (milliseconds > tally.slowest.milliseconds) tally.slowest = { input, milliseconds };
  }
  return tally;
}

/** A refusal must not be a programming error in disguise. */
function isClear(error: unknown): boolean {
  return error instanceof Refusal && !/^$|\n\s+at .*:\d+|is not a function|Cannot read propert/.test(error.message);
}

function causeOf(error: unknown): string {
  const [message, ...frames] = String((error as Error)?.stack ?? error).split('\n    at ');
  return [message.slice(0, 120).replace(/\d+/g, 'N'), ...frames.slice(0, 2)].join(' < ');
}
