import type { Trial } from '../../app/compare/trials.ts';
import type { Money } from '../../app/model/units.ts';
import { money } from '../plan/words.ts';
import { comparison } from './comparison.svelte.ts';

/** `120.00 (4.1%) more than`, or `the same as`. */
export function moreOrLess(cost: Money, base: Money): string {
  const size = Math.abs(cost - base);
  if (money(size) === money(0)) return 'the same as';
  const share = base > 0 ? ` (${((100 * size) / base).toFixed(1)}%)` : '';
  return `${money(size)}${share} ${cost > base ? 'more' : 'less'} than`;
}

/** Why the first of these trials that made no plan did not. */
export function failureIn(trials: Trial[]): string | undefined {
  return trials.map((trial) => comparison.outcomeOf(trial)).find((outcome) => outcome?.kind !== 'planned')?.message;
}

/** A refusal without the method's name and the pointer to the search, which the table shows already. */
export function bareCause(name: string, refusal: string): string {
  const cause = refusal.replace(`"${name}" `, '').replace(' The Loadline search can plan this.', '');
  return cause.charAt(0).toUpperCase() + cause.slice(1);
}
