import { FILLER, fold, withoutUmlauts } from './words.ts';

const LONGEST_HEADER = 120;
/** What may follow a header's name without changing what the column holds. */
const MEASURE =
  /^(?:h|hh|mm|hhmm|hrs?|hours?|std|stunden|heures|horas|ore|uur|uren|mins?|minut\w*|s|secs?|seconds|km|mi|miles|m|cm|ft|t|kg|tonnes|eur|chf|usd|gbp|percent|pct|deg|degrees|dd|decimal|wgs|84|wgs84|4326|optional)$/;

export interface Header {
  /** In lower case, without what is in brackets. */
  words: string[];
  /** What is in brackets, in lower case. */
  bracket: string;
  /** The header without spaces and accents, from the fullest form to the barest. */
  compact: string[];
}

function wordsOf(text: string): string[] {
  const spaced = text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/#/g, ' nr ')
    .toLowerCase()
    .replace(/\b(pick|drop)[ _-](up|off)/, '$1$2')
    .replace(/(open(?:ing)?|charge|carga|carico)[ _-](hours|[uú]tile?)/, '$1$2');
  return spaced.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
}

/** Parts `Delivery_Weight [kg]` into its words and its unit. */
export function parseHeader(text: string): Header {
  if (text.length > LONGEST_HEADER) return { words: [], bracket: '', compact: [] };
  const [, before = text, bracket = '', after = ''] = /^([^([]*)[([](.*)[)\]](.*)$/s.exec(text) ?? [];
  const words = wordsOf(`${before} ${after}`);
  const folded = words.map(fold);
  const bare = folded.slice(0, folded.findLastIndex((word) => !MEASURE.test(word)) + 1);
  const forms = [wordsOf(text).map(fold), folded, bare].flatMap((form) => [
    form,
    // At the end, "to" is no filler: "window to".
    form.filter(
      (word, index) => !FILLER.test(word) || (index > 0 && index === form.length - 1 && /^(?:to|a)$/.test(word)),
    ),
  ]);
  // The "ae" of "fecha entrega" is no umlaut, whether or not a space is written.
  const spellings = forms.flatMap((form) => [
    withoutUmlauts(form.join('')),
    form.map(withoutUmlauts).join(''),
    form.join(''),
  ]);
  const compact = [...new Set(spellings)].filter(Boolean);
  return { words, bracket: bracket.trim().toLowerCase(), compact };
}

/** The words of a header that may name a unit, the one in brackets first. */
export function measuresOf(text: string): string[] {
  const { words, bracket } = parseHeader(text);
  return [...wordsOf(bracket), ...words.toReversed()].map(fold);
}
