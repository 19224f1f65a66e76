import { boxOf, type Box, type Line } from '../../../app/roads/mercator.ts';
import { isRing, joinLines } from './rings.ts';

/** Where a coast meets the edge of the box. `around` runs clockwise from the top left, by 1 for each side. */
interface Crossing {
  around: number;
  point: Line;
}

/**
 * The sea as rings. The map has only coasts, with the water on their right, so each is led to the edge of the box and
 * clockwise along it to the next. Coasts that do not pair up give no sea, which is better than a flooded town.
 */
export function seaOf(coasts: Line[], roads: Box): Line[] {
  const chains = joinLines(coasts, { mayTurn: false });
  if (chains.length === 0) return [];
  const box = boxOf(chains, roads);
  const { left, top, right, bottom } = box;
  const corners = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  const islands = chains.filter(isRing);
  const open = chains
    .filter((line) => !isRing(line))
    .map((line) => ({ line, start: crossingOf(box, line.slice(0, 2)), end: crossingOf(box, line.slice(-2)) }));
  if (open.length === 0) return [[...corners, corners[0]].flat(), ...islands];

  const rings: Line[] = [];
  const unused = new Set(open);
  for (const first of unused) {
    const parts: Line[] = [];
    let coast = first;
    do {
      if (!unused.delete(coast)) return [];
      const { start, line, end } = coast;
      const ahead = ({ around }: Crossing): number => (around - end.around + 4) % 4;
      coast = open.reduce((a, b) => (ahead(b.start) < ahead(a.start) ? b : a));
      parts.push(start.point, line, end.point);
      for (let corner = Math.floor(end.around) + 1; corner <= end.around + ahead(coast.start); corner++) {
        parts.push(corners[corner % 4]);
      }
    } while (coast !== first);
    rings.push([...parts, first.start.point].flat());
  }
  return [...rings, ...islands];
}

function crossingOf({ left, top, right, bottom }: Box, [x, y]: Line): Crossing {
  const [across, down] = [(x - left) / (right - left), (y - top) / (bottom - top)];
  return [
    { away: y - top, around: across, point: [x, top] },
    { away: right - x, around: 1 + down, point: [right, y] },
    { away: bottom - y, around: 3 - across, point: [x, bottom] },
    { away: x - left, around: 4 - down, point: [left, y] },
  ].reduce((a, b) => (b.away < a.away ? b : a));
}
