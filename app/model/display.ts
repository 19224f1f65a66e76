import { DEFAULT_SETTINGS, type Display } from './settings.ts';
import {
  fromQuantity,
  KILOMETRE,
  MILE,
  MINUTE,
  type Metres,
  type Money,
  type Quantity,
  type Seconds,
} from './units.ts';

const withDecimals = (least: number, most: number): Intl.NumberFormat =>
  new Intl.NumberFormat('en', { minimumFractionDigits: least, maximumFractionDigits: most });
const EXACT = withDecimals(0, 6);
const TENTHS = withDecimals(1, 1);
const HUNDREDTHS = withDecimals(2, 2);
const MINUTES_PER_DAY = 24 * 60;

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** `07:05` or `7:05 am`. On the 24-hour clock a time after midnight runs on (`25:30`), so that it sorts and reads back. */
export function formatClock(time: Seconds, display: Display = DEFAULT_SETTINGS): string {
  if (!Number.isFinite(time)) return '--:--';
  const minutes = Math.round(time / MINUTE);
  const hour = Math.floor(minutes / 60);
  if (display.clock === '24h') return `${twoDigits(hour)}:${twoDigits(minutes % 60)}`;
  const daysLater = Math.floor(minutes / MINUTES_PER_DAY);
  const clock = `${hour % 12 || 12}:${twoDigits(minutes % 60)} ${hour % 24 < 12 ? 'am' : 'pm'}`;
  return daysLater > 0 ? `${clock} +${daysLater}` : clock;
}

/** `45 min`, `2 h` or `2 h 05`. */
export function formatDuration(duration: Seconds): string {
  const minutes = Math.round(duration / MINUTE);
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${twoDigits(minutes % 60)}` : ''}`;
}

export function formatDistance(distance: Metres, display: Display = DEFAULT_SETTINGS): string {
  return `${TENTHS.format(distance / (display.distanceUnit === 'km' ? KILOMETRE : MILE))} ${display.distanceUnit}`;
}

export function formatMoney(amount: Money, display: Display = DEFAULT_SETTINGS): string {
  return `${display.currency} ${HUNDREDTHS.format(amount)}`.trim();
}

/** `1,250.5 kg`, or the figure alone without a unit. */
export function formatQuantity(quantity: Quantity, unit = ''): string {
  return `${EXACT.format(fromQuantity(quantity))} ${unit}`.trim();
}

/** `1 order`, `1,200 orders`. */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${EXACT.format(count)} ${count === 1 ? one : many}`;
}
