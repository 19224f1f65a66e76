import * as fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { withAddress } from '../../app/addresses/address.ts';
import { matchAddress } from '../../app/addresses/match.ts';
import { searchAddresses } from '../../app/addresses/search.ts';
import { abbreviationOf, keyOf, slipsBetween } from '../../app/addresses/spelling.ts';
import { seededRandom } from '../../app/methods/shared/random.ts';
import { newSite } from '../../app/model/order.ts';
import { greatCircle } from '../../app/model/position.ts';
import { drawAddresses, scoreOf } from '../../bench/roads/drawn-addresses.ts';
import { readElements } from '../../bench/roads/extracts.ts';
import { makeMap } from '../../bench/roads/maps.ts';
import type { OpenMap } from '../../main/roads/open-map.ts';
import { suiteFolder } from '../roads/support.ts';
import { at, writeTown } from '../roads/town.ts';
import { hasSharedData, sharedPath, WITHOUT_DATA } from '../support/shared-data.ts';

const folder = suiteFolder();
let map: OpenMap;
beforeAll(async () => void (map = await makeMap(writeTown(folder), folder)));
afterAll(() => map.close());

const match = (address: string, city = '', postcode = '', name = '') =>
  map.read(({ gazetteer }) => matchAddress(gazetteer, { name, address, postcode, city }));
const search = (text: string) =>
  map.read(({ gazetteer }) => searchAddresses(gazetteer, text)).map(({ label }) => label);

test.each([
  ['Hauptstraße 1', 'Westheim', '1111', -15, 300],
  ['HAUPTSTRASSE 1', 'westheim', '', -15, 300],
  ['Hauptstr. 1', '', '1111', -15, 300],
  ['Hauptstr.1', 'Inselau', '', 6015, 1000],
  ['1 Haupt Straße', 'Westhiem', '', -15, 300],
  ['Huaptstrasse 1, 3333 Inselau', '', '', 6015, 1000],
  ['Hauptstrasse 1 Inselau', '', '', 6015, 1000],
  ['c/o Meier, Muehlenweg 2', 'Ostdorf', 'D-2222', 1015, 300],
  ['muhlenweg 4 A', '', '', 1015, 600],
  ['Mühlenweg 12', 'Ostdorf', '', 1015, 900],
  ['2, ch. du Moulin', 'Ostdorf', '', 1015, 300],
  ['Bäckerei Müller', 'Westheim', '', -15, 700],
])('"%s" in "%s" "%s" is a house', (address, city, postcode, east, north) => {
  const { quality, candidates } = match(address, city, postcode);
  expect(quality).toBe('house');
  expect(greatCircle(candidates[0].position, at(east, north))).toBeLessThan(1);
});

test.each([
  ['Hauptstraße 1', '', 'street', 'more than one place'],
  ['Mühlenweg 20', 'Ostdorf', 'street', 'more than one place'],
  ['Mühlenweg 30', 'Ostdorf', 'street', 'more than one place'],
  ['Mühlenweg 11', 'Ostdorf', 'street', 'no number 11'],
  ['Mühlenweg 4', 'Ostdorf', 'street', 'no number 4'],
  ['Hauptstraße 3', 'Inselau', 'street', 'no number 3'],
  ['Hauptstraße', 'Westheim', 'street', 'No house number'],
  ['Mühlenweg 2', 'Westheim', 'street', 'near Westheim, not in it'],
  ['Mühlenweg 2', 'Berlin', 'town', 'does not know Berlin'],
  ['Leuchtturmweg 2', 'Ostdorf', 'town', 'no street "Leuchtturmweg"'],
  ['Leuchtturmweg 2', 'Berlin', 'none', 'The map has no'],
  ['', '', 'none', 'No address'],
])('"%s" in "%s" is in doubt', (address, city, quality, doubt) => {
  expect(match(address, city)).toMatchObject({ quality, doubt: expect.stringContaining(doubt) });
});

test("the customer's name finds the house in a street given without a number", () => {
  expect(match('Hauptstr.', 'Westheim', '', 'Baeckerei Mueller').quality).toBe('house');
});

test('abbreviations and accents give one key, and numbers are never typos', () => {
  expect(['St. Mary St', 'Av. Général', 'ul. Łódzka'].map(keyOf)).toEqual(
    ['Saint Mary Street', 'avenue general', 'lodzka'].map(keyOf),
  );
  expect(slipsBetween(keyOf('5th Street'), keyOf('6th Street'))).toBe(Infinity);
});

test('a row of dots is one abbreviation, so that it cannot hang the search', () => {
  expect(abbreviationOf(`H${'. '.repeat(40)}weg`)).toEqual(abbreviationOf('H. weg'));
  const { fits } = abbreviationOf(`H${'.'.repeat(40)}weg`)!;
  expect(['Hinterer Mühlenweg', 'Hintere Bahnhofstraße'].map((name) => fits.test(keyOf(name)))).toEqual([true, false]);
});

test('the search box completes names, once for each town', () => {
  expect(search('haupt').sort()).toEqual(['Hauptstraße, Inselau', 'Hauptstraße, Westheim']);
  expect(search('müller')).toEqual(['Bäckerei Müller, Westheim']);
  expect(search('mühlenweg 2')[0]).toBe('Mühlenweg 2, 2222 Ostdorf');
});

test('any text is only text to the index', async () => {
  const pieces = fc.constantFrom(
    '"',
    '*',
    '(',
    ' OR ',
    '_',
    '%',
    '.',
    ',',
    '\0',
    '-',
    '1',
    '𝒜',
    '😀',
    '東京',
    'İ',
    'haupt',
    '\\',
  );
  const texts = fc.array(fc.oneof(pieces, fc.string({ unit: 'binary', maxLength: 3 }))).map((parts) => parts.join(''));
  const answers = (text: string, town: string) => {
    const { quality, candidates, doubt } = match(text, town, town);
    expect([candidates.length > 0, doubt === '']).toEqual([quality !== 'none', quality === 'house']);
    expect(search(text).length).toBeLessThanOrEqual(8);
  };
  await fc.assert(fc.property(texts, texts, answers), { seed: 1, numRuns: 300 });
});

test('a new address takes away a place that was looked up, but not one that was chosen', () => {
  const after = (placement: 'house' | 'moved' | 'given') =>
    withAddress(newSite({ address: 'A 1', position: at(0, 0), placement }), { address: 'B 2' }).position;
  expect([after('house'), after('moved'), after('given')]).toEqual([null, at(0, 0), at(0, 0)]);
});

test.skipIf(!hasSharedData).each(['helsinki', 'monaco'])(
  `addresses drawn from %s are found or flagged (${WITHOUT_DATA})`,
  async (region) => {
    const extract = sharedPath('maps', `${region}.osm.pbf`);
    const [real, drawn] = [await makeMap(extract, folder), drawAddresses(await readElements(extract), seededRandom(2))];
    const score = real.read(({ gazetteer }) => scoreOf(gazetteer, drawn));
    real.close();
    expect(score.misplaced).toEqual([]);
    expect(score.near / score.real).toBeGreaterThanOrEqual(0.95);
  },
);
