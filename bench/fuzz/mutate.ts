import type { Random } from '../../app/search/random.ts';

export const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random.below(items.length)];

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  2,
  3,
  0.5,
  1e-7,
  90.5,
  101,
  86_400,
  2 ** 31,
  2 ** 32,
  2 ** 53,
  1e21,
  1e308,
  NaN,
  Infinity,
];
const WORDS = [
  ...['', ' ', '"', '""', "'", ',', ';', '\t', '\n', '\r', '\0', '\\', ':', '-', '.', '/', '(', '[', '{', '%', '*'],
  ...['__proto__', 'constructor', 'toString', 'length', 'null', 'EOF', '=1+1', '<b>', '&#0;', '#N/A', '0x10', '1e999'],
  ...['1,234', '1.234,5', '24:00', '99:99', '8-12; 14-', '31.02.2026', '0000-00-00', "47°8'N", '12 kg', 'Mon-Fri'],
  ...['\ud800', '\ufeff', 'İß', '٣', '😀', '9'.repeat(400), ' '.repeat(3000), 'a '.repeat(1500)],
  ...NUMBERS.map(String),
];

/** Mostly one change, so that most inputs get past the first check. */
function repeat<Value>(random: Random, value: Value, change: (value: Value) => Value): Value {
  let changed = change(value);
  while (random.chance(0.5)) changed = change(changed);
  return changed;
}

/** Drops, repeats, swaps or replaces one of the parts, or cuts them short. */
function changeParts<Part>(random: Random, parts: Part[], fresh: () => Part): Part[] {
  if (parts.length === 0) return [fresh()];
  const [at, other] = [random.below(parts.length), random.below(parts.length)];
  return pick(random, [
    () => parts.toSpliced(at, 1),
    () => parts.toSpliced(at, 0, parts[other]),
    () => parts.with(at, parts[other]).with(other, parts[at]),
    () => parts.toSpliced(at, 0, fresh()),
    () => parts.with(at, fresh()),
    () => parts.with(at, fresh()),
    () => parts.with(at, fresh()),
    () => parts.slice(0, random.chance(0.3) ? at : undefined),
  ])();
}

export function mutateText(random: Random, text: string): string {
  const boundaries = [/(?<=\n)/, /([,;\t\n])/, /([\s,;:"<>=]+)/, /(\d+)/, /(?=[^])/];
  return repeat(random, text, (now) =>
    changeParts(random, now.split(pick(random, boundaries)), () => pick(random, WORDS)).join(''),
  );
}

export function mutateBytes(random: Random, bytes: Uint8Array): Uint8Array {
  const fresh = (): number => pick(random, [0, 0x7f, 0x80, 0xff, random.below(256)]);
  return Uint8Array.from(repeat(random, Array.from(bytes), (now) => changeParts(random, now, fresh)));
}

/** Changes something at any depth of a JSON-like value. */
export function mutateValue(random: Random, value: unknown): unknown {
  const fresh = (): unknown =>
    pick(random, pick<unknown[]>(random, [NUMBERS, WORDS, [null, undefined, true, [], {}, [[]]]]));
  const change = (now: unknown): unknown => {
    if (now instanceof Uint8Array) return mutateBytes(random, now);
    if (typeof now === 'number' && random.chance(0.7)) return pick(random, NUMBERS);
    if (typeof now === 'string' && random.chance(0.7)) return mutateText(random, now);
    if (typeof now !== 'object' || now === null || random.chance(0.02)) return fresh();
    const entries = Object.entries(now);
    const at = random.below(entries.length);
    const changed =
      entries.length > 0 && random.chance(0.85)
        ? entries.with(at, [entries[at][0], change(entries[at][1])])
        : changeParts(random, entries, (): [string, unknown] => [pick(random, WORDS), fresh()]);
    return Array.isArray(now) ? changed.map(([, item]) => item) : Object.fromEntries(changed);
  };
  return repeat(random, value, change);
}
