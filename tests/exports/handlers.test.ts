import { describe, expect, test } from 'vitest';
import { LIST_FORMATS } from '../../app/api/exporting.ts';
import { LIST_KINDS } from '../../app/formats/lists/fields.ts';
import { readList } from '../../app/formats/lists/read-list.ts';
import { nothingKnown } from '../../app/formats/lists/records/known.ts';
import { readBook } from '../../app/formats/tables/read-book.ts';
import { newCustomer } from '../../app/model/order.ts';
import { inflate } from '../../main/imports/inflate.ts';
import { testBackend } from '../support/backend.ts';
import { kg, smallDay } from './days.ts';

const { day, plan } = smallDay(
  { name: '=1+1', phone: '+423 555', postcode: '01067', pickup: kg(1.234) },
  { name: '../../Van' },
).report;
const { date } = day;
const position = { latitude: 47.1, longitude: 9.51 };
const records = {
  orders: day.orders.map((order) => ({ ...order, position })),
  customers: [newCustomer({ id: '007', name: '@home', position, usualDelivery: kg(0.5), weekdays: [1, 3] })],
  vehicles: day.vehicles,
  depots: day.depots,
};

async function seeded() {
  const backend = testBackend();
  await backend.seed({ date, plan, ...records });
  return backend;
}

const reread = async (bytes: Uint8Array) => readList(await readBook(bytes, inflate), nothingKnown(date), {});

describe('exporting from the app', { timeout: 60_000 }, () => {
  test("a vehicle's name cannot make a path of the file's name", async () => {
    const { call } = await seeded();
    const { name } = await call('export.plan', { source: { date }, format: 'gpx', vehicleId: 'Van' });
    expect(name).toBe('Routes 2026-12-22 .. .. Van.gpx');
  });

  test('a saved plan exports as it was saved', async () => {
    const { call, seed, saved } = await seeded();
    await call('saved.create', { date, name: 'Early' });
    await seed({ date, orders: [{ ...records.orders[1], name: 'Renamed' }] });
    const [{ id }] = (await call('day.open', { date })).savedPlans;
    await call('export.plan', { source: { savedPlanId: id }, format: 'csv' });
    await call('export.plan', { source: { date }, format: 'csv' });
    expect(saved.map(({ name, bytes }) => [name, Buffer.from(bytes).includes('Renamed')])).toEqual([
      ['Routes 2026-12-22 Early.csv', false],
      ['Routes 2026-12-22.csv', true],
    ]);
  });

  test('a day without routes is refused, and nothing is saved', async () => {
    const { call, saved } = await seeded();
    await expect(call('export.plan', { source: { date: '2026-12-23' }, format: 'pdf' })).rejects.toThrow('Plan routes');
    expect(saved).toEqual([]);
  });

  test.each(LIST_KINDS)('the list of %s and its template import again', async (list) => {
    const { call, saved } = await seeded();
    for (const format of LIST_FORMATS)
      await call('export.list', { list, format, date, template: false, locale: 'de-DE' });
    for (const { bytes } of saved)
      expect((await reread(bytes))[list].map(({ record }) => record)).toEqual(records[list]);

    await call('export.list', { list, format: 'xlsx', date, template: true });
    const template = await reread(saved[2].bytes);
    expect(template).toMatchObject({ kind: list, problems: [], questions: [] });
    expect(template[list].length).toBeGreaterThan(0);
  });
});
