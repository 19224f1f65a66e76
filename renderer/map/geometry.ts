import L from 'leaflet';
import type { Position } from '../../app/model/position.ts';

export interface Point {
  x: number;
  y: number;
}

/** Close enough to tell houses apart, for a map of one place. */
const CLOSEST_FIT = 16;
/** Keeps places clear of the buttons at the left and the legend at the bottom. */
const PADDING: L.FitBoundsOptions = { paddingTopLeft: [56, 18], paddingBottomRight: [24, 44] };

export function toLatLng({ latitude, longitude }: Position): L.LatLng {
  return L.latLng(latitude, longitude);
}

/** To about 10 cm, and within the usual longitudes however far the map was panned. */
export function toPosition(latLng: L.LatLng): Position {
  const { lat, lng } = latLng.wrap();
  return { latitude: Number(lat.toFixed(6)), longitude: Number(lng.toFixed(6)) };
}

export function fitTo(map: L.Map, positions: Position[]): void {
  if (positions.length === 0) return;
  map.fitBounds(L.latLngBounds(positions.map(toLatLng)), { ...PADDING, maxZoom: CLOSEST_FIT, animate: false });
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
