import type { Point } from '../../map/geometry.ts';
import { drawDepot, drawSymbol, type Painter } from '../../map/symbols.ts';
import { colourOf } from '../colours.svelte.ts';
import type { StopView } from '../view.ts';
import { drawLine } from './draw-lines.ts';
import type { Scene } from './scene.ts';

/** Pixels between the centres of two numbered stops. A stop with less room is drawn small. */
const NUMBER_ROOM = 21;
/** With more stops than this in view, numbers would hide the routes. */
const MOST_NUMBERED = 400;
/** A number is left off where it would cover more stops of other routes than this. */
const MOST_HIDDEN = 2;
const FADED = 0.28;

interface Placed {
  stop: StopView;
  at: Point;
}

/** With `chosenId`, that vehicle's route stands out and the others fade. */
export function drawScene(painter: Painter, { lines, marks, depots }: Scene, chosenId: string | null): void {
  const { context, inks, pointOf, shows } = painter;
  const placed = marks.map(({ stop, position }) => ({ stop, at: pointOf(position) })).filter(({ at }) => shows(at));
  const crowded = placed.length > MOST_NUMBERED;
  const chosen = lines.find(({ route }) => route.vehicleId === chosenId && route.judged);
  const inFront = ({ stop }: Placed): boolean => !stop.planned || stop.planned.route === chosen?.route;

  context.globalAlpha = chosen ? FADED : 0.9;
  for (const line of lines) {
    if (line !== chosen)
      drawLine(painter, line.legs, colourOf(line.route.vehicleId), crowded ? 1 : 1.75, !chosen && !crowded);
  }
  context.globalAlpha = chosen ? FADED * 1.5 : 1;
  if (chosen)
    drawStops(
      painter,
      placed.filter((each) => !inFront(each)),
      false,
      crowded,
    );
  context.globalAlpha = 1;
  if (chosen) {
    drawLine(painter, chosen.legs, inks.surface, 6, false);
    drawLine(painter, chosen.legs, colourOf(chosen.route.vehicleId), 3, true);
  }
  for (const { broken } of chosen ? [chosen] : lines)
    if (broken.length > 0) drawLine(painter, broken, inks.danger, 3.5, false);
  const drawDepots = (): void => depots.forEach(({ name, position }) => drawDepot(painter, name, pointOf(position)));
  // A depot's name must not hide the stops of the route that she is reading.
  if (chosen) drawDepots();
  drawStops(painter, chosen ? placed.filter(inFront) : placed, Boolean(chosen) || !crowded, crowded && !chosen);
  if (!chosen) drawDepots();
}

function drawStops(painter: Painter, stops: Placed[], numbers: boolean, tiny: boolean): void {
  const { context } = painter;
  const numbered: Placed[] = [];
  for (const placed of stops) {
    const { stop, at } = placed;
    const near = (other: Placed): boolean => Math.hypot(other.at.x - at.x, other.at.y - at.y) < NUMBER_ROOM;
    const hides = (other: Placed): boolean =>
      near(other) && other.at.x !== at.x && other.stop.planned?.route !== stop.planned?.route;
    if (numbers && stop.planned && !numbered.some(near) && stops.filter(hides).length <= MOST_HIDDEN)
      numbered.push(placed);
    else if (stop.planned && tiny) {
      // Plain squares, as thousands of outlines take longer than a frame.
      context.fillStyle = colourOfStop(painter, stop);
      context.fillRect(at.x - 2, at.y - 2, 4, 4);
    } else {
      drawSymbol(painter, at, stop.symbol, colourOfStop(painter, stop), stop.planned || tiny ? 0.45 : 0.6);
    }
  }
  for (const { stop, at } of numbered) drawNumbered(painter, stop, at);
}

function colourOfStop({ inks }: Painter, { planned }: StopView): string {
  return planned ? colourOf(planned.route.vehicleId) : inks.muted;
}

/** A stop at full size, with its number if it is planned. */
export function drawNumbered(painter: Painter, stop: StopView, at: Point): void {
  const { context, inks } = painter;
  drawSymbol(painter, at, stop.symbol, colourOfStop(painter, stop), 0.95);
  if (!stop.planned) return;
  context.font = `700 10px ${inks.font}`;
  context.textAlign = 'center';
  context.fillStyle = inks.surface;
  context.fillText(String(stop.planned.number), at.x, at.y + 3.6, 15);
}
