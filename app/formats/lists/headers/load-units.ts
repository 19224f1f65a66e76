import { any, exactly, fold, withoutUmlauts } from './words.ts';

/** Spellings of one unit, what it measures, and its size in that measure. */
const UNITS = (
  [
    ['kgs? kilos? kilogramm?(?:e?s|os)? chili quilos?', 'weight', 1],
    ['t tonnes? tonnen toneladas? tonnellate', 'weight', 1000],
    ['g grams? gramm', 'weight', 0.001],
    ['lbs? pounds?', 'weight', 0.45359237],
    ['l ltr? lit(?:er|re|ro)s? litri', 'volume', 1],
    ['hl', 'volume', 100],
    ['m3 cbm cubicmet(?:er|re)s?', 'volume', 1000],
    ['ft3 cuft cubicfeet', 'volume', 28.316846592],
    [
      '(?:euro)?pall?ets?(?:places|spaces)? plts? e?pal (?:euro)?palett(?:en?|es)(?:platze|stellplatze)? stellplatze pale[st] paletes? bancali',
      'pallets',
      1,
    ],
    ['crates? cases? kisten? kasten harassen? caisses? casse kratten', 'crates', 1],
    ['box(?:es)? cartons? kartons? cajas? caixas? scatole cartoni dozen', 'boxes', 1],
    [
      'parcels? packages? pkgs? pakete? packstucke colis [ck]olli paquetes? bultos? pacchi pakketten pacotes?',
      'parcels',
      1,
    ],
    ['units pieces? pcs? items stuck stk unites unidades piezas pezzi stuks pecas', 'pieces', 1],
    ['kegs? barrels? fass(?:er)? futs? barriles fusti vaten barris', 'kegs', 1],
    ['(?:roll)?cages? roll(?:containers?|is?|s)', 'cages', 1],
    ['bags? sacks? sacke sacs sacos sacchi zakken', 'bags', 1],
    ['ldm lademeter loadingmet(?:er|re)s?', 'loading metres', 1],
  ] as const
).map(([words, measure, size]) => ({ spelling: exactly(any(words)), measure, size }));

const MEASURES = [
  {
    spelling: exactly('(?:gross|net|brutto|netto|gesamt|total)?(?:weight|wt|gewicht|poids|peso|masse?)'),
    measure: 'weight',
  },
  { spelling: exactly('vol|volumen?s?|cube'), measure: 'volume' },
];

const keyOf = (word: string): string => withoutUmlauts(fold(word).replace(/[^a-z\d]/g, ''));

function spelledIn<Entry extends { spelling: RegExp }>(entries: Entry[], word: string): Entry | undefined {
  const key = keyOf(word);
  return entries.find(({ spelling }) => spelling.test(key));
}

const unitOf = (word: string): (typeof UNITS)[number] | undefined => spelledIn(UNITS, word);

export const isLoadUnit = (word: string): boolean => unitOf(word) !== undefined;

/** `weight` for `Gewicht`: a word that says what is measured, but not in which unit. */
export function measureNamed(word: string): string | undefined {
  return spelledIn(MEASURES, word)?.measure;
}

/** How many of `to` one `from` is: 1 for `Paletten` and `pallets`, 1000 for `t` and `kg`, `null` for `kg` and `l`. */
export function unitRatio(from: string, to: string): number | null {
  if (from === to || (measureNamed(from) && measureNamed(from) === measureNamed(to))) return 1;
  const [a, b] = [unitOf(from), unitOf(to)];
  if (a && b) return a.measure === b.measure ? a.size / b.size : null;
  return from.replace(/s$/, '') === to.replace(/s$/, '') ? 1 : null;
}

/** Whether `unit` may be what a column called only `weight` or `volume` counts in. */
export function measures(word: string, unit: string): boolean {
  const either = [measureNamed(word) ?? unitOf(word)?.measure, measureNamed(unit) ?? unitOf(unit)?.measure];
  return either[0] !== undefined && either[0] === either[1];
}
