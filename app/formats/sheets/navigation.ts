import { encode } from 'uqr';
import type { Call, Itinerary } from '../exports/itinerary.ts';
import { positionKey } from '../../model/position.ts';
import { polyline } from './shapes.ts';
import type { Drawing, NavigationCode, Points } from './sheet.ts';

/** Google Maps takes nine waypoints and a destination. */
const PLACES_PER_LINK = 10;
const CODE_SIZE: Points = 76;

/** Links that start wherever the phone is, and together lead past every stop. */
export function navigationCodes({ calls }: Itinerary): NavigationCode[] {
  const parts: Call[][] = [];
  for (const call of calls.slice(1)) {
    const part = parts.at(-1);
    if (part && placesOf([...part, call]).length <= PLACES_PER_LINK) part.push(call);
    else parts.push([call]);
  }
  return parts.map((part) => {
    const url = linkTo(placesOf(part));
    const caption = captionOf(part);
    return { url, caption, drawing: qrCode(url, caption) };
  });
}

/** Stops in a row at one address are one place. */
function placesOf(calls: Call[]): string[] {
  return calls
    .filter(({ position }, index) => index === 0 || positionKey(position) !== positionKey(calls[index - 1].position))
    .map(({ position }) => `${position.latitude.toFixed(5)},${position.longitude.toFixed(5)}`);
}

function linkTo(places: string[]): string {
  const waypoints = places.length > 1 ? `&waypoints=${places.slice(0, -1).join('%7C')}` : '';
  return `https://www.google.com/maps/dir/?api=1&destination=${places.at(-1)}${waypoints}`;
}

function captionOf(calls: Call[]): string {
  const numbers = calls.flatMap(({ number }) => number ?? []);
  if (numbers.length === 0) return 'The way back';
  return numbers.length === 1 ? `Stop ${numbers[0]}` : `Stops ${numbers[0]}–${numbers.at(-1)}`;
}

function qrCode(url: string, caption: string): Drawing {
  const { data, size } = encode(url, { border: 0 });
  const step = CODE_SIZE / size;
  // One stroke for each run of dark modules: rectangles make the PDF much slower to write.
  const strokes = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map(({ index, 0: run }) =>
      polyline([index, index + run.length].map((x) => [x * step, (y + 0.5) * step])),
    ),
  );
  const shapes = [{ path: strokes.join(''), stroke: '#000000', width: step }];
  return { label: `Navigation: ${caption}`, width: CODE_SIZE, height: CODE_SIZE, shapes };
}
