import type { RoadProfile } from '../../app/model/fleet.ts';
import type { Position } from '../../app/model/position.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Metres, Seconds } from '../../app/model/units.ts';

export interface Watching {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(done: number): void;
}

/** A row for each source. `null` where there is no way. */
export interface Cells {
  metres: (Metres | null)[][];
  seconds: (Seconds | null)[][];
}

export interface RouterLimits {
  /** Of one table. */
  sources: number;
  targets: number;
  cells: number;
  /** Of one route. */
  waypoints: number;
  /** Requests at a time. */
  parallel: number;
}

/** Something that knows the roads. Each method is one request, which its caller keeps within `limits`. */
export interface Router {
  /** For the screen and the sheets. */
  name: string;
  limits: RouterLimits;
  /** How far each position is from a road that the vehicle may use; `Infinity` if there is none near. */
  gaps(profile: RoadProfile, positions: Position[], signal?: AbortSignal): Promise<Metres[]>;
  table(profile: RoadProfile, sources: Position[], targets: Position[], signal?: AbortSignal): Promise<Cells>;
  /** An encoded polyline for each leg between the waypoints. */
  shapes(profile: RoadProfile, waypoints: Position[], signal?: AbortSignal): Promise<string[]>;
  close?(): void;
}

/** The request passed a limit of the server, and may succeed in halves. */
export class TooLarge extends Refusal {}

/** The whole request failed for a place in it that no road reaches. Halving finds out which. */
export class NoWay extends Refusal {}

/** The figures of a vehicle that gives none. Valhalla's own truck weighs 21.8 t, and would avoid most villages. */
const USUAL = { van: { tonnes: 3.5, heightMetres: 2.6 }, truck: { tonnes: 12, heightMetres: 3.5 } };

export function figuresOf({ kind, tonnes, heightMetres }: RoadProfile): { weight: number; height: number } {
  const usual = USUAL[kind === 'truck' ? 'truck' : 'van'];
  return { weight: tonnes ?? usual.tonnes, height: heightMetres ?? usual.heightMetres };
}
