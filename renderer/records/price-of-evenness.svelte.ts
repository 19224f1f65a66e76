import { reportOn } from '../../app/evaluate/report.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { IsoDate, Money } from '../../app/model/units.ts';
import { listen } from '../state/call.ts';
import { day } from '../state/day.svelte.ts';

const MOST_REMEMBERED = 12;

/** The plans that planning has replaced while this window was open. */
let replaced = $state.raw<{ date: IsoDate; plan: Plan }[]>([]);

listen('planning.ended', ({ date, outcome }) => {
  if (outcome.kind === 'stored') replaced = [...replaced, { date, plan: outcome.before }].slice(-MOST_REMEMBERED);
});

/** The lowest cost of an earlier plan that, judged by today's records, breaks no rule and serves as many orders. */
export function cheapestEarlier(): Money | null {
  const costs = replaced
    .filter(({ date }) => date === day.date)
    .map(({ plan }) => reportOn(day.prepared, plan))
    .filter(({ valid, unplanned }) => valid && unplanned.length <= day.report.unplanned.length)
    .map(({ cost }) => cost);
  return costs.length > 0 ? Math.min(...costs) : null;
}
