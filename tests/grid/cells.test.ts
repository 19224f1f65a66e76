import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../app/model/refusal.ts';
import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
import { MILE } from '../../app/model/units.ts';
import { copiedText, hasHeader, pastedCells } from '../../renderer/grid/clipboard.ts';
import { field } from '../../renderer/grid/column.ts';
import { weekdays } from '../../renderer/records/columns/weekdays.ts';
import { duration, figure, plain, windows, type Notation } from '../../renderer/ui/notations.ts';

async function readsBack<Value>(notation: Notation<Value>, values: fc.Arbitrary<Value>) {
  const property = fc.property(values, (value) => void expect(notation.parse(notation.format(value))).toEqual(value));
  await fc.assert(property, { seed: 1, numRuns: 300 });
}

test('what a cell shows reads back as the same value', async () => {
  await readsBack(weekdays, fc.subarray([1, 2, 3, 4, 5, 6, 7]));
  await readsBack(
    figure(),
    fc.nat(1e9).map((thousandths) => thousandths / 1000),
  );
  for (const unit of ['min', 'h'] as const) await readsBack(duration(unit), fc.nat(86_400));
  const time = fc.nat(30 * 60).map((minutes) => minutes * 60);
  const window = fc.oneof(
    fc.tuple(time, time).map((ends) => ({ from: Math.min(...ends), until: Math.max(...ends) })),
    time.map((from) => ({ from, until: null })),
    time.map((until) => ({ from: null, until })),
  );
  for (const clock of ['24h', '12h'] as const)
    await readsBack(windows({ ...DEFAULT_SETTINGS, clock }), fc.array(window, { maxLength: 3 }));
});

test('weekdays are read as people type them', () => {
  expect(['fri - mon', 'We, MO', 'mo-fr', 'thursday'].map(weekdays.parse)).toEqual([
    [1, 5, 6, 7],
    [1, 3],
    [1, 2, 3, 4, 5],
    [4],
  ]);
  for (const text of ['t', 'mon-', 'often', 'constructor']) expect(() => weekdays.parse(text)).toThrow(Refusal);
});

test('a figure in the wrong unit or range is refused', () => {
  const weight = figure({ unit: 'kg' });
  expect(['1,5', '1,500', '12 KG'].map(weight.parse)).toEqual([1.5, 1500, 12]);
  for (const text of ['2 t', '-1', '1e99', 'NaN', '']) expect(() => weight.parse(text)).toThrow(Refusal);
});

test('a rounded text that is left as it is keeps the exact value', () => {
  const shown = { label: 'Most', width: 1, group: '' };
  const miles = field<{ metres: number }, 'metres'>('metres', figure({ scale: MILE, decimals: 1 }), shown);
  expect(miles.text({ metres: 100_000 })).toBe('62.1');
  expect(miles.write!({ metres: 100_000 }, '62.1')).toEqual({ metres: 100_000 });
});

test('copied cells paste back as they were, and none starts a formula', async () => {
  const name = field<{ name: string }, 'name'>('name', plain, { label: 'Name', width: 1, group: '' });
  const text = fc
    .string({ unit: fc.constantFrom(...'a=+-@\'"\t\n,'), minLength: 1 })
    .map((typed) => typed.trim() || 'a');
  const property = fc.property(fc.array(text, { minLength: 1 }), (names) => {
    const copied = copiedText(
      names.map((name) => ({ name })),
      [name],
    );
    expect(copied).not.toMatch(/^"?[=+\-@]/);
    expect(pastedCells(copied).flat()).toEqual(names);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a list with a header is left to the importer', () => {
  expect(hasHeader(pastedCells('name\tkg\nInn\t5\nBar\t7'))).toBe(true);
  expect(hasHeader(pastedCells('Inn\t5\nBar\t7'))).toBe(false);
  expect(hasHeader(pastedCells('Inn\tMain St\nBar\tHigh St'))).toBe(false);
});
