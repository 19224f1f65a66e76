import type { Stop } from '../../evaluate/evaluation.ts';
import type { Report } from '../../evaluate/report.ts';
import { formatQuantity } from '../../model/display.ts';
import type { IsoDate, Quantity } from '../../model/units.ts';
import type { PlanExport } from '../exports/plan-export.ts';
import type { Line, Sheet } from './sheet.ts';

/** A row never splits, so its text has to fit on one page. */
const LONGEST_TEXT = { short: 200, long: 1000 };

const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeZone: 'UTC' });

export function formatDate(date: IsoDate): string {
  return LONG_DATE.format(new Date(date));
}

/** The user's text on one line, with its accents composed so that a font can draw them. */
export function tidy(text: string, length: keyof typeof LONGEST_TEXT = 'short'): string {
  const plain = text
    .normalize()
    .trim()
    .replace(/\s*[\r\n]\s*/g, ' / ')
    .replace(/[\s\p{Cc}]+/gu, ' ');
  const most = LONGEST_TEXT[length];
  return plain.length > most ? `${plain.slice(0, most).toWellFormed()}…` : plain;
}

/** No line at all for no text. */
export function line(text: string, style?: Line['style'], length?: keyof typeof LONGEST_TEXT): Line[] {
  return text.trim() ? [{ text: tidy(text, length), style }] : [];
}

export function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** Units of which there is nothing are left out. */
export function goodsOf({ problem }: Report, quantities: Quantity[]): string[] {
  return quantities.flatMap((quantity, unit) => (quantity > 0 ? formatQuantity(quantity, problem.units[unit]) : []));
}

export function goodsLines(report: Report, quantities: Quantity[], style?: Line['style']): Line[] {
  return goodsOf(report, quantities).flatMap((text) => line(text, style));
}

/** All that is delivered or picked up at these stops. */
export function totalGoods(report: Report, stops: Stop[], field: 'delivered' | 'pickedUp'): string {
  const sums = report.problem.units.map((_, unit) => stops.reduce((sum, stop) => sum + stop[field][unit], 0));
  return goodsOf(report, sums).join(', ') || 'nothing';
}

export function factsOf(byLabel: Record<string, string>): Sheet['facts'] {
  return Object.entries(byLabel).map(([label, value]) => ({ label, value: tidy(value) }));
}

export function subtitleOf({ report, planName }: PlanExport, what: string): string {
  return tidy(joined(what, formatDate(report.day.date), planName));
}

export function travelNote({ day }: Report): string {
  if (day.roads) return `Roads: ${tidy(day.roads.source)}.`;
  return `Times and distances are estimated from straight lines, at ${day.kmPerHour} km/h.`;
}
