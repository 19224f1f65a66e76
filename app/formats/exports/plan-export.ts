import type { Report } from '../../evaluate/report.ts';
import type { Position } from '../../model/position.ts';
import type { Display, Settings } from '../../model/settings.ts';
import type { Backdrop } from '../../roads/base-map.ts';

/** What the roads look like. Without it, legs are straight lines on a blank map. */
export interface RoadPicture {
  /** By vehicle id, one entry for each leg: entry 0 leads to the route's stop 1. `null` where the shape is unknown. */
  legs: Map<string, (Position[] | null)[]>;
  backdrop?: Backdrop;
}

/** All that an export of a plan is made from. */
export interface PlanExport {
  report: Report;
  settings: Display & Pick<Settings, 'paper'>;
  roads?: RoadPicture;
  /** By vehicle id, as on the screen. By default they go by the day's vehicles. */
  colours?: Map<string, string>;
  /** A saved plan's name. */
  planName?: string;
  /** Export this vehicle's route alone. */
  vehicleId?: string;
}
