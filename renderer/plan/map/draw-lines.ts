import type { Position } from '../../../app/model/position.ts';
import type { Point } from '../../map/geometry.ts';
import type { Painter } from '../../map/symbols.ts';

/** Pixels of line between two arrows, at least. */
const ARROW_SPACING = 70;
/** On a shorter leg an arrow would lie under the stops. */
const SHORTEST_ARROWED_LEG = 38;

export function drawLine(painter: Painter, shapes: Position[][], colour: string, width: number, arrows: boolean): void {
  const { context, pointOf, shows } = painter;
  const legs = shapes.map((leg) => leg.map(pointOf));
  context.beginPath();
  for (const points of legs) {
    let penDown = false;
    for (let at = 1; at < points.length; at++) {
      const visible = shows(points[at - 1], points[at]);
      if (visible && !penDown) context.moveTo(points[at - 1].x, points[at - 1].y);
      if (visible) context.lineTo(points[at].x, points[at].y);
      penDown = visible;
    }
  }
  context.lineJoin = 'round';
  context.strokeStyle = context.fillStyle = colour;
  context.lineWidth = width;
  context.stroke();
  if (!arrows) return;

  context.beginPath();
  let sinceArrow = ARROW_SPACING;
  for (const points of legs) {
    const lengths = points.slice(1).map((to, at) => Math.hypot(to.x - points[at].x, to.y - points[at].y));
    const length = lengths.reduce((sum, each) => sum + each, 0);
    sinceArrow += length;
    if (length < SHORTEST_ARROWED_LEG || sinceArrow < ARROW_SPACING) continue;
    sinceArrow = 0;
    let [at, left] = [0, length / 2];
    while (left > lengths[at]) left -= lengths[at++];
    addArrow(context, points[at], points[at + 1], left, width + 3);
  }
  context.fill();
}

function addArrow(context: CanvasRenderingContext2D, from: Point, to: Point, along: number, size: number): void {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const corner = (ahead: number, aside: number): [number, number] => [
    from.x + (along + ahead) * cos - aside * sin,
    from.y + (along + ahead) * sin + aside * cos,
  ];
  context.moveTo(...corner(size, 0));
  context.lineTo(...corner(-size, size * 0.85));
  context.lineTo(...corner(-size * 0.45, 0));
  context.lineTo(...corner(-size, -size * 0.85));
}
