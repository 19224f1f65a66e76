import L from 'leaflet';
import type { Position } from '../../app/model/position.ts';

export interface Point {
  x: number;
  y: number;
}

/** Close enough to tell houses apart, for a map of one place. */
const CLOSEST_FIT = 16;
/** Keeps places clear of the buttons at the left and the legend at the bottom. */
const PADDING = { left: 56, top: 18, right: 24, bottom: 44 };

export function toLatLng({ latitude, longitude }: Position): L.LatLng {
  return L.latLng(latitude, longitude);
}

/** To about 10 cm, and within the usual longitudes however far the map was panned. */
export function toPosition(latLng: L.LatLng): Position {
  const { lat, lng } = latLng.wrap();
  return { latitude: Number(lat.toFixed(6)), longitude: Number(lng.toFixed(6)) };
}

/** `covered` pixels at the right are left out, where the map is wide enough to spare them. */
export function fitTo(map: L.Map, positions: Position[], covered = 0): void {
  if (positions.length === 0) return;
  const right = PADDING.right + (map.getSize().x > 2 * covered ? covered : 0);
  map.fitBounds(L.latLngBounds(positions.map(toLatLng)), {
    paddingTopLeft: [PADDING.left, PADDING.top],
    paddingBottomRight: [right, PADDING.bottom],
    maxZoom: CLOSEST_FIT,
    animate: false,
  });
}

/** The item nearest to a point of the map's container, if any is within `reach` pixels. */
export function nearest<Item extends { position: Position }>(
  map: L.Map,
  items: readonly Item[],
  point: L.Point,
  reach = 13,
): Item | undefined {
  let found: Item | undefined;
  for (const item of items) {
    const distance = map.latLngToContainerPoint(toLatLng(item.position)).distanceTo(point);
    if (distance < reach) [found, reach] = [item, distance];
  }
  return found;
}

/** A ray from a point inside crosses the outline an odd number of times. */
export function encloses(outline: readonly Point[], { x, y }: Point): boolean {
  const crossings = outline.filter((from, index) => {
    const to = outline[(index + 1) % outline.length];
    return from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
  });
  return crossings.length % 2 === 1;
}
