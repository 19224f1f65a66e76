import { NoWay, TooLarge, type Watching } from './router.ts';

export function chunks<Item>(items: Item[], most: number): Item[][] {
  const size = Math.ceil(items.length / Math.ceil(items.length / most));
  return Array.from({ length: Math.ceil(items.length / size) || 0 }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

export const halves = <Item>(items: Item[]): Item[][] => chunks(items, Math.ceil(items.length / 2));

export interface Errand<Part> {
  send(part: Part): Promise<void>;
  /** 1 for a part that cannot be halved. */
  sizeOf(part: Part): number;
  halve(part: Part): Part[];
  /** A single place or pair that no road reaches. */
  onNoWay(part: Part): void;
}

/**
 * Sends the parts, `parallel` at a time. One that fails as a whole is sent again in halves, and a size that the server
 * has refused is not tried again. After any other failure the requests under way end first, so that they are kept.
 */
export async function sendAll<Part>(
  parts: Part[],
  { send, sizeOf, halve, onNoWay }: Errand<Part>,
  { parallel, signal, onProgress }: Watching & { parallel: number },
): Promise<void> {
  const waiting = parts.toReversed();
  const total = parts.reduce((sum, part) => sum + sizeOf(part), 0);
  let [done, refusedSize] = [0, Infinity];
  const failures: unknown[] = [];

  async function isSettled(part: Part): Promise<boolean> {
    signal?.throwIfAborted();
    const size = sizeOf(part);
    if (size >= refusedSize) return false;
    try {
      await send(part);
    } catch (error) {
      if (error instanceof TooLarge && size > 1) refusedSize = size;
      else if (!(error instanceof NoWay)) throw error;
      if (size > 1) return false;
      onNoWay(part);
    }
    onProgress?.((done += size) / total);
    return true;
  }

  async function work(): Promise<void> {
    for (let part = waiting.pop(); part && failures.length === 0; part = waiting.pop()) {
      if (!(await isSettled(part))) waiting.push(...halve(part).reverse());
    }
  }

  await Promise.all(Array.from({ length: parallel }, () => work().catch((error) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
}
