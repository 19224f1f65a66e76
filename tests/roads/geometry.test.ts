import { expect, test } from 'vitest';
import { encloses, isRing, joinLines } from '../../main/roads/build/rings.ts';
import { seaOf } from '../../main/roads/build/sea.ts';
import { townFinder } from '../../main/roads/build/towns.ts';

const BOX = { left: 0, top: 0, right: 100, bottom: 100 };
const square = (left: number, side: number) => [left, 0, left + side, 0, left + side, side, left, side, left, 0];

test('pieces of an outline join into a ring whichever way they run, but a coast is never turned', () => {
  const pieces = [
    [0, 0, 9, 0],
    [0, 9, 9, 9, 9, 0],
    [0, 9, 0, 0],
  ];
  expect(joinLines(pieces, { mayTurn: true }).map(isRing)).toEqual([true]);
  expect(joinLines(pieces, { mayTurn: false })).toHaveLength(2);
});

test('the sea lies to the right of the coast, and not on its islands', () => {
  // y runs southward, so the right of an eastward coast is the larger y.
  const sea = seaOf(
    [
      [50, 50, 100, 50],
      [0, 50, 50, 50],
      [40, 70, 40, 90, 60, 90, 60, 70, 40, 70],
    ],
    BOX,
  );
  expect([encloses(sea, 10, 80), encloses(sea, 10, 20), encloses(sea, 50, 80)]).toEqual([true, false, false]);
  expect(encloses(seaOf([[100, 50, 0, 50]], BOX), 10, 20)).toBe(true);
});

test('a boundary decides the town, though the next town has the nearer centre', () => {
  const townsAt = townFinder(
    [
      { name: 'Wide', level: 8, rings: [square(0, 9000)] },
      { name: 'Narrow', level: 8, rings: [square(9000, 1000)] },
    ],
    [
      { name: 'Wide', kind: 'village', point: [100, 500] },
      { name: 'Narrow', kind: 'village', point: [9100, 500] },
    ],
  );
  expect(townsAt(8900, 500)).toEqual(['Wide']);
});
