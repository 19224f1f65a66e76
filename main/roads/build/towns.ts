import Flatbush from 'flatbush';
import type { LabelKind } from '../../../app/roads/base-map.ts';
import { greatCircle } from '../../../app/model/position.ts';
import type { Metres } from '../../../app/model/units.ts';
import { boxOf, unproject, type Box, type Line } from '../../../app/roads/mercator.ts';
import { encloses } from './rings.ts';

/** How far a settlement's name carries where the map has no boundary for it. */
const REACH: Partial<Record<LabelKind, Metres>> = { city: 12_000, town: 5000, village: 3000, quarter: 1500 };

export interface Boundary {
  name: string;
  level: number;
  rings: Line[];
}

export interface Settlement {
  name: string;
  kind: LabelKind;
  point: Line;
}

function indexed<Item>(items: Item[], boxAround: (item: Item) => Box): { items: Item[]; index: Flatbush | null } {
  if (items.length === 0) return { items, index: null };
  const index = new Flatbush(items.length);
  for (const { left, top, right, bottom } of items.map(boxAround)) index.add(left, top, right, bottom);
  index.finish();
  return { items, index };
}

/** Tells which towns a point lies in, as most addresses in the map name none. */
export function townFinder(boundaries: Boundary[], settlements: Settlement[]): (x: number, y: number) => string[] {
  const areas = indexed(boundaries, ({ rings }) => boxOf(rings));
  const bounded = new Set(boundaries.map(({ name }) => name));
  const ranks = [['city'], ['city', 'town', 'village'], ['quarter']].map((kinds) =>
    indexed(
      settlements.filter(({ kind }) => kinds.includes(kind)),
      ({ point }) => boxOf([point]),
    ),
  );
  return (x, y) => {
    const inside = (areas.index?.search(x, y, x, y) ?? [])
      .map((at) => areas.items[at])
      .filter(({ rings }) => encloses(rings, x, y))
      .sort((a, b) => Math.abs(a.level - 8) - Math.abs(b.level - 8));
    const [city, settlement, quarter] = ranks.map(({ items, index }) => {
      const nearest = index && items[index.neighbors(x, y, 1)[0]];
      if (!nearest || bounded.has(nearest.name)) return undefined;
      const away = greatCircle(unproject(x, y), unproject(nearest.point[0], nearest.point[1]));
      return away < (REACH[nearest.kind] ?? 0) ? nearest : undefined;
    });
    // A municipality of its own is no part of the city next door.
    const isOwnTown = inside[0]?.level === 8 && settlement !== city;
    return [...new Set([...inside, settlement, isOwnTown ? undefined : city, quarter].flatMap((at) => at?.name ?? []))];
  };
}
