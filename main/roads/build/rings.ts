import type { Line } from '../../../app/roads/mercator.ts';

const startOf = (line: Line): string => `${line[0]} ${line[1]}`;
const endOf = (line: Line): string => `${line.at(-2)} ${line.at(-1)}`;

export const isRing = (line: Line): boolean => line.length >= 8 && startOf(line) === endOf(line);

function reversed(line: Line): Line {
  return line.map((_, index) => line[line.length - 2 - index + 2 * (index % 2)]);
}

/** Joins lines that meet end to end. A coast must keep its direction, which tells land from sea. */
export function joinLines(lines: Line[], { mayTurn }: { mayTurn: boolean }): Line[] {
  const left = new Set(lines.filter((line) => line.length >= 4));
  const [byStart, byEnd] = [Map.groupBy(left, startOf), Map.groupBy(left, endOf)];
  const take = (found: Line[] | undefined): Line | undefined => found?.find((line) => left.delete(line));
  const extend = (chain: Line, straight: Map<string, Line[]>, turned: Map<string, Line[]>, backward: boolean): Line => {
    while (!isRing(chain)) {
      const same = take(straight.get(endOf(chain)));
      const next = same ?? (mayTurn ? take(turned.get(endOf(chain))) : undefined);
      if (!next) break;
      const onward = (next === same) === backward ? reversed(next) : next;
      for (let at = 2; at < onward.length; at++) chain.push(onward[at]);
    }
    return chain;
  };
  const chains: Line[] = [];
  for (const first of left) {
    left.delete(first);
    chains.push(reversed(extend(reversed(extend([...first], byStart, byEnd, false)), byEnd, byStart, true)));
  }
  return chains;
}

/** Clockwise on the screen, or else against it. */
export function wound(ring: Line, clockwise: boolean): Line {
  let twiceArea = 0;
  for (let at = 2; at < ring.length; at += 2) {
    twiceArea += (ring[at - 2] - ring[0]) * (ring[at + 1] - ring[1]) - (ring[at] - ring[0]) * (ring[at - 1] - ring[1]);
  }
  return twiceArea > 0 === clockwise ? ring : reversed(ring);
}

/** A ray from a point inside crosses the rings an odd number of times. */
export function encloses(rings: Line[], x: number, y: number): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let at = 2; at < ring.length; at += 2) {
      if (ring[at - 1] > y === ring[at + 1] > y) continue;
      const share = (y - ring[at - 1]) / (ring[at + 1] - ring[at - 1]);
      if (x < ring[at - 2] + share * (ring[at] - ring[at - 2])) inside = !inside;
    }
  }
  return inside;
}
