import { MINUTE, type Seconds } from './units.ts';

/** How figures are written. */
export interface Display {
  distanceUnit: 'km' | 'mi';
  clock: '24h' | '12h';
  /** A symbol or code to write beside costs; may be empty. */
  currency: string;
}

export interface Settings extends Display {
  /** Load units to offer even before an order or a vehicle uses them. */
  units: string[];
  defaultService: Seconds;
  /** The speed of estimated travel. */
  kmPerHour: number;
  /** `null` stops once the plan no longer improves. */
  planningTime: Seconds | null;
  /** A Leaflet URL template; empty for no tiles. */
  tileUrl: string;
  paper: 'A4' | 'Letter';
  theme: 'system' | 'light' | 'dark';
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  distanceUnit: 'km',
  clock: '24h',
  currency: '',
  units: [],
  defaultService: 5 * MINUTE,
  kmPerHour: 40,
  planningTime: null,
  tileUrl: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  paper: 'A4',
  theme: 'system',
};
