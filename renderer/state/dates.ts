import { HOUR, MINUTE, type IsoDate, type Seconds } from '../../app/model/units.ts';

const DAY_MILLISECONDS = 86_400_000;
const DAY_NAME = new Intl.DateTimeFormat('en-GB', {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});

export function today(): IsoDate {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

/** On this computer's clock, to the minute. */
export function timeOfDay(): Seconds {
  const now = new Date();
  return now.getHours() * HOUR + now.getMinutes() * MINUTE;
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * DAY_MILLISECONDS).toISOString().slice(0, 10);
}

/** `Tue 22 Dec`, with the year unless it is this one. */
export function formatDay(date: IsoDate): string {
  const year = date.slice(0, 4);
  const name = DAY_NAME.format(Date.parse(date)).replace(',', '');
  return today().startsWith(year) ? name : `${name} ${year}`;
}
