import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import atlas from 'world-atlas/countries-50m.json';
import { boxOf, project, unitsPerPixel, WORLD, type Box, type Line } from '../../../app/roads/mercator.ts';
import type { Painter } from '../symbols.ts';
import { writeNames } from './names.ts';
import type { Palette } from './palette.ts';

/** A country's mainland, or one of its islands. */
interface Land {
  name: string;
  rings: Line[];
  box: Box;
}

const topology = atlas as unknown as Topology<{ countries: GeometryCollection<{ name: string }> }>;

/** The largest first. Antarctica is left out, as its outline runs round the pole. */
const LANDS: Land[] = feature(topology, topology.objects.countries)
  .features.filter(({ properties }) => properties.name !== 'Antarctica')
  .flatMap(({ geometry, properties: { name } }) => {
    const polygons =
      geometry.type === 'Polygon'
        ? [geometry.coordinates]
        : geometry.type === 'MultiPolygon'
          ? geometry.coordinates
          : [];
    return polygons.map((polygon) => {
      const rings = polygon.map(projected);
      return { name, rings, box: boxOf(rings) };
    });
  })
  .sort((a, b) => areaOf(b.box) - areaOf(a.box));

function areaOf({ left, top, right, bottom }: Box): number {
  return (right - left) * (bottom - top);
}

/** A ring that crosses the date line goes on eastward, or it would be drawn across the whole map. */
function projected(ring: number[][]): Line {
  const crosses = ring.some(([longitude], at) => at > 0 && Math.abs(longitude - ring[at - 1][0]) > 180);
  return ring.flatMap(([longitude, latitude]) =>
    project({ latitude, longitude: longitude + (crosses && longitude < 0 ? 360 : 0) }),
  );
}

/** Natural Earth's outlines at 1:50 million. */
export function drawCountries(painter: Painter, zoom: number, palette: Palette, withNames: boolean): void {
  const { context, pointOf, shows } = painter;
  const [middle, scale] = [pointOf({ latitude: 0, longitude: 0 }), 1 / unitsPerPixel(zoom)];
  const at = (x: number, y: number): { x: number; y: number } => ({
    x: middle.x + (x - WORLD / 2) * scale,
    y: middle.y + (y - WORLD / 2) * scale,
  });
  context.fillStyle = palette.water;
  context.fillRect(0, 0, context.canvas.width / devicePixelRatio, context.canvas.height / devicePixelRatio);
  context.beginPath();
  for (const { rings, box } of LANDS) {
    if (!shows(at(box.left, box.top), at(box.right, box.bottom))) continue;
    for (const ring of rings) {
      for (let index = 0; index < ring.length; index += 2) {
        const { x, y } = at(ring[index], ring[index + 1]);
        if (index === 0) context.moveTo(x, y);
        else context.lineTo(x, y);
      }
    }
  }
  Object.assign(context, { fillStyle: palette.land, strokeStyle: palette.border, lineWidth: 0.7, lineJoin: 'round' });
  context.fill();
  context.stroke();
  if (!withNames) return;

  const names = [...Map.groupBy(LANDS, ({ name }) => name)].map(([text, [{ box }]]) => ({
    ...at((box.left + box.right) / 2, (box.top + box.bottom) / 2),
    ...{ text, font: '500 12px', colour: palette.name, angle: 0, room: (box.right - box.left) * scale },
  }));
  writeNames(painter, names, palette.land);
}
