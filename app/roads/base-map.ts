import type { Position } from '../model/position.ts';
import type { Box } from './mercator.ts';

/** From the bottom up. */
export const AREA_LAYERS = ['built', 'green', 'water', 'building'] as const;
export const ROAD_LAYERS = ['service', 'minor', 'middle', 'major', 'motorway'] as const;
/** By importance. */
export const LABEL_KINDS = ['city', 'town', 'village', 'quarter', 'street'] as const;

export type Layer =
  (typeof AREA_LAYERS | typeof ROAD_LAYERS)[number] | 'stream' | 'river' | 'border' | 'track' | 'rail';
export type LabelKind = (typeof LABEL_KINDS)[number];

export interface MapLabel {
  kind: LabelKind;
  text: string;
  x: number;
  y: number;
  /** In radians, and the length of street that there is to write along. 0 for a place. */
  angle: number;
  room: number;
}

/** Coordinates are pixels at `zoom`, from the top left of `box`. */
export interface MapView {
  box: Box;
  zoom: number;
  /** Each line is its number of points, then x and y by turns. Areas fill by the non-zero rule. */
  layers: Partial<Record<Layer, Float32Array>>;
  labels: MapLabel[];
}

/** What the sheets' small maps show behind the routes. */
export interface Backdrop {
  /** Rings, filled by the non-zero rule. */
  water: Position[][];
  rivers: Position[][];
  roads: Position[][];
  /** By importance. */
  places: { name: string; position: Position }[];
}

/** The lines of one layer of a view, or of one stored feature. */
export function* linesIn<Numbers extends Float32Array | Int32Array>(packed: Numbers): Generator<Numbers> {
  for (let at = 0; at < packed.length; at += 1 + 2 * packed[at]) {
    yield packed.subarray(at + 1, at + 1 + 2 * packed[at]) as Numbers;
  }
}
