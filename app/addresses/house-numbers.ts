import type { Spot } from './address.ts';

/** A longer range is a block of houses, or a house and a flat. */
const WIDEST_RANGE = 8;

const plain = (number: string): string => number.toLowerCase().replace(/\s/g, '').replace(/–/g, '-');

/** `12-16` stands for 12, 14 and 16, and `3;5` for both. */
function numbersIn(tagged: string): string[] {
  return plain(tagged)
    .split(/[;,]/)
    .flatMap((part) => {
      const [, from, to] = (/^(\d+)-(\d+)$/.exec(part) ?? []).map(Number);
      if (!(to > from && to - from <= WIDEST_RANGE)) return [part];
      const step = (to - from) % 2 === 0 ? 2 : 1;
      return [part, ...Array.from({ length: (to - from) / step + 1 }, (_, index) => String(from + index * step))];
    });
}

export function housesNumbered(houses: Spot[], number: string): Spot[] {
  const wanted = plain(number);
  const same = houses.filter((house) => plain(house.number).split(/[;,]/).includes(wanted));
  if (same.length > 0) return same;
  const typed = numbersIn(number);
  return houses.filter((house) => numbersIn(house.number).some((own) => typed.includes(own)));
}

/** Those with the closest numbers first, and of them those on the same side of the street. */
export function neighboursOf(houses: Spot[], number: string): Spot[] {
  const apart = (house: Spot): number => {
    const difference = Math.abs(parseInt(house.number) - parseInt(number));
    return difference + 2 * (difference % 2);
  };
  return houses.filter((house) => !Number.isNaN(apart(house))).sort((a, b) => apart(a) - apart(b));
}
