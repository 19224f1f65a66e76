import type { Position } from '../../model/position.ts';
import { plainText, withLeadingMinus } from './numbers.ts';

export type Axis = 'latitude' | 'longitude';

/** Two coordinates as written. `first` says what the first is, where the text tells: `47°N 9°E`, `POINT(9 47)`. */
export interface CoordinatePair {
  values: [number, number];
  first: Axis | null;
}

const LONGEST = 400;
const DECIMAL = /^-?\d{1,18}(?:\.\d+)?$/;
const FIGURE = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = new RegExp(
  String.raw`^([nsewo])? ?([+-])? ?(${FIGURE}(?:e[+-]?\d+)?)(?:(?: ?[°:] ?| )(?:(${FIGURE})(?:(?: ?[':] ?| )(?:(${FIGURE}) ?(?:"|'')?)?)?)?)? ?([nsewo])?$`,
);
const MAP_LINK = /^(?:https?|geo):.*?(-?\d+\.\d+)(?:,|%2c|\/|&mlon=) ?(-?\d+\.\d+)/;
/** The link to a place holds both the middle of the map and, like this, the pin. */
const MAP_PIN = /^https?:.*!3d(-?\d+\.\d+)!4d(-?\d+\.\d+)/;
const LABELLED = [
  /\blat(?:itude)?["']? ?[:=] ?["']?(-?\d+\.\d+)/,
  /\b(?:lng|long?|longitude)["']? ?[:=] ?["']?(-?\d+\.\d+)/,
];
/** KML writes the longitude, the latitude and a height. */
const WITH_HEIGHT = /^(-?\d+\.\d+),(-?\d+\.\d+),-?\d+(?:\.\d+)?$/;
const BETWEEN = [/ ?[;|/] ?/, /, /, /(?<=[nsew]),? ?(?=[\d+-])/, /,? (?=[nsew] ?\d)/, / /, /,/];

function readAngle(text: string): { degrees: number; axis: Axis | null } | null {
  const [, before, sign, ...rest] = ANGLE.exec(text) ?? [];
  if (!rest[0]) return null;
  const [degrees, minutes, seconds] = rest.slice(0, 3).map((figure = '0') => Number(figure.replace(',', '.')));
  const side = before ?? rest[3];
  const fractionBeforeTheEnd = (rest[1] && degrees % 1) || (rest[2] && minutes % 1);
  // "O" is east in German and Dutch, and west in French, Spanish, Italian and Portuguese.
  if (side === 'o' || (before && rest[3]) || minutes >= 60 || seconds >= 60 || fractionBeforeTheEnd) return null;
  const size = degrees + minutes / 60 + seconds / 3600;
  if (!Number.isFinite(size)) return null;
  return {
    degrees: (sign === '-' || side === 's' || side === 'w' ? -size : size) + 0,
    axis: side ? ('ns'.includes(side) ? 'latitude' : 'longitude') : null,
  };
}

/** `47.14`, `47,14`, `47°08'24"N` or `W 9° 31.2'`, in degrees. The range is not checked. */
export function readCoordinate(text: string): number | null {
  if (DECIMAL.test(text)) return Number(text) + 0;
  return text.length > LONGEST ? null : (readAngle(withLeadingMinus(plainText(text)))?.degrees ?? null);
}

/** Two coordinates in one cell, in brackets after an address, as a `POINT(...)` or in a map link. The range is not checked. */
export function readCoordinatePair(text: string): CoordinatePair | null {
  if (text.length > LONGEST) return null;
  const plain = plainText(text);
  const [latitude, longitude] =
    (MAP_PIN.exec(plain) ?? MAP_LINK.exec(plain))?.slice(1) ?? LABELLED.map((label) => label.exec(plain)?.[1]);
  if (latitude && longitude) return { values: [Number(latitude), Number(longitude)], first: 'latitude' };
  const kml = WITH_HEIGHT.exec(plain);
  if (kml) return { values: [Number(kml[1]), Number(kml[2])], first: 'longitude' };
  const point = /^(?:srid=\d+;)?point ?z? ?\( ?([^ )]+ [^ )]+)(?: [^ )]+)? ?\)$|"coordinates": ?\[(.*?)\]/.exec(plain);
  const inner = (point?.[1] ?? point?.[2] ?? plain.replace(/^(?:.* )?[([]([^([]*)[)\]]$/, '$1'))
    .trim()
    .replace(/^(-?\d+,\d+),(-?\d+,\d+)$/, '$1;$2');
  // One number with a decimal comma is not a pair.
  if (/^-?\d+,\d+$/.test(inner)) return null;
  for (const between of BETWEEN) {
    const halves = inner.split(between);
    const [a, b] = halves.length === 2 ? halves.map((half) => readAngle(half.trim())) : [];
    if (a && b && (!a.axis || a.axis !== b.axis)) {
      return { values: [a.degrees, b.degrees], first: point ? 'longitude' : a.axis };
    }
  }
  return null;
}

export function isOnEarth({ latitude, longitude }: Position): boolean {
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
}

export function positionOfPair({ values: [a, b], first }: CoordinatePair, otherwise: Axis): Position {
  return (first ?? otherwise) === 'latitude' ? { latitude: a, longitude: b } : { latitude: b, longitude: a };
}

/** A position in one text, latitude first unless the text says otherwise. */
export function readPosition(text: string): Position | null {
  const pair = readCoordinatePair(text);
  const position = pair && positionOfPair(pair, 'latitude');
  return position && isOnEarth(position) ? position : null;
}
