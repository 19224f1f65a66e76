import { HOUR, MINUTE, type Seconds } from '../../model/units.ts';
import { plainText, readAmount, type DecimalMark } from './numbers.ts';

const DAY: Seconds = 24 * HOUR;
const LATEST: Seconds = 2 * DAY;
export const LONGEST_DURATION: Seconds = 7 * DAY;
const LONGEST = 60;
const LEADING_DATE = /^\d{1,4}[-./]\d{1,2}[-./]\d{1,4}[t ](?=\d{1,2}:)/;
/** A time is taken as it is written, whatever its zone. */
const TIME_ZONE = /(?<=:\d\d:\d\d(?:\.\d{1,9})?) ?(?:z|utc|[+-]\d\d:?\d\d)$/;
const CLOCK =
  /^(\d{1,2})(?: ?[:.,hu] ?(\d\d)(?::(\d\d)(?:\.\d+)?)?|(\d\d))? ?(?:([ap])\.? ?(?:m\.?)?|uhr|uur|heures?|horas?|hrs?|hs|h|u)?(?: \+(\d))?$/;
const NAMED: Record<string, Seconds> = { noon: 12 * HOUR, midday: 12 * HOUR, midi: 12 * HOUR, mittag: 12 * HOUR };

/** A spreadsheet stores 08:00 as a third of a day, and shows that when the cell loses its format. */
export function clockOfDayFraction(fraction: number): Seconds {
  return Math.round((fraction * DAY) / MINUTE) * MINUTE;
}

/** `8:00`, `8.00`, `0800`, `8`, `8 am`, `8h30`, `25:30` or a day fraction (`0.375`), as seconds after midnight. */
export function readClock(text: string): Seconds | null {
  if (text.length > LONGEST) return null;
  const plain = plainText(text).replace(LEADING_DATE, '').replace(TIME_ZONE, '');
  if (Object.hasOwn(NAMED, plain)) return NAMED[plain];
  // No spreadsheet writes a trailing zero, so 0.30 is half past midnight.
  if (/^0?[.,]\d+$/.test(plain) && !/^0[.,][0-5]0$/.test(plain)) {
    return clockOfDayFraction(Number(plain.replace(',', '.')));
  }
  const match = CLOCK.exec(plain);
  if (!match) return null;
  const [hour, minute, second, days] = [match[1], match[2] ?? match[4], match[3], match[6]].map((n) => Number(n ?? 0));
  const half = match[5];
  if (minute > 59 || second > 59 || (half && hour > 12)) return null;
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  const time = days * DAY + hours * HOUR + minute * MINUTE + second;
  // A bare 30 is more likely a number in the wrong column than six the next morning.
  return time <= (/^\d\d$/.test(plain) ? DAY : LATEST) ? time : null;
}

const DURATION_UNITS: [RegExp, Seconds][] = [
  [/^(?:h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|uren)$/, HOUR],
  [/^(?:m|mn|mins?|minut(?:es?|en|os?|i)|minuut)$/, MINUTE],
  [/^(?:s|se[ck]s?|seconds?|sekunden?|secondes?|segundos?|secondi|seconden)$/, 1],
];

/** How long `min`, `Stunden` or `s` is. */
export function durationUnitOf(word: string): Seconds | null {
  return DURATION_UNITS.find(([names]) => names.test(word))?.[1] ?? null;
}

/** `8`, `8 min`, `1.5 h`, `2 h 05` or `0:08`. A bare number counts in `unit`. */
export function readDuration(text: string, unit: Seconds = MINUTE, mark?: DecimalMark): Seconds | null {
  const amount = readAmount(text, mark);
  if (amount) {
    const length = amount.unit ? durationUnitOf(amount.unit) : unit;
    return length === null || amount.value < 0 || amount.value * length > LONGEST_DURATION
      ? null
      : Math.round(amount.value * length);
  }
  if (text.length > LONGEST) return null;
  const match = /^(\d{1,3}) ?(?::|h) ?([0-5]?\d)(?::([0-5]\d))? ?(?:min|m|h)?$/.exec(plainText(text));
  return match && Number(match[1]) * HOUR + Number(match[2]) * MINUTE + Number(match[3] ?? 0);
}

/** `08:00`, with seconds only where there are some, so that it reads back exactly. */
export function writeClock(time: Seconds): string {
  const parts = [Math.floor(time / HOUR), Math.floor((time % HOUR) / MINUTE), Math.round(time % MINUTE)];
  return parts
    .slice(0, parts[2] ? 3 : 2)
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
