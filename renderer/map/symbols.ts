import type { Point } from './geometry.ts';

export type SymbolKind = 'delivery' | 'pickup' | 'both' | 'depot';

/** SVG outlines around the origin, about 9 in radius. The map and its legend draw the same ones. */
export const OUTLINES: Record<SymbolKind, string> = {
  delivery: 'M-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0z',
  pickup: 'M0-11.5L11.5 0L0 11.5L-11.5 0z',
  both: 'M-6-8h12q2 0 2 2v12q0 2-2 2h-12q-2 0-2-2v-12q0-2 2-2z',
  depot: 'M0-11L11-3V9H1.7V3H-1.7V9H-11V-3z',
};

/** The design tokens that a canvas needs, resolved for the theme in force. */
export interface Inks {
  surface: string;
  text: string;
  muted: string;
  accent: string;
  danger: string;
  font: string;
}

export function inksOf(element: HTMLElement): Inks {
  const resolve = (token: string): string => {
    element.style.color = `var(${token})`;
    return getComputedStyle(element).color;
  };
  return {
    surface: resolve('--surface'),
    text: resolve('--text'),
    muted: resolve('--border-strong'),
    accent: resolve('--accent'),
    danger: resolve('--danger'),
    font: getComputedStyle(element).fontFamily,
  };
}

export interface Painter {
  context: CanvasRenderingContext2D;
  inks: Inks;
  pointOf(position: { latitude: number; longitude: number }): Point;
  /** Whether the box with these corners reaches the canvas. */
  shows(corner: Point, opposite?: Point): boolean;
}

const paths = new Map<string, Path2D>();

function pathOf(kind: SymbolKind, scale: number): Path2D {
  const key = `${kind} ${scale}`;
  let path = paths.get(key);
  if (!path) {
    path = new Path2D();
    path.addPath(new Path2D(OUTLINES[kind]), { a: scale, d: scale });
    paths.set(key, path);
  }
  return path;
}

export function drawSymbol(
  { context, inks }: Painter,
  { x, y }: Point,
  kind: SymbolKind,
  colour: string,
  scale = 1,
): void {
  const path = pathOf(kind, scale);
  context.translate(x, y);
  context.strokeStyle = inks.surface;
  context.lineWidth = scale < 1 ? 2 : 3;
  context.stroke(path);
  context.fillStyle = colour;
  context.fill(path);
  context.translate(-x, -y);
}

export function drawDepot(painter: Painter, name: string, at: Point, colour = painter.inks.text): void {
  const { context, inks } = painter;
  drawSymbol(painter, at, 'depot', colour);
  context.font = `600 11px ${inks.font}`;
  context.textAlign = 'center';
  context.strokeText(name, at.x, at.y + 22, 160);
  context.fillText(name, at.x, at.y + 22, 160);
}

export function drawRing({ context }: Painter, { x, y }: Point, colour: string, radius = 13): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.strokeStyle = colour;
  context.lineWidth = 2.5;
  context.stroke();
}
