import type { Draft } from '../shared/draft.ts';
import { exchange, shift, twoOpt } from '../shared/moves.ts';
import { totalExcess } from '../shared/tour.ts';
import { combine, create, idle, perturb, split } from './between-routes.ts';
import { neck, reinsert, reverse, threeOpt, unneck } from './within-routes.ts';

const TIDY = [twoOpt, threeOpt, reinsert, reverse];

/** Section 4.3, phases 2 and 4. UNNECK finds nothing to do unless NECK has run. */
const SHORTENING = [
  [...TIDY],
  [unneck, reverse, combine, ...TIDY],
  [exchange, idle, reverse, ...TIDY],
  [shift, idle, reverse, ...TIDY],
  [perturb, idle, reverse, ...TIDY],
  [exchange, idle, reverse, ...TIDY],
  [unneck, reverse, combine, idle, reverse, ...TIDY],
].flat();

/** Section 4.3, phase 3. NECK finds nothing to do unless second visits are allowed. */
const RELIEVING = [
  [...TIDY, neck, reverse],
  [exchange, reverse, ...TIDY, shift, reverse],
  [...TIDY, perturb, reverse],
  [...TIDY, neck, reverse],
  [split, reverse, create, reverse],
].flat();

/** Shortens the routes, with a total excess of at most `allowed`. */
export function improve(draft: Draft, allowed: number): Promise<void> {
  return draft.run(allowed, [reverse, ...SHORTENING]);
}

/** The paper goes through phase 3 twice at most. We go on for as long as it helps. */
export async function makeStrong(draft: Draft): Promise<void> {
  for (let before = Infinity; totalExcess(draft.tours) < before;) {
    before = totalExcess(draft.tours);
    for (const routine of RELIEVING) if (totalExcess(draft.tours) > 0) await draft.run('relieve', [routine]);
  }
  await idle(draft);
}
