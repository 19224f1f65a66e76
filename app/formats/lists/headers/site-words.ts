import {
  addressWords,
  any,
  both,
  DEPOT,
  exactly,
  FROM,
  ID,
  LENGTH,
  maybe,
  NAME,
  positionWords,
  SKILLS,
  TIME,
  UNTIL,
  WINDOW,
  type Vocabulary,
} from './words.ts';

const CUSTOMER = any('customer cust client cliente kunden? kd klant(?:en)? debitor(?:en)? debiteur account');
const ORDER = any(`order job stop shipment delivery consignment auftrag bestell(?:ung)? lieferschein sendung beleg
  commande livraison bl albaran ddt pakbon pedido entrega ordine consegna opdracht bestelling encomenda`);
const RECIPIENT = any(`${CUSTOMER} recipient consignee empfanger destinataire destinatario ontvanger`);
const BUSINESS = any(`company business organi[sz]ation firma firmen unternehmen societe entreprise raisonsociale empresa
  razonsocial razaosocial azienda ditta ragionesociale bedrijf`);
const PREMISES = any(`store shop outlet branch site facility premises venue establishment stop destination restaurant
  hotel school hospital pharmacy library station museum filiale geschaft laden markt einrichtung betrieb schule apotheke
  magasin enseigne etablissement commerce tienda local establecimiento comercio sucursal destino negozio esercizio
  struttura puntovendita winkel vestiging loja estabelecimento market supermarket bakery clinic supplier vendor dealer
  lieferant bibliothek krankenhaus pharmacie ecole fournisseur farmacia mercado escuela proveedor scuola apotheek escola`);
/** "Delivery" is not "deliver" and the coordinate Y. */
const DELIVERY = any(
  'delivery deliver(?!y) ship(?:ping)? drop(?:off)? (?:an)?liefer(?:ung)? zustell(?:ung)? livraison entrega envio consegna aflever lever bezorg',
);
const SERVING =
  any(`service dwell unload(?:ing)? handling onsite entlade ablade aufenthalt dechargement servicio descarga
  servizio sosta scarico servico atendimento`);
/** Alone, these head the numbers of the stops. */
const STOP = any('stop visit stand halte? arret visite parada los paragem');
const SERVICE = any(`${SERVING} ${STOP}`);
const AVERAGE = any('avg average mean est estimated planned');
const SETUP = any('setup preparation prep rust vorbereitung preparacion preparazione voorbereiding preparacao');
const DATE = any('date day datum tag termin jour fecha dia data dag');
/** Headers that end in "name" and do not name the stop. */
const OTHER_NAMES = any(`street road city town county state country region district borough ward file user owner contact
  manager driver first last bill product item article sheet strasse ort land kreis artikel rue voie commune departement calle provincia
  municipio comune straat plaats gemeente`);

const ofStop = (word: string): string =>
  maybe(any(`${DELIVERY}(?:location|point)? ${RECIPIENT} ${PREMISES} location`), word);
const whenTo = (end: string): string =>
  maybe(any(`${WINDOW}1? ${DELIVERY}(?:${WINDOW}|${TIME})? arrival ankunft offnungszeit`), maybe(TIME, end));
const [latitude, longitude, position] = positionWords(ofStop);

const WHERE_TO = exactly(any(`${DELIVERY}(?:adresse|anschrift|ort|strasse|adres)? dest destination`));
const ELSEWHERE = exactly('bill(?:ing)?|invoice|rechnungs?.*|factur.*|fattur.*|sender|absender|origin|pickup');

/** Where a list has several addresses, the one to deliver to goes first (-1), and the one to bill last (1). */
export function addressRank(words: string[]): number {
  return Number(words.some((word) => ELSEWHERE.test(word))) - Number(words.some((word) => WHERE_TO.test(word)));
}

