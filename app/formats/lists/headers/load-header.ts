import type { ListKind, Role } from '../fields.ts';
import { isLoadUnit, measureNamed, measures } from './load-units.ts';
import type { Header } from './parse-header.ts';
import { any, exactly, FILLER, fold, ID, NUMBER, TIME, withoutUmlauts } from './words.ts';

export const DELIVERY =
  any(`deliver(?:y|ies|ed)? drop(?:off)?s? unload linehaul (?:an|aus)?liefer(?:ung(?:en)?|n)? zustellung abladen? vollgut
  livraisons? livre[er]?s? entregas? entregar reparto consegn[ae] consegnare scarico (?:af)?lever(?:ing(?:en)?|en)?
  bezorg(?:ing|en)? lossen`);
export const PICKUP =
  any(`pickups? picked collect(?:ions?|ed)? return(?:s|ed)? empties backhaul abhol(?:ung(?:en)?|en)? rucknahme
  retour(?:en?|s)? leergut enlevements? collectes? collecter ramassage ramasse reprises? recogidas? recoger recoleccion
  devolucion(?:es)? ritir[oi] ritirare res[oi] op?haal ophal(?:en|ing) afha(?:al|len) recolhas? coletas? devolucao`);
const CAPACITY =
  any(`capacity cap payload kapazitat nutzlast zuladung lade(?:kapazitat)? capacite chargeutile cargautil caricoutile capacidade? capacita
  portata capaciteit laadvermogen`);
const QUANTITY =
  any(`quantity qty demand load menge anzahl bedarf quantite qte demande cantidad demanda carga quantita qta
  domanda aantal hoeveelheid quantidade qtde?`);

const IS_QUANTITY = exactly(QUANTITY);
const SAYS_NOTHING = exactly(
  any(`${QUANTITY} amount total gesamt usual standard gross brutto max order(?:ed)? daily avg average estimated planned
    customer shipment cargo goods up off zu en em te`),
);
const COUNTS = exactly(any(`${NUMBER} nb nbre nombre anz cant count`));
const NOT_A_UNIT = exactly(
  any(`${ID} ${TIME} fees? costs? charges? price value rate zone area route tour days? week date status type method
    window slot sequence position address note minutes min hours km distance radius kosten preis datum art tag frais prix lat(?:itude?)?
    lng lon(?:g|gitude?)? x y zip postcode city phone hours? year month ratings? reviews? score location point person percent`),
);
const DIRECTIONS = (['delivery', 'pickup', 'capacity'] as const).map((field, index) => ({
  field,
  start: new RegExp(
    `^${withoutUmlauts([DELIVERY, PICKUP, CAPACITY][index])}s?(?=$|menge|gewicht|volumen|palett|kisten|kg)`,
  ),
}));

const plain = (word: string): string => withoutUmlauts(fold(word));

/** Reads `delivery kg`, `Abholmenge (Paletten)`, `weight` or `payload`. `sure` if the header names both a way and a unit. */
export function loadOf(header: Header, kind: ListKind): { role: Role; tier: 'sure' | 'likely' | 'loose' } | null {
  const ways = new Set<Role['field']>();
  const words = header.words.flatMap((word) => {
    const way = DIRECTIONS.find(({ start }) => start.test(plain(word)));
    if (way) ways.add(way.field);
    const rest = way ? plain(word).replace(way.start, '') : word;
    return rest === '' || (FILLER.test(rest) && rest !== 'l') ? [] : [rest];
  });
  const inBracket = DIRECTIONS.find(({ start }) => ways.size === 0 && start.test(plain(header.bracket)));
  if (inBracket) ways.add(inBracket.field);
  const bracket = inBracket ? '' : header.bracket.replace(/^in /, '');
  const [way] = ways;
  if (ways.size > 1 || (way && (way === 'capacity') !== (kind === 'vehicles')) || kind === 'depots') return null;

  const measure = words.find(measureNamed);
  const named = words.filter((word) => word !== measure && !SAYS_NOTHING.test(plain(word)));
  const counted = named.length > 1 ? named.filter((word) => !COUNTS.test(plain(word))) : named;
  if (!isLoadUnit(counted.join(' ')) && counted.some((word) => NOT_A_UNIT.test(plain(word)))) return null;
  // "Weight per pallet" is not what the order weighs.
  if (measure && header.words.some((word) => /^(?:per|pro|par|por|je|unit)$/.test(word))) return null;
  // In "package weight kg" the packages only say whose weight it is.
  const isQualified = measure && kind !== 'vehicles' && counted.some(isLoadUnit);
  const rest = (isQualified ? counted.filter((word) => measures(measure, word)) : counted).join(' ');
  const role = { field: way ?? (kind === 'vehicles' ? 'capacity' : 'quantity'), unit: bracket || rest || measure };
  if (way) {
    const unitIsClear = isLoadUnit(role.unit ?? '') || (bracket !== '' && rest === '');
    return { role, tier: unitIsClear ? 'sure' : rest ? 'loose' : 'likely' };
  }
  const hasQuantityWord = measure !== undefined || words.some((word) => IS_QUANTITY.test(plain(word)));
  if (rest ? isLoadUnit(rest) && (rest.length > 1 || hasQuantityWord) : hasQuantityWord || isLoadUnit(bracket)) {
    return { role, tier: 'likely' };
  }
  return isLoadUnit(bracket) && bracket.length > 1 ? { role, tier: 'loose' } : null;
}
