import {
  addressWords,
  any,
  both,
  DEPOT,
  FROM,
  ID,
  LENGTH,
  maybe,
  NAME,
  NUMBER,
  positionWords,
  SKILLS,
  TIME,
  UNTIL,
  WINDOW,
  type Vocabulary,
} from './words.ts';

const VEHICLE = any(`vehicles? truck lorry fahrzeuge? lkw wagen vehicules? camion vehiculos? veicol[oi] mezzo automezzo
  voertuig(?:en)? veiculos? viatura`);
const PLATE =
  any(`(?:licen[cs]e|number)?plate reg(?:istration)? kennzeichen kontrollschild immatriculation matricula placa
  targa kenteken`);
const COST = any('costs? price rate kosten preis satz couts? prix tarif costes? costos? costi custos? tarief');
const HOUR = any('h hr hours? hourly std stunden? heure horaire hora ora orario uur');
const DISTANCE = any(
  'km kilomet(?:er|re|ro)s? kilometrique chilometri mi miles? distance distanz strecke distancia distanza afstand',
);
const MOST = any('max maximum maximale?s? maxim[oa] massim[oa] most longest limit hochst');
const SHIFT = any(`shift work(?:ing)? duty schicht arbeits? dienst travail service turno jornada trabajo lavoro werk
  trabalho`);
const DRIVING = any('driving drive travel lenk fahr conduite conduccion guida rij conducao');
const BREAK = any('break lunch(?:break)? (?:mittags)?pausen? pausa descanso pauze');
const AFTER = any('after nach ab apres despues tras dopo na apos');
const OVERTIME = any(
  'overtime uberstunden heuressup(?:plementaires)? horasextras? straordinari[oi]? overuren overwerk',
);
const TRIPS = any('trips tours loads touren fahrten tournees voyages viajes viaggi ritten viagens');
const END = any('end finish home ende ziel arrivee fin destino arrivo eind fim');
const TYPE = any('type kind class typ art tipo soort');

const ofDepot = (word: string): string => maybe(any(`${DEPOT} start base standort`), word);
const ofShift = (end: string): string =>
  maybe(any(`${SHIFT}${TIME}? ${WINDOW} available verfugbar disponible`), maybe(TIME, end));
const [latitude, longitude, position] = positionWords(ofDepot);
const [endLatitude, endLongitude, endPosition] = positionWords((word) => both(END, word));
const PLACE: Vocabulary = { ...addressWords(ofDepot), latitude, longitude, position };

