import { distance } from 'fastest-levenshtein';

/** Letters that have no accent to take off. */
const LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', æ: 'a', œ: 'o', ł: 'l', đ: 'd', ı: 'i', þ: 'th' };

/** `word:others` writes each of the others as that word. */
const table = (text: string): Map<string, string> =>
  new Map(
    text.split(/\s+/).flatMap((entry) => {
      const [word, others] = entry.split(':');
      return others.split(',').map((other) => [other, word]);
    }),
  );

const ANYWHERE =
  table(`st:saint,sankt,sint ste:sainte dr:doktor,docteur,doctor prof:professor avenue:av,ave,avenida,avda
  boulevard:bd,bld,blvd,boul road:rd lane:ln court:ct square:sq terrace:ter,tce crescent:cres highway:hwy parkway:pkwy
  chemin:ch,chem route:rte impasse:imp faubourg:fbg piazza:pza,pzza north:n south:s east:e west:w und:u`);
const LAST = table('street:st drive:dr close:cl');
const FIRST = table('rue:r place:pl calle:c');
/** Polish maps leave out the word for street. */
const SILENT = new Set(['ul', 'ulica']);

/** Lower case, without accents or punctuation. `ü`, `ue` and `u` come out the same. */
export function wordsOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßøæœłđıþ]/g, (letter) => LETTERS[letter]);
  return (plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).filter((word) => !SILENT.has(word));
}

function spelledOut(text: string): string[] {
  return wordsOf(text).map((word, index, { length }) => {
    const byPlace = length < 2 ? undefined : index === 0 ? FIRST : index === length - 1 ? LAST : undefined;
    const whole = byPlace?.get(word) ?? ANYWHERE.get(word) ?? word.replace(/str$/, 'strasse');
    return whole.replace(/(?<=[aou])e+/g, '');
  });
}

/** Equal for the ways in which one name is written: `Josef-Murr-Straße` and `josef murr str.`. */
export const keyOf = (text: string): string => spelledOut(text).join('');

/** For a name with words cut short by a dot, such as `Aleksanterink.`: how its key starts, and what it must fit. */
export function abbreviationOf(text: string): { start: string; fits: RegExp } | null {
  const pieces = text
    .split('.')
    .map((piece) => wordsOf(piece).map(keyOf).join(''))
    // A row of dots counts as one: wildcards side by side would take exponential time to fail.
    .filter((piece, index, all) => piece || index === 0 || index === all.length - 1);
  return pieces.length < 2 || !pieces[0]
    ? null
    : { start: pieces[0], fits: new RegExp(`^${pieces.join('\\p{L}*')}$`, 'u') };
}

/** Letters added, dropped, changed or swapped. Names whose digits differ are never alike: 5th Street is no typo of 6th. */
export function slipsBetween(a: string, b: string): number {
  if (a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return Infinity;
  const edits = distance(a, b);
  if (edits !== 2) return edits;
  const at = a.split('').findIndex((letter, index) => letter !== b[index]);
  return at >= 0 && a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2) === b ? 1 : 2;
}

/** Without a country's letters before it: `FL-9490` is `9490`. */
export function postcodeKey(postcode: string): string {
  return postcode
    .toUpperCase()
    .replace(/^[A-Z]{1,3}[- ](?=\d{4})/, '')
    .replace(/[\s-]/g, '');
}
