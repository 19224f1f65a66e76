import type { Address, Candidate, Match } from '../addresses/address.ts';
import type { RoadTravel } from '../model/day.ts';
import type { IsoDate } from '../model/units.ts';
import type { Backdrop, MapView } from '../roads/base-map.ts';
import type { Leg, Shapes } from '../roads/legs.ts';
import type { Box } from '../roads/mercator.ts';

export const TRAVEL_SOURCES = ['estimated', 'map', 'server'] as const;
export const ROAD_SERVERS = { osrm: 'OSRM', valhalla: 'Valhalla', openrouteservice: 'openrouteservice' } as const;
export const ADDRESS_SERVERS = { photon: 'Photon', nominatim: 'Nominatim' } as const;

export type TravelSource = (typeof TRAVEL_SOURCES)[number];

export interface RoadServer {
  kind: keyof typeof ROAD_SERVERS;
  url: string;
  /** Empty for none. Left out, the stored key stays, unless the host has changed. */
  key?: string;
}

export interface AddressServer {
  kind: keyof typeof ADDRESS_SERVERS;
  url: string;
}

/** A map made from an OpenStreetMap extract. */
export interface MapInfo {
  id: string;
  /** The extract's file name. */
  name: string;
  /** ISO 8601. */
  builtAt: string;
  /** Holds all its roads. */
  box: Box;
  addresses: number;
  streets: number;
  /** Why the map gives no road times on this computer, or `null` if it does. */
  whyNoRouting: string | null;
}

export interface RoadSetup {
  travel: TravelSource;
  map: MapInfo | null;
  /** The key itself never leaves the main process. */
  server: (Omit<RoadServer, 'key'> & { hasKey: boolean }) | null;
  addressServer: AddressServer | null;
  /** Changes when road times already given no longer hold. `null` when travel is estimated. */
  sourceId: string | null;
}

export type RoadWork = 'map' | 'tables' | 'addresses';

/** How many addresses were matched at each quality. */
export type Tally = Record<Match['quality'], number>;

export interface RoadCalls {
  'roads.setup'(input: null): RoadSetup;
  'roads.choose'(input: { travel: TravelSource }): null;
  /** Asks for an extract and makes it the map. `false` if the user cancelled. */
  'roads.buildMap'(input: null): boolean;
  'roads.removeMap'(input: null): null;
  'roads.setServer'(input: RoadServer | null): null;
  /** Asks for a small table, and answers with a sentence about it. */
  'roads.testServer'(input: RoadServer): string;
  'roads.cancel'(input: { work: RoadWork }): null;
  'roads.travel'(input: { date: IsoDate }): RoadTravel | null;
  'roads.shapes'(input: { legs: Leg[] }): Shapes;
  /** What the map holds in a box, in the detail that suits the zoom. */
  'map.view'(input: { box: Box; zoom: number }): MapView | null;
  /** What lies behind the small maps of a plan's sheets. */
  'map.backdrop'(input: { box: Box }): Backdrop | null;
  'addresses.setServer'(input: AddressServer | null): null;
  'addresses.testServer'(input: AddressServer): string;
  /** Places the customers, and the orders from that date on, that have no sure place. One step of undo. */
  'addresses.locate'(input: { date: IsoDate }): Tally;
  'addresses.match'(input: Address): Match;
  /** Only with `askServer` does the text leave the computer, as servers forbid searching as one types. */
  'addresses.search'(input: { text: string; askServer: boolean }): Candidate[];
}

export interface RoadEvents {
  'roads.changed': RoadSetup;
  /** `done` runs from 0 to 1, and is `null` once the work has ended. */
  'roads.progress': { work: RoadWork; done: number | null };
}
