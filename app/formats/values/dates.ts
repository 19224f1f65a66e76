import type { IsoDate } from '../../model/units.ts';
import { plainText } from './numbers.ts';

export type DateOrder = 'dmy' | 'mdy';

const LONGEST = 60;
const MILLISECONDS_PER_DAY = 86_400_000;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const MONTHS = [
  /^(?:jan|jän|ene|gen)/,
  /^(?:feb|f[eé]v)/,
  /^(?:mar|mär|mrz|maa|mrt)/,
  /^(?:apr|avr|abr)/,
  /^(?:ma[iyg]|mei)/,
  /^(?:jun|juin|giu)/,
  /^(?:jul|juil|lug)/,
  /^(?:aug|ao[uû]|ago)/,
  /^se[pt]/,
  /^(?:o[ck]t|ott|out)/,
  /^nov/,
  /^(?:d[eé][cz]|dic)/,
];

function isoDate(year: number, month: number, day: number): IsoDate | null {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && date.getUTCFullYear() >= 1900 && date.getUTCFullYear() < 2200
    ? date.toISOString().slice(0, 10)
    : null;
}

/** The date with the day first, and with the month first. */
function readings(text: string, thisYear: number): Record<DateOrder, IsoDate | null> {
  const either = (date: IsoDate | null): Record<DateOrder, IsoDate | null> => ({ dmy: date, mdy: date });
  if (text.length > LONGEST) return either(null);
  const plain = plainText(text).replace(/[t ]\d{1,2}:\d\d.*$/, '');
  if (/^\d{5}$/.test(plain)) {
    return either(new Date(SPREADSHEET_EPOCH + Number(plain) * MILLISECONDS_PER_DAY).toISOString().slice(0, 10));
  }
  const figures = (/^(\d{4})(\d\d)(\d\d)$/.exec(plain)?.slice(1) ?? plain.match(/\d+/g) ?? []).map(Number);
  const [first, second, third = thisYear] = figures;
  // The last word wins: "mar" may be Tuesday in "mar. 22 déc.".
  const months = (plain.match(/\p{L}{3,}/gu) ?? []).map((word) => MONTHS.findIndex((month) => month.test(word)) + 1);
  const month = months.findLast((found) => found > 0);
  if (month && (figures.length === 1 || figures.length === 2)) {
    return either(first > 31 ? isoDate(first, month, second) : isoDate(second ?? thisYear, month, first));
  }
  if (figures.length < 2 || figures.length > 3) return either(null);
  if (first > 31) return either(isoDate(first, second, third));
  // Nobody who writes dates with points puts the month first.
  if (/\d\. ?\d/.test(plain)) return either(isoDate(third, second, first));
  return { dmy: isoDate(third, second, first), mdy: isoDate(third, first, second) };
}

/** The order that a date proves; `'unsure'` for `03/04/2026`; `null` when it tells nothing. */
export function dateOrderOf(text: string): DateOrder | 'unsure' | null {
  const { dmy, mdy } = readings(text, new Date().getFullYear());
  if (dmy === mdy) return null;
  return dmy && mdy ? 'unsure' : dmy ? 'dmy' : 'mdy';
}

/** `2026-12-22`, `22.12.26`, `12/22/2026`, `22 Dec` or a spreadsheet's day number. `03/04` is read only with an `order`. */
export function readDate(text: string, order?: DateOrder, thisYear = new Date().getFullYear()): IsoDate | null {
  const found = readings(text, thisYear);
  if (order) return found[order];
  return found.dmy && found.mdy && found.dmy !== found.mdy ? null : (found.dmy ?? found.mdy);
}
