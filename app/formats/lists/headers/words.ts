import type { Field } from '../fields.ts';

/**
 * Patterns for a whole header, the better first, matched against its `compact` form. A `sure` header is taken whatever
 * the column holds, a `likely` one if some cells fit, and a `loose` one if nearly all do.
 */
export interface Spellings {
  sure?: string[];
  likely?: string[];
  loose?: string[];
}

export type Vocabulary = Partial<Record<Field, Spellings>>;

/** Lower case, without accents. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/ß/g, 'ss');
}

/** German without its dots ("Laenge") reads as with them ("Länge"). */
export const withoutUmlauts = (text: string): string => text.replace(/([aou])e/g, '$1');

/** One of the patterns that spaces part. */
export const any = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;
/** Both, in either order: "customer name", "nom du client". */
export const both = (a: string, b: string): string => `(?:${a}s?${b}|${b}${a})`;
/** `word` alone, or with `extra` before or after it. */
export const maybe = (extra: string, word: string): string => `(?:${extra}s?)?${word}(?:${extra})?`;
export const exactly = (pattern: string): RegExp => new RegExp(`^(?:${withoutUmlauts(pattern)})$`);

export const FILLER = exactly(any('of the in de del della di du des d l la le el da do der pro per par por je to a'));

export const NUMBER = any('nr no n num nro numero nummer number');
export const ID = any(`${NUMBER} id code codigo codice cod ref reference referenz referencia riferimento key`);
export const NAME = any('name nom nombre nome naam bezeichnung');
export const TIME = any('time zeit uhrzeit heure horaire hora horario ora orario tijd temps tiempo tempo');
export const LENGTH = any(`${TIME} duration length dauer duree duracion durata duur duracao`);
export const DEPOT = any('depots? warehouse hub lager entrepot almacen bodega deposito magazzino magazijn armazem');
export const FROM = any(`from start earliest early begin opens? opening ready von ab beginn anfang fruh?e?stens debut
  ouverture desde inicio apertura dalle inizio vanaf van abertura das`);
export const UNTIL = any(`until till end latest late finish closes? closing deadline bis ende spatestens fin fermeture
  jusqu hasta cierre alle fine chiusura tot einde? ate fim fecho`);
export const WINDOW = any(`(?:time)?(?:windows?|slots?) tw (?:zeit)?fenster creneaux?(?:horaires?)? plage(?:horaire)?
  fenetre(?:horaire)? (?:ventana|franja)(?:horaria)? (?:fascia|finestra)(?:oraria)? (?:tijd)?venster tijdvak
  janela(?:horaria|tempo|horario)?`);
export const SKILLS = any(`skills? requirements? requires needs equipment capabilities fahigkeiten anforderung(?:en)?
  ausstattung competences? habilidades requisitos? requisiti competenze vaardigheden vereisten
  competencias`);

const LATITUDE = any('lat latitude latitud latitudine breite breitengrad breedte breedtegraad');
const LONGITUDE = any('lon lng long longitude longitud longitudine lange langengrad lengte lengtegraad');
const GEO = any(
  'geo gps wgs(?:84)? coords? coordinates? koord(?:inate)? coordonnees? coordenadas? geogr?(?:afische|aphische)? point pos',
);

/** The three ways to give a position, for the thing that `owner` makes a pattern about. */
export function positionWords(owner: (word: string) => string): [Spellings, Spellings, Spellings] {
  const axis = (word: string, letter: string): Spellings => ({
    sure: [owner(maybe(GEO, word)), owner(both(letter, word))],
    likely: [owner(maybe(GEO, letter))],
  });
  const pair = any(
    `coords? coordinates? koordinaten coordonnees coordenadas coordinaten gps ${both(LATITUDE, LONGITUDE)}`,
  );
  const vague = any('position posicion posizione positie location geoloc.* geopoint.* geom(?:etry|etrie)? wkt point');
  return [axis(LATITUDE, 'y'), axis(LONGITUDE, 'x'), { likely: [owner(maybe(GEO, pair)), owner(vague)] }];
}

const STREET = any('street road strasse str rue voie calle via straat rua (?:no|ds)?logradouro morada');
const ADDRESS = any('address addr adress adresse anschrift direccion domicilio indirizzo adres endereco');
const POSTCODE = any(`post(?:al)?code zip(?:code)? postal plz postleitzahl cp codepostal codigopostal codpostal cap
  codicepostale (?:co|nu)?cep npa`);
const CITY = any(`city town village municipality ort ortschaft wohnort stadt gemeinde ville commune localit[aey].{0,2}
  localidade? ciudad poblacion municipio citta comune plaats woonplaats stad gemeente cidade concelho`);

/** The parts of an address, for the thing that `owner` makes a pattern about. */
export function addressWords(owner: (word: string) => string): Vocabulary {
  const line = (number: string): string => `${any(`${ADDRESS} ${STREET}`)}(?:line|zeile|ligne)?${number}`;
  const house = any(
    `(?:house|haus|huis|street|building|door)${NUMBER}(?:toevoeging)? nuendereco ${NUMBER}(?:voie|rue|civico|porta) civico hn?r`,
  );
  const withNumber = `${STREET}(?:und|and|et|y|e|en|u)?(?:${house}|${NUMBER})`;
  return {
    houseNumber: { sure: [owner(house)], loose: ['building'] },
    streetType: { sure: [both(any('type? tipo clase'), any('voie vial? logradouro'))] },
    address: {
      sure: [owner(any(`${both(STREET, ADDRESS)} ${maybe(NAME, STREET)}`)), owner(ADDRESS), owner(line('1(?:2)?'))],
      likely: [
        owner(withNumber),
        any('descrizionevia libellevoie'),
        both(any('full complete postale? completa physical'), ADDRESS),
      ],
      loose: [
        `(?!.*(?:mail|web|ip|bill|rechnung|fact|fatt)).*${ADDRESS}.*`,
        any('location standort ubicacion ubicazione lieu'),
      ],
    },
    addressLine2: { sure: [owner(line('2')), any('adresszusatz complementadresse complemento toevoeging')] },
    postcode: { sure: [owner(POSTCODE)], loose: [`.*${any('post(?:al)?code zip(?:code|5)? plz')}`] },
    city: {
      sure: [owner(maybe(NAME, `${CITY}{1,2}`)), owner(both(POSTCODE, `(?:und|and|et)?${CITY}`))],
      loose: [
        any('suburb locality place (?:descrizione|denominazione)comune libellecommune (?:ligne|libelle)acheminement'),
        '(?!.*(?:bill|mail|[aiu]city)).*city',
      ],
    },
  };
}
