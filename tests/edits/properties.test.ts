import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { routeOf } from '../../app/evaluate/openings.ts';
import type { Plan } from '../../app/model/plan.ts';
import { search } from '../../app/search/search.ts';
import { editedPlans, forEveryEdit, halvesIn, served } from './random-edits.ts';
import { problem } from './small-day.ts';

test('no edit loses or doubles an order, or gives a vehicle two routes', () => {
  forEveryEdit((before, { plan, added = [], taken = [] }) => {
    const expected = new Set([...served(before), ...added].filter((half) => !taken.includes(half)));
    expect(served(plan)).toEqual([...expected].sort());
    expect(new Set(plan.routes.map(({ vehicleId }) => vehicleId)).size).toBe(plan.routes.length);
  });
});

test('no edit changes what is already driven', () => {
  const done = (plan: Plan, vehicleId: string) => {
    const { visits, driven } = routeOf(plan, vehicleId);
    return visits.slice(0, driven?.visits ?? 0).map((visit) => halvesIn([visit]));
  };
  forEveryEdit((before, { plan }, { kind }) => {
    if (kind !== 'drive') for (const id of 'xyz') expect(done(plan, id)).toEqual(done(before, id));
  });
});

test('planning never breaks a lock, whatever was edited before', async () => {
  const control = { elapsed: () => 0, stopRequested: async () => false, report() {} };
  const property = fc.asyncProperty(editedPlans, fc.constantFrom('fresh', 'improve', 'fit'), async (start, mode) => {
    const { plan } = await search(problem, { start, mode, seed: 1, iterations: 60 }, control);
    expect(served(plan)).toEqual([...new Set(served(plan))]);
    for (const before of start.routes) {
      const after = routeOf(plan, before.vehicleId);
      if (before.locked) expect(after).toEqual(before);
      expect(after.driven).toEqual(before.driven);
      const done = before.driven?.visits ?? 0;
      expect(after.visits.slice(0, done)).toEqual(before.visits.slice(0, done));

      const pinned = halvesIn(before.visits.filter((visit) => visit.kind === 'order' && visit.pinned));
      const elsewhere = served({ routes: plan.routes.filter((route) => route !== after) });
      expect(pinned.filter((half) => elsewhere.includes(half))).toEqual([]);
      // Only where the locks themselves break a rule may a locked order be left unplanned.
      if (evaluate(problem, start).valid) expect(halvesIn(after.visits)).toEqual(expect.arrayContaining(pinned));
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 500 });
}, 120_000);
