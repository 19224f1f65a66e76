import type { Point } from '../geometry.ts';
import type { Painter } from '../symbols.ts';

/** Names keep clear of each other by claiming squares of this many pixels. */
const CELL = 14;
/** A street that is mapped in pieces is named again only this many pixels away. */
const REPEAT_AFTER = 260;

export interface Name extends Point {
  text: string;
  /** A CSS weight and size. */
  font: string;
  colour: string;
  angle: number;
  /** The most pixels that it may take. */
  room: number;
}

/** Writes the names in their order, leaving out each that would touch an earlier one. */
export function writeNames({ context, inks, shows }: Painter, names: Name[], halo: string): void {
  const claimed = new Set<string>();
  const written = new Map<string, Point[]>();
  Object.assign(context, {
    textAlign: 'center',
    textBaseline: 'middle',
    lineJoin: 'round',
    lineWidth: 3,
    strokeStyle: halo,
  });
  for (const { x, y, text, font, colour, angle, room } of names) {
    const earlier = written.get(text) ?? [];
    if (!shows({ x, y }) || earlier.some((at) => Math.hypot(at.x - x, at.y - y) < REPEAT_AFTER)) continue;
    context.font = `${font} ${inks.font}`;
    const { width } = context.measureText(text);
    const cells = width > room ? null : cellsUnder({ x, y }, width, angle);
    if (!cells || cells.some((cell) => claimed.has(cell))) continue;
    for (const cell of cells) claimed.add(cell);
    written.set(text, [...earlier, { x, y }]);
    context.save();
    context.translate(x, y);
    context.rotate(angle);
    context.fillStyle = colour;
    context.strokeText(text, 0, 0);
    context.fillText(text, 0, 0);
    context.restore();
  }
}

function cellsUnder({ x, y }: Point, width: number, angle: number): string[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const cells: string[] = [];
  for (let along = -(width + CELL) / 2; along < width / 2 + CELL; along += CELL / 2) {
    for (const aside of [-CELL / 2, CELL / 2]) {
      cells.push(
        `${Math.floor((x + along * cos - aside * sin) / CELL)} ${Math.floor((y + along * sin + aside * cos) / CELL)}`,
      );
    }
  }
  return cells;
}
