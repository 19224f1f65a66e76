import type { Point } from '../../map/geometry.ts';

/** Pixels from a list's top or bottom within which a drag scrolls it. */
const EDGE = 18;

/** Scrolls the list under the pointer, faster nearer its edge. Returns whether it moved. */
export function scrollNearEdge({ x, y }: Point): boolean {
  const list = document.elementFromPoint(x, y)?.closest('[data-scrolls-on-drag]');
  if (!list) return false;
  const { top, bottom } = list.getBoundingClientRect();
  const before = list.scrollTop;
  list.scrollTop += Math.max(0, y - bottom + EDGE) - Math.max(0, top + EDGE - y);
  return list.scrollTop !== before;
}
