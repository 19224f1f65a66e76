import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBreaks, readWeekdays } from '../../app/formats/lists/cells/keywords.ts';
import { readCoordinate, readCoordinatePair, readPosition } from '../../app/formats/values/coordinates.ts';
import { readDate } from '../../app/formats/values/dates.ts';
import { readAmount, readNumber } from '../../app/formats/values/numbers.ts';
import { readClock, readDuration, writeClock } from '../../app/formats/values/times.ts';
import { readWindows, writeWindows } from '../../app/formats/values/windows.ts';

test.each([
  '1.234,5',
  '1,234.5',
  "1'234.5",
  '1’234.5',
  '1 234,5',
  '1\u202f234,5',
  '1234,50',
  '1.2345e3',
  '１２３４．５',
])('%s is 1234.5', (text) => expect(readNumber(text)).toBe(1234.5));

test('a mark before three digits is read only with a choice', () => {
  expect([readNumber('1,234'), readNumber('1,234', '.'), readNumber('1,234', ',')]).toEqual([null, 1234, 1.234]);
  expect([readNumber('0,125'), readNumber('1234,567'), readNumber('1,234,567')]).toEqual([0.125, 1234.567, 1234567]);
});

test('units and the signs of accountants', () => {
  expect(['120 kg', 'CHF 12.-', '(35)', '35-'].map((text) => readAmount(text))).toEqual([
    { value: 120, unit: 'kg' },
    { value: 12, unit: 'chf' },
    { value: -35, unit: '' },
    { value: -35, unit: '' },
  ]);
});

test.each(['', 'abc', '1.2.3', '12,34,5', '2 x 5', '10-20', 'NaN', 'Infinity', '1e999', 'ca. 5', '0x10'])(
  '%j is no number',
  (text) => expect(readNumber(text, '.')).toBeNull(),
);

test.each([
  ...[
    '8:00',
    '8.00',
    '0800',
    '800',
    '8',
    '8 am',
    '8:00 AM',
    '8h',
    '8h00',
    '8 Uhr',
    '08:00:00',
    '0.333333',
    '2026-12-22 08:00',
  ].map((text) => [text, '08:00']),
  ['12 am', '00:00'],
  ['12:30 p.m.', '12:30'],
  ['0,75', '18:00'],
  ['25:30', '25:30'],
])('the time %s is %s', (text, clock) => expect(writeClock(readClock(text)!)).toBe(clock));

test.each(['8:60', '13 pm', '99', 'soon', '-8'])('%s is no time', (text) => expect(readClock(text)).toBeNull());

test('durations', () => {
  expect(['8', '8 min', '1.5 h', '0:08', '2 h 05', '90 s'].map((text) => readDuration(text))).toEqual([
    480, 480, 5400, 480, 7500, 90,
  ]);
});

test.each([
  ['08:00–12:00', '08:00-12:00'],
  ['8-12 Uhr', '08:00-12:00'],
  ['1-5 pm', '13:00-17:00'],
  ['9am to 5pm', '09:00-17:00'],
  ['de 8h à 12h', '08:00-12:00'],
  ['8.00-12.00 / 14.00-17.00', '08:00-12:00, 14:00-17:00'],
  ['8-12,14-17', '08:00-12:00, 14:00-17:00'],
  ['bis 10', 'until 10:00'],
  ['after 14:00', 'from 14:00'],
])('the windows %s are %s', (text, written) => expect(writeWindows(readWindows(text)!)).toBe(written));

test.each([
  '2026-12-22',
  '22.12.2026',
  '22.12.26',
  '22/12/2026',
  '12/22/2026',
  '22 Dec 2026',
  'December 22, 2026',
  '22. Dezember 2026',
  'mar. 22 déc. 2026',
  '20261222',
  '46378',
  '2026-12-22T07:00:00Z',
])('%s is 22 December 2026', (text) => expect(readDate(text)).toBe('2026-12-22'));

test('03/04 needs an order, and 30 February does not exist', () => {
  expect([undefined, 'dmy', 'mdy'].map((order) => readDate('03/04/2026', order as never))).toEqual([
    null,
    '2026-04-03',
    '2026-03-04',
  ]);
  expect(readDate('30.02.2026')).toBeNull();
});

// 47°15' is 47.25, and 9°30' is 9.5.
test.each([
  '47.25, -9.5',
  '47,25; -9,5',
  '47,25 -9,5',
  '47,25,-9,5',
  `47°15'N 9°30'W`,
  `9°30'00"W, 47°15'00"N`,
  'N 47 15 W 9 30',
  'POINT(-9.5 47.25)',
  'Main St 1\nTown\n(47.25, -9.5)',
  'geo:47.25,-9.5',
])('%j is one position', (text) => expect(readPosition(text)).toEqual({ latitude: 47.25, longitude: -9.5 }));

test('weekdays and breaks', () => {
  expect(['Mon, Thu', 'Mo-Fr', 'sam-lun', 'some days'].map(readWeekdays)).toEqual([
    [1, 4],
    [1, 2, 3, 4, 5],
    [1, 6, 7],
    null,
  ]);
  expect(readBreaks('30 min 11:00-13:00; 15:00-15:15')).toEqual([
    { length: 1800, from: 39_600, until: 46_800 },
    { length: 900, from: 54_000, until: 54_000 },
  ]);
});

test('no reader throws, or gives a figure that is not finite, on any text', async () => {
  const pieces = fc.constantFrom(
    ...`0 1 9 24 60 999 e . , ' : - + ( ) ° " / h am N W kg POINT dec 1e308 ;`.split(' '),
    ' ',
    '\n',
    '\ud800',
  );
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces, maxLength: 12 }));
  const readers = [
    readAmount,
    readClock,
    readDuration,
    readWindows,
    readDate,
    readCoordinate,
    readCoordinatePair,
    readBreaks,
    readWeekdays,
  ];
  const isSound = (value: unknown): boolean =>
    typeof value === 'number'
      ? Number.isFinite(value)
      : typeof value !== 'object' || Object.values(value ?? {}).every(isSound);
  await fc.assert(
    fc.property(text, (written) => readers.every((read) => isSound(read(written)))),
    { seed: 1, numRuns: 10_000 },
  );
});
