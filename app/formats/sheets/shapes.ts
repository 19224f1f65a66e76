import { escapeXml } from '../exports/xml.ts';
import type { Drawing, Points, Shape } from './sheet.ts';

export type Point = [x: Points, y: Points];

const short = (value: number): number => Math.round(value * 100) / 100;

export function polyline(points: Point[]): string {
  return points.map(([x, y], index) => `${index === 0 ? 'M' : 'L'}${short(x)} ${short(y)}`).join('');
}

export function rectangle(x: Points, y: Points, width: Points, height: Points): string {
  return `M${short(x)} ${short(y)}h${short(width)}v${short(height)}h${short(-width)}z`;
}

export function circle([x, y]: Point, radius: Points): string {
  const half = (across: Points): string => `a${radius} ${radius} 0 1 0 ${across} 0`;
  return `M${short(x - radius)} ${short(y)}${half(2 * radius)}${half(-2 * radius)}z`;
}

/** The attributes of a shape's SVG element. */
export function attributesOf(shape: Shape): Record<string, string | number> {
  if ('text' in shape) {
    const { x, y, size, fill, anchor = 'start', bold } = shape;
    const weight = bold ? 'bold' : 'normal';
    return { x: short(x), y: short(y), fill, 'font-size': size, 'font-weight': weight, 'text-anchor': anchor };
  }
  const { path, fill = 'none', stroke = 'none', width = 0.5, dashed } = shape;
  const dashes = dashed ? '2.5 1.5' : 'none';
  return { d: path, fill, stroke, 'stroke-width': width, 'stroke-linejoin': 'round', 'stroke-dasharray': dashes };
}

export function svgOf({ width, height, shapes }: Drawing): string {
  const elements = shapes.map((shape) => {
    const attributes = Object.entries(attributesOf(shape)).map(([name, value]) => ` ${name}="${value}"`);
    return 'text' in shape
      ? `<text${attributes.join('')}>${escapeXml(shape.text)}</text>`
      : `<path${attributes.join('')}/>`;
  });
  return `<svg width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${elements.join('')}</svg>`;
}
