import type { StoredDay } from '../../app/api/records.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { call } from '../state/call.ts';

const UNREAD = 'Nothing was changed, as the other days could not be read.';

export async function storedDay(date: IsoDate): Promise<StoredDay> {
  const stored = await call('day.open', { date });
  if (!stored) throw new Refusal(UNREAD);
  return stored;
}

/** The days that have orders, from `first` on. */
export async function storedDays(first: IsoDate = ''): Promise<StoredDay[]> {
  const days = await call('days.list', null);
  if (!days) throw new Refusal(UNREAD);
  return Promise.all(days.filter(({ date }) => date >= first).map(({ date }) => storedDay(date)));
}