export const VEHICLE_WORDS: Vocabulary = {
  // Before the id and the name, which "number of vehicles" and "nombre de véhicules" spell as well.
  count: {
    sure: [
      any(`${NUMBER}${any('vehicles trucks vans vehiculos veicoli veiculos')} nombrevehicules vehiclecount`),
      both(
        any('count anzahl nombre cantidad aantal quantidade'),
        any('vehicles fahrzeuge vehicules vehiculos voertuigen veiculos'),
      ),
    ],
    likely: [any('quantity qty anzahl cantidad aantal quantidade')],
    loose: ['count'],
  },
  id: { sure: [both(VEHICLE, ID), 'id'], loose: [ID] },
  name: { sure: [maybe(NAME, VEHICLE), NAME, maybe(NUMBER, PLATE)] },
  driver: {
    sure: [
      maybe(
        NAME,
        any('driver fahrer(?:in)? chauffeur conducteur conductor chofer autista conducente bestuurder motorista'),
      ),
    ],
  },
  depot: {
    sure: [maybe(any(`${ID} start home`), DEPOT)],
    likely: [any('base standort start(?:location)? standplaats')],
  },
  depotName: { sure: [both(DEPOT, NAME)] },
  ...PLACE,
  freeSpace: {
    sure: [
      any(
        `free(?:space|room) frei(?:raum|erplatz|flache|erraum) espacelibre espaciolibre spaziolibero vrijeruimte espacolivre`,
      ),
    ],
    likely: [any('deliveriesfirst rearloaded k')],
  },
  from: { likely: [ofShift(any(`${FROM} departure abfahrt depart salida partenza vertrek`)), any('de da')] },
  until: { likely: [ofShift(any(`${UNTIL} to return ruckkehr retour regreso rientro`)), 'a'] },
  windows: {
    likely: [any(`${SHIFT}(?:${TIME}|hours|zeiten|tijden)? hours ${WINDOW} horaires? horario orario availability`)],
  },
  fixedCost: {
    sure: [both(any('fix(?:ed|es?|os?)? fij[oa]s? fiss[oi] vaste? daily day tages'), COST), both(COST, VEHICLE)],
    loose: ['fixed'],
  },
  costPerKm: { sure: [maybe('variable', both(COST, DISTANCE))], loose: [both(any('eur chf usd gbp'), DISTANCE)] },
  costPerHour: { sure: [both(COST, HOUR), 'stundenlohn'], loose: [both(any('eur chf usd gbp'), HOUR)] },
  overtimeAfter: { sure: [both(OVERTIME, any(`${AFTER} from`))] },
  overtimeCost: { sure: [both(OVERTIME, maybe(HOUR, COST))] },
  mostShift: {
    sure: [both(MOST, any(`${maybe(LENGTH, SHIFT)} hours duration route${LENGTH}`))],
    likely: [both(SHIFT, any('length duration dauer'))],
  },
  mostDriving: { sure: [both(MOST, maybe(LENGTH, DRIVING))] },
  mostDistance: { sure: [both(MOST, DISTANCE)], likely: [any('range reichweite autonomie autonomia')] },
  mostStops: { sure: [both(MOST, any('stops orders jobs tasks visits stopps halte arrets paradas fermate paragens'))] },
  skills: { sure: [maybe(VEHICLE, any(`${SKILLS} tags features merkmale equipements?`))] },
  breakLength: {
    sure: [both(BREAK, any('duration length dauer duree duracion durata duur duracao'))],
    likely: [maybe(TIME, `${BREAK}s?`)],
  },
  breakFrom: { sure: [both(BREAK, FROM)] },
  breakUntil: { sure: [both(BREAK, any(`${UNTIL} to`))] },
  breakWindow: { sure: [both(BREAK, WINDOW)] },
  breaks: { likely: [maybe(TIME, `${BREAK}s?`)] },
  drivingBreakAfter: { sure: [maybe(`${DRIVING}${TIME}?`, `${BREAK}${AFTER}`)] },
  drivingBreakLength: { sure: [maybe(LENGTH, both(`${DRIVING}${TIME}?`, BREAK))] },
  reloadLength: {
    likely: [maybe(LENGTH, any('reload(?:ing)? nachladen? rechargement recarga ricarica herla(?:den|ad)'))],
  },
  mostTrips: { sure: [both(MOST, TRIPS)], likely: [TRIPS] },
  end: { sure: [both(any('route tour touren'), END), any('endsat endat endlocation endpunkt')], likely: [END] },
  endDepot: { sure: [both(any('end finish return ziel arrivee eind'), DEPOT)] },
  endLatitude,
  endLongitude,
  endPosition,
  profile: {
    sure: [maybe(any('road routing'), any('profile? perfil profilo profiel'))],
    loose: [maybe(VEHICLE, TYPE)],
  },
  tonnes: {
    sure: [any('(?:gross|vehicle|grossvehicle)weight gvwr? (?:zul(?:assiges)?)?gesamtgewicht ptac mma pesobruto')],
  },
  height: { sure: [maybe(VEHICLE, any('height hohe hauteur altura altezza hoogte'))] },
  speedFactor: {
    sure: [
      both(any('speed tempo geschwindigkeit vitesse velocidade? velocita snelheid'), any('fa[ck]?tor facteur fattore')),
    ],
  },
};

export const DEPOT_WORDS: Vocabulary = {
  id: { sure: [both(DEPOT, ID), 'id'], loose: [ID] },
  name: { sure: [both(DEPOT, NAME), NAME, DEPOT], likely: [any('site standort location')] },
  ...PLACE,
};
