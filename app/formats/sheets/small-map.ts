import { positionKey } from '../../model/position.ts';
import { routeColours } from '../../model/route-colours.ts';
import { KILOMETRE, MILE } from '../../model/units.ts';
import { trackOf, type Call, type Itinerary } from '../exports/itinerary.ts';
import type { PlanExport } from '../exports/plan-export.ts';
import { backdropShapes } from './backdrop.ts';
import { gap, MapFrame } from './map-frame.ts';
import { circle, polyline, rectangle, type Point } from './shapes.ts';
import { INK, type Drawing, type Points, type Shape } from './sheet.ts';

const BADGE_RADIUS: Points = 5;
const WHITE = '#ffffff';

type Mark = Pick<Call, 'number' | 'position'>;

export function colourOf({ report, colours }: PlanExport, vehicleId: string): string {
  return (colours ?? routeColours(report.day.vehicles)).get(vehicleId) ?? INK.text;
}

/** The routes over the roads, if those are known. One route has its stops numbered; several have a number each. */
export function smallMap(source: PlanExport, itineraries: Itinerary[], width: Points, height: Points): Drawing {
  const frame = new MapFrame(itineraries.flatMap(trackOf), width, height);
  const calls = itineraries.flatMap((itinerary) => itinerary.calls);
  const bases = new Map(calls.filter(({ order }) => !order).map(({ position }) => [positionKey(position), position]));
  const basePoints = [...bases.values()].map((position) => frame.point(position));
  const backdrop = source.roads?.backdrop;
  const numbers = badges(frame, itineraries.length === 1 ? calls : routeMarks(frame, itineraries), basePoints);
  const covered = [
    ...basePoints,
    ...numbers.flatMap((shape): Point[] => ('text' in shape ? [[shape.x, shape.y - 2]] : [])),
  ];
  const shapes: Shape[] = [
    ...(backdrop ? backdropShapes(frame, backdrop, covered) : []),
    ...itineraries.flatMap((itinerary) => routeShapes(frame, itinerary, colourOf(source, itinerary.vehicle.id))),
    ...numbers,
    ...basePoints.map(([x, y]) => ({ path: rectangle(x - 4, y - 4, 8, 8), fill: INK.text, stroke: WHITE, width: 1 })),
    ...scaleBar(frame, source.settings.distanceUnit),
    { path: rectangle(0.25, 0.25, width - 0.5, height - 0.5), stroke: INK.rule },
  ];
  if (source.roads) {
    const text = '© OpenStreetMap contributors';
    shapes.push({ text, x: width - 4, y: height - 4, size: 5, fill: INK.soft, anchor: 'end' });
  }
  return { label: 'Map', width, height, shapes };
}

function routeShapes(frame: MapFrame, itinerary: Itinerary, colour: string): Shape[] {
  const stops = itinerary.calls.filter(({ order }) => order).map(({ position }) => circle(frame.point(position), 1.6));
  return [
    { path: polyline(frame.trace(trackOf(itinerary))), stroke: colour, width: 1.1 },
    { path: stops.join(''), fill: colour },
  ];
}

/** At each route's farthest stop, so that routes can be told apart in black and white. */
function routeMarks(frame: MapFrame, itineraries: Itinerary[]): Mark[] {
  return itineraries.map(({ calls }, index) => {
    const away = ({ position }: Call): Points => gap(frame.point(position), frame.point(calls[0].position));
    return { number: index + 1, position: calls.reduce((a, b) => (away(b) > away(a) ? b : a)).position };
  });
}

/** Each number, moved aside where another is in the way, and left out where there is no room near it. */
function badges(frame: MapFrame, marks: Mark[], bases: Point[]): Shape[] {
  const taken = [...bases];
  const leaders: Shape[] = [];
  const numbers = marks.flatMap(({ number, position }): Shape[] => {
    if (number === null) return [];
    const stop = frame.point(position);
    const isFree = (spot: Point): boolean =>
      frame.holds(spot, BADGE_RADIUS + 1) && taken.every((other) => gap(spot, other) > 2 * BADGE_RADIUS + 0.5);
    const spot = spotsAround(stop).find(isFree);
    if (!spot) return [];
    taken.push(spot);
    leaders.push({ path: polyline([stop, spot]), stroke: INK.soft, width: 0.4 });
    const size = number < 100 ? 6 : 4.5;
    return [
      { path: circle(spot, BADGE_RADIUS), fill: WHITE, stroke: INK.text },
      {
        text: String(number),
        x: spot[0],
        y: spot[1] + size * 0.36,
        size,
        fill: INK.text,
        anchor: 'middle',
        bold: true,
      },
    ];
  });
  return [...leaders, ...numbers];
}

function spotsAround([x, y]: Point): Point[] {
  const angles = Array.from({ length: 12 }, (_, step) => (step * Math.PI) / 6);
  return [0, 11, 17, 24].flatMap((away) =>
    angles.map((angle): Point => [x + away * Math.cos(angle), y + away * Math.sin(angle)]),
  );
}

function scaleBar({ pointsPerMetre, width, height }: MapFrame, unit: 'km' | 'mi'): Shape[] {
  const pointsPerUnit = pointsPerMetre * (unit === 'km' ? KILOMETRE : MILE);
  const most = width / 5 / pointsPerUnit;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = Number((([5, 2].find((step) => step * power <= most) ?? 1) * power).toPrecision(1));
  return [
    { path: `M6 ${height - 8}v3h${(length * pointsPerUnit).toFixed(1)}v-3`, stroke: INK.soft },
    { text: `${length} ${unit}`, x: 8, y: height - 8, size: 6, fill: INK.soft },
  ];
}
