import { stringify } from 'devalue';
import type { CallInput, CallName } from '../../app/api.ts';
import { newCustomer } from '../../app/model/order.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
import type { Random } from '../../app/search/random.ts';
import { HttpRefusal } from '../../main/browser/http.ts';
import { readCall } from '../../main/browser/routes.ts';
import { passGate } from '../../main/handlers/gate.ts';
import type { Context } from '../../main/handlers/handler.ts';
import { handlerTable } from '../../main/handlers/table.ts';
import { openDatabase } from '../../main/store/database.ts';
import { addSavedPlan } from '../../main/store/saved-plans.ts';
import { Store } from '../../main/store/store.ts';
import { changesFor } from '../../tests/support/seed.ts';
import { mutateText, mutateValue, pick } from './mutate.ts';
import { RICH_DAY } from './rich-day.ts';
import type { Target } from './target.ts';

const { date, plan } = RICH_DAY;
const id = 'saved';
const call = <Name extends CallName>(name: Name, input: CallInput<Name>): object => ({ name, input });
const changes = changesFor({ ...RICH_DAY, customers: [newCustomer({ id: 'A' })], rules: { ...DEFAULT_RULES } });

const CALLS = [
  ...changes.flatMap((change) => Array<object>(3).fill(call('edit', { label: 'edit', changes: [change] }))),
  call('edit', {
    label: 'remove',
    changes: [
      { kind: 'orders', date, remove: ['A'] },
      { kind: 'depots', remove: ['E'] },
    ],
  }),
  call('edit', { label: 'off', changes: [{ kind: 'vehicles-off', date, vehicleIds: ['V'] }] }),
  call('edit', { label: 'set', changes: [{ kind: 'settings', settings: { ...DEFAULT_SETTINGS, tileUrl: '' } }] }),
  call('day.open', { date }),
  call('undo', null),
  call('saved.create', { date, name: 'Plan' }),
  call('saved.open', { id }),
  call('saved.rename', { id, name: 'Other' }),
  call('saved.duplicate', { id }),
  call('saved.setFinal', { id, final: true }),
  call('saved.remove', { id }),
  call('planning.start', { date, mode: 'fit', method: 'search' }),
  call('import.open', { name: 'a.csv', bytes: Uint8Array.of(105, 100), date, likelyKind: 'orders' }),
  call('import.commit', { id: 1, choices: { kind: 'orders' }, leaveOutErrors: true }),
  call('export.plan', { source: { savedPlanId: id }, format: 'csv', vehicleId: 'V', locale: 'de-CH' }),
  call('export.list', { list: 'orders', format: 'xlsx', date, template: false }),
];

const store = new Store(openDatabase(':memory:'));
store.edit('seed', changes);
store.step('save', (writer) => addSavedPlan(writer, { id, name: 'Plan', day: store.day(date), plan }));

/** The real gate, handlers and store. Work for another process is turned down, as the other targets cover its parsers. */
const table = handlerTable({
  store,
  jobs: { run: () => Promise.reject(new Refusal('No process is started.')) },
  emit: () => {},
  explain: (error: unknown) => error,
  roads: { map: null },
  roadsFor: async () => null,
} as unknown as Context);

function changedCall(random: Random): { name: unknown; input: unknown } {
  const original = pick(random, CALLS) as { name: string; input: unknown };
  if (random.chance(0.8)) return { name: original.name, input: mutateValue(random, original.input) };
  try {
    return readCall(mutateText(random, stringify(original)));
  } catch (error) {
    throw error instanceof HttpRefusal ? new Refusal(error.message) : error;
  }
}

async function send(message: { name: unknown; input: unknown }): Promise<boolean> {
  let thrown: unknown;
  const { ok } = await passGate(table, message, (error) => (thrown = error));
  if (!ok) throw thrown;
  return true;
}

/** After any call that is taken, the day must still be one that can be judged and saved. */
export const target: Target = async (random) => {
  store.records.database.exec('BEGIN');
  try {
    await send(changedCall(random));
    return await send({ name: 'saved.create', input: { date, name: 'After' } }).catch((error: Error) => {
      throw new Error(`The day can no longer be saved: ${error.message}`);
    });
  } finally {
    store.records.database.exec('ROLLBACK');
  }
};
