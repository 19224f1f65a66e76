import { join } from 'node:path';
import { newCustomer } from '../../app/model/order.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { spiralDay } from '../support/seed.ts';

const day = spiralDay('2030-01-07', 3);
// Whole degrees, as sines may differ in their last digit from one computer to another.
for (const [index, record] of [...day.depots, ...day.orders].entries())
  record.position = { latitude: 47, longitude: index };

/** What every fixture holds. A field that the model gains is expected here at once, so its migration must add it. */
export const FIXTURE = {
  ...day,
  customers: [newCustomer({ id: 'C1', name: 'Bäckerei Öhri', weekdays: [1, 4] })],
  rules: { ...DEFAULT_RULES, secondVisits: false },
  plan: { routes: [{ vehicleId: 'V1', visits: [orderVisit('O2'), orderVisit('O1')] }] },
};

export const fixturePath = (level: number) => join(import.meta.dirname, `fixtures/level-${level}.db.gz`);
