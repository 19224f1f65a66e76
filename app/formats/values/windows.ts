import type { TimeWindow } from '../../model/order.ts';
import { HOUR, type Seconds } from '../../model/units.ts';
import { plainText } from './numbers.ts';
import { readClock, writeClock } from './times.ts';

const LONGEST = 400;
const ANY_TIME = /^(?:|-|any ?time|any|all day|ganztags|ganztägig|jederzeit|toute la journée|todo el día|hele dag)$/;
const BETWEEN_WINDOWS = / ?(?:[;|&/]|,(?!\d\d(?![\d:.h])(?! ?-\d+$))| (?:and|or|und|oder|et|ou|y|o|e|en|of) ) ?/;
const OPENS = /^(?:from|after|ab|von|nach|de|dès|après|desde|dalle|dopo|vanaf|van|na|das) /;
const CLOSES = /^(?:until|till|before|by|bis|vor|avant|jusqu'à|hasta|antes de|entro|tot|voor|até) /;
const BETWEEN_ENDS = / ?(?:-|\.\.+|~) ?| (?:to|until|till|bis|à|a|hasta|alle|tot|às|até) /;

const MORNING = /^(?:a\.?m\.?|mornings?|vormittags?|morgens|matin(?:ée)?|mañanas?|mattin[ao]|ochtend|manhã)$/;
const AFTERNOON = /^(?:p\.?m\.?|afternoons?|nachmittags?|après-midi|tardes?|pomeriggio|middag)$/;
const NOON = 12 * HOUR;

/** Whether an end that is `written` before its start lies in the small hours, as in 18:00-02:00. */
export function endsNextDay(from: Seconds, until: Seconds, written: string): boolean {
  return until < from && until <= 4 * HOUR && (from > NOON || /^0|am/i.test(written));
}

function readWindow(text: string): TimeWindow | null {
  if (MORNING.test(text)) return { from: null, until: NOON };
  if (AFTERNOON.test(text)) return { from: NOON, until: null };
  const ends = text.replace(OPENS, '').replace(CLOSES, '-').split(BETWEEN_ENDS);
  if (ends.length === 1 && OPENS.test(text)) ends.push('');
  if (ends.length !== 2 || ends.join('') === '') return null;
  const [from, until] = ends.map((end) => (end ? (readClock(end) ?? NaN) : null));
  if (Number.isNaN(from) || Number.isNaN(until)) return null;
  if (from === null || until === null) return { from, until };
  // In "1-5 pm" the one "pm" stands for both ends.
  const afternoon = /p\.? ?m?\.?$/.test(ends[1]) && !/[ap]/.test(ends[0]) && from + NOON <= until;
  if (from <= until) return { from: afternoon ? from + NOON : from, until };
  if (endsNextDay(from, until, ends[1])) return { from, until: until + 24 * HOUR };
  // "9-5" ends in the afternoon, while "12:00-8:00" may just be the wrong way round.
  return from < NOON && /^[1-6](?:[:.]\d\d)?$/.test(ends[1]) ? { from, until: until + NOON } : null;
}

/** `08:00-12:00, 14:00-17:00`, `8 to 11 am`, `until 10`. Empty is any time; a window that runs backwards is not read. */
export function readWindows(text: string): TimeWindow[] | null {
  if (text.length > LONGEST) return null;
  const plain = plainText(text.trim().replace(/\s*\n\s*/g, ';'));
  if (ANY_TIME.test(plain)) return [];
  const windows = plain.split(BETWEEN_WINDOWS).map(readWindow);
  return windows.every((window) => window !== null) ? windows : null;
}

export function writeWindows(windows: TimeWindow[]): string {
  const write = ({ from, until }: TimeWindow): string => {
    if (from === null) return until === null ? 'from 00:00' : `until ${writeClock(until)}`;
    return until === null ? `from ${writeClock(from)}` : `${writeClock(from)}-${writeClock(until)}`;
  };
  return windows.map(write).join(', ');
}
