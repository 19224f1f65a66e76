import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { newCustomer } from '../../app/model/order.ts';
import { DEEPEST_INPUT, MOST_VALUES } from '../../main/handlers/gate.ts';
import { handlerTable } from '../../main/handlers/table.ts';
import { logPath } from '../../main/log.ts';
import { testBackend } from '../support/backend.ts';

const refusal = (words: string) => ({ ok: false, refused: true, message: expect.stringContaining(words) });

test.each(['nothing', 'constructor', '__proto__', 7, null])('%s is no call', async (name) => {
  expect(await testBackend().reply(name, null)).toEqual(refusal('no such call'));
});

test('every call checks its input, and none takes a path', async () => {
  const { context, reply } = testBackend();
  for (const [name, { input }] of Object.entries(handlerTable(context))) {
    expect(await reply(name, 'wrong'), name).toEqual(refusal('is not valid'));
    const shape = JSON.stringify(z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' }));
    expect(shape, name).not.toMatch(/"\w*(path|folder|directory)":/i);
  }
});

test('one bad record refuses the whole edit, and names the field', async () => {
  const { reply, store } = testBackend();
  const put = [newCustomer({ id: 'A' }), newCustomer({ id: 'B', position: { latitude: NaN, longitude: 0 } })];
  expect(await reply('edit', { label: 'add', changes: [{ kind: 'customers', put }] })).toEqual(refusal('"latitude"'));
  expect(store.customers()).toEqual([]);
});

test('text that looks like SQL stays text', async () => {
  const { seed, store } = testBackend();
  const customers = [newCustomer({ id: "'); DROP TABLE customers; --", name: '"\0@date' })];
  await seed({ date: '2030-01-07', customers });
  expect(store.customers()).toEqual(customers);
});

test('an input that unfolds into too much is refused before it is checked', async () => {
  const { reply } = testBackend();
  const nested = (depth: number, wrap: (inner: unknown) => unknown) => Array.from({ length: depth }).reduce(wrap, 0);
  const huge = [
    new Array(MOST_VALUES + 1),
    nested(DEEPEST_INPUT + 1, (inner) => [inner]),
    nested(15, (inner) => [inner, inner, inner]),
  ];
  for (const input of huge) expect(await reply('undo', input)).toEqual(refusal('too much'));
});

test('a fault comes back as a reply, and its stack goes to the log', async () => {
  const { reply, store, dataFolder } = testBackend();
  store.workspace = () => {
    throw new TypeError('planted');
  };
  expect(await reply('workspace.open', null)).toEqual({
    ok: false,
    refused: false,
    message: expect.stringMatching(/planted$/),
  });
  expect(readFileSync(logPath(dataFolder), 'utf8')).toMatch(/TypeError: planted\n\s+at /);
});
