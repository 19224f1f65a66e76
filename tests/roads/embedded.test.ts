import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { boxOf, project } from '../../app/roads/mercator.ts';
import { roadTroubles } from '../../app/roads/trouble.ts';
import { dayAt, makeMap, tableAt } from '../../bench/roads/maps.ts';
import type { OpenMap } from '../../main/roads/open-map.ts';
import { expectMetres, hasRouter, suiteFolder, WITHOUT_ROUTER } from './support.ts';
import { at, EAST, FAR_AWAY, ISLAND, WEST, writeTown } from './town.ts';

const folder = suiteFolder();
let map: OpenMap;
beforeAll(async () => void (map = await makeMap(writeTown(folder), folder)));
afterAll(() => map.close());

describe.skipIf(!hasRouter)(`road times from the map (${WITHOUT_ROUTER})`, () => {
  // 100 m south, over the weak bridge, and 100 m north.
  test.each([{ kind: 'van' }, { kind: 'bike' }, { kind: 'truck', tonnes: 3, heightMetres: 2.5 }] as const)(
    '%o takes the near bridge',
    async (profile) => {
      expectMetres(await tableAt(map.roads, [WEST, EAST], { tonnes: null, heightMetres: null, ...profile }), [
        [0, 1200],
        [1200, 0],
      ]);
    },
  );

  // There: 900 + 1,000 + 900 over the one-way bridge. Back: 1,900 + 1,000 + 1,900 over the far one.
  test.each([
    { tonnes: 7.5, heightMetres: 2.5 },
    { tonnes: 3, heightMetres: 3.4 },
  ])('a truck of %o goes round, and farther on the way back', async (figures) => {
    expectMetres(await tableAt(map.roads, [WEST, EAST], { kind: 'truck', ...figures }), [
      [0, 2800],
      [4800, 0],
    ]);
  });

  test('stops on one stretch of street are as far apart as they lie', async () => {
    expectMetres(await tableAt(map.roads, [at(10, 200), at(-10, 400), at(10, 700)]), [
      [0, 200, 500],
      [200, 0, 300],
      [500, 300, 0],
    ]);
  });

  test('a bike is slower than a van', async () => {
    const bike = await tableAt(map.roads, [WEST, EAST], { kind: 'bike', tonnes: null, heightMetres: null });
    expect(bike.seconds[1]).toBeGreaterThan(2 * (await tableAt(map.roads, [WEST, EAST])).seconds[1]);
  });

  test('stops that are far from a road, cut off or outside the map are named, and spoil no other', async () => {
    const day = dayAt([WEST, EAST, at(-600, 500), ISLAND, FAR_AWAY]);
    expect(roadTroubles({ ...day, roads: await map.roads.travel(day) })).toMatchObject([
      { name: 'Stop 2', kind: 'far' },
      { name: 'Stop 3', kind: 'unreachable' },
      { name: 'Stop 4', kind: 'off-map' },
    ]);
  });

  test('a depot outside the map is refused by name', async () => {
    await expect(map.roads.travel(dayAt([FAR_AWAY, EAST]))).rejects.toThrow('the depot Yard lies outside the map');
  });
});

test('the picture gains detail with the zoom, and holds only what is in the box', () => {
  const view = (zoom: number, from = at(-200, 2100), to = at(1200, -100)) =>
    map.read(({ picture }) => picture.view(boxOf([project(from), project(to)]), zoom));
  const names = (...args: Parameters<typeof view>) =>
    view(...args)
      .labels.map(({ text }) => text)
      .sort();
  expect(Object.keys(view(9).layers)).toEqual(['water']);
  expect(Object.keys(view(12).layers).sort()).toEqual(['middle', 'water']);
  expect(names(12)).toEqual(['Ostdorf', 'Westheim']);
  expect(names(16, at(900, 900), at(1200, 100))).toEqual(['Mühlenweg', 'Ostdorf']);
});