const SITE_WORDS: Vocabulary = {
  name: {
    sure: [
      both(any(`${RECIPIENT} ${DELIVERY}`), NAME),
      `${NAME}1?`,
      both(any(`${BUSINESS} ${PREMISES} location`), NAME),
    ],
    likely: [
      RECIPIENT,
      BUSINESS,
      PREMISES,
      any('fullname dba(?:name)? (?:nome|no)fantasia insegna rs'),
      any('title titel titre titulo titolo label libelle intitule denomina.* designa.*'),
      any('operator betreiber exploitant operateur operador gestore brand'),
    ],
    loose: [
      `(?!.*${OTHER_NAMES})(?:.+${NAME}|${NAME}(?!br).+)`,
      any('place location standort lieu lugar luogo locatie'),
    ],
  },
  firstName: {
    sure: [maybe(any(`${DELIVERY} ${RECIPIENT}`), any('firstname givenname forename vorname prenom voornaam'))],
  },
  lastName: {
    sure: [
      maybe(
        any(`${DELIVERY} ${RECIPIENT}`),
        any('(?:last|family|sur|nach|familien|achter)naa?me? apellidos? cognome apelido'),
      ),
    ],
  },
  ...addressWords(ofStop),
  latitude: { ...latitude, loose: ['.*latitud.*', '.+lat', 'lat.+'] },
  longitude: { ...longitude, loose: ['.*longitud.*', '.+(?:lon|lng|long)', '(?:lon|lng).+'] },
  position,
  placement: { loose: ['positionsource'] },
  direction: {
    sure: [any('deliveryorpickup pickupordelivery')],
    likely: [
      maybe(any(`${ORDER} ${SERVICE}`), any('type kind direction action activity typ art richtung sens tipo soort')),
    ],
  },
  unit: { likely: [any('unit uom unitmeasure (?:mengen)?einheit me unite unidad unita eenheid unidade')] },
  service: {
    sure: [maybe(AVERAGE, both(SERVICE, LENGTH))],
    likely: [SERVING, any('duration dauer duree duracion durata duur duracao minutes minuten'), `${TIME}at${SERVICE}`],
  },
  setup: { sure: [both(SETUP, LENGTH), 'setup'], likely: [SETUP] },
  from: { likely: [`${whenTo(FROM)}1?`, any('de da after notbefore')] },
  until: { likely: [`${whenTo(UNTIL)}1?`, whenTo('to1?'), any('a by before due(?:time|date)?')] },
  from2: { likely: [`${whenTo(FROM)}2`, `${WINDOW}2${FROM}`] },
  until2: { likely: [`${whenTo(any(`${UNTIL} to`))}2`, `${WINDOW}2(?:${UNTIL}|to)`] },
  windows: {
    sure: [`${maybe(DELIVERY, WINDOW)}1?`],
    likely: [both(DELIVERY, `${TIME}(?:s|en)?`), both(FROM, UNTIL)],
    loose: [any(`${TIME}s? (?:opening|business)?hours offnungszeiten openingstijden orari horairesouverture`)],
  },
  windows2: { sure: [`${maybe(DELIVERY, WINDOW)}2`, both(any('more second other'), WINDOW)] },
  skills: { sure: [maybe(any('required vehicle'), SKILLS), 'vehiclefeatures'] },
  priority: { likely: [any('prio priority prioritat priorite prioridad priorita prioriteit prioridade urgent')] },
  depot: { sure: [maybe(any(`${ID} ${NAME} from`), DEPOT)] },
  phone: {
    sure: [ofStop(maybe(ID, any('(?:tele)?phone tel telefon telefono telefoon telefone')))],
    likely: [maybe(any(`${ID} phone`), any('mobile? cell handy natel portable movil celular cellulare telemovel'))],
    loose: ['.*(?:phone|telefon).*'],
  },
  notes: {
    sure: [
      'notes?',
      maybe(
        any(`${DELIVERY} ${ORDER} ${CUSTOMER} driver special fahrer`),
        any(`notes? comments? remarks? instructions? memo notiz(?:en)? bemerkung(?:en)? anmerkung(?:en)? hinweise? kommentar
          remarques? commentaires? consignes? notas? observaciones comentarios? instrucciones osservazioni annotazioni
          opmerking(?:en)? notities? observacoes observacao obs`),
      ),
    ],
  },
};

const LOOSE_ID = [any(`${ID} identifi.* uuid uid objectid fid`), both(PREMISES, ID), '.+id'];

export const ORDER_WORDS: Vocabulary = {
  id: { sure: [both(ORDER, ID), 'id'], loose: [any('order auftrag commande pedido ordine stop'), ...LOOSE_ID] },
  customerId: { sure: [both(CUSTOMER, ID)], loose: [CUSTOMER] },
  date: { sure: [both(any(`${DELIVERY} planned route tour`), DATE)], loose: [DATE] },
  ...SITE_WORDS,
};

export const CUSTOMER_WORDS: Vocabulary = {
  id: { sure: [both(CUSTOMER, ID), 'id'], loose: LOOSE_ID },
  ...SITE_WORDS,
  weekdays: { likely: [maybe(DELIVERY, any('(?:week)?days (?:wochen)?tage jours dias giorni (?:week)?dagen'))] },
};
