import {
  AREA_LAYERS,
  linesIn,
  ROAD_LAYERS,
  type LabelKind,
  type Layer,
  type MapView,
} from '../../../app/roads/base-map.ts';
import { unproject } from '../../../app/roads/mercator.ts';
import type { Painter } from '../symbols.ts';
import { writeNames } from './names.ts';
import type { Palette } from './palette.ts';

type LineLayer = Exclude<Layer, (typeof AREA_LAYERS)[number]>;

/** In pixels at zoom 14. Roads grow with the zoom, and the rest more slowly. */
const WIDTHS: Record<LineLayer, number> = {
  stream: 0.8,
  river: 2.4,
  border: 1.2,
  track: 0.7,
  rail: 1,
  service: 1,
  minor: 2,
  middle: 2.8,
  major: 3.6,
  motorway: 4.2,
};
const DASHES: Partial<Record<Layer, number[]>> = { border: [6, 4], track: [3, 2] };
const FONTS: Record<LabelKind, string> = {
  city: '600 15px',
  town: '600 13px',
  village: '500 12px',
  quarter: '400 11px',
  street: '400 10.5px',
};

/** A view with its lines made ready for a canvas. */
export interface Picture extends Omit<MapView, 'layers'> {
  paths: Partial<Record<Layer, Path2D>>;
}

export function pictureOf({ layers, ...view }: MapView): Picture {
  const paths = Object.entries(layers).map(([layer, packed]) => {
    const path = new Path2D();
    for (const line of linesIn(packed)) {
      path.moveTo(line[0], line[1]);
      for (let at = 2; at < line.length; at += 2) path.lineTo(line[at], line[at + 1]);
    }
    return [layer, path];
  });
  return { ...view, paths: Object.fromEntries(paths) };
}

/** `zoom` is the map's, which may differ from the picture's. */
export function drawExtract(painter: Painter, picture: Picture, zoom: number, palette: Palette): void {
  const { context, pointOf } = painter;
  const { box, paths, labels } = picture;
  const corner = pointOf(unproject(box.left, box.top));
  const scale = 2 ** (zoom - picture.zoom);
  const stroke = (layer: LineLayer, colour: string, growth: number, more = 0): void => {
    const path = paths[layer];
    if (!path) return;
    context.strokeStyle = colour;
    context.lineWidth = (Math.max(0.7, WIDTHS[layer] * growth ** (zoom - 14)) + more) / scale;
    context.setLineDash(DASHES[layer] ?? []);
    context.stroke(path);
  };

  context.save();
  context.transform(scale, 0, 0, scale, corner.x, corner.y);
  context.lineJoin = 'round';
  for (const layer of AREA_LAYERS) {
    context.fillStyle = palette[layer];
    if (paths[layer]) context.fill(paths[layer]);
  }
  for (const layer of ['stream', 'river', 'track', 'rail', 'border'] as const) stroke(layer, palette[layer], 1.2);
  context.lineCap = 'round';
  for (const layer of ROAD_LAYERS) stroke(layer, palette.casing, 1.5, 1.2);
  for (const layer of ROAD_LAYERS) stroke(layer, palette[layer], 1.5);
  context.restore();

  const names = labels.map(({ kind, text, x, y, angle, room }) => ({
    x: corner.x + x * scale,
    y: corner.y + y * scale,
    text,
    angle,
    font: FONTS[kind],
    colour: kind === 'street' || kind === 'quarter' ? palette.name : palette.place,
    // A name may overhang its straight stretch a little.
    room: kind === 'street' ? 1.2 * room * scale : Infinity,
  }));
  writeNames(painter, names, palette.land);
}
