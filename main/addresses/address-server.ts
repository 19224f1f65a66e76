import { setTimeout as pause } from 'node:timers/promises';
import { z } from 'zod';
import type { Spot } from '../../app/addresses/address.ts';
import { ADDRESS_SERVERS, type AddressServer } from '../../app/api/roads.ts';
import { CacheFile } from '../roads/cache-file.ts';
import { expected } from '../roads/engines/answers.ts';
import { fetchJson, PATIENT, type Patience } from '../roads/engines/http.ts';

const MOST_RESULTS = '5';
/** Nominatim's usage policy, and fair use of Photon. */
const MILLISECONDS_APART = 1000;
const KEPT_DAYS = 90;
const SCHEMA = 'CREATE TABLE IF NOT EXISTS answers (question TEXT PRIMARY KEY, asked INTEGER, spots TEXT)';

const text = z.string().default('');
const degrees = (most: number): z.ZodType<number> => z.coerce.number().min(-most).max(most);

const photonAnswer = z
  .object({
    features: z.array(
      z.object({
        geometry: z.object({ coordinates: z.tuple([degrees(180), degrees(90)]) }),
        properties: z.object({
          type: text,
          name: text,
          street: text,
          housenumber: text,
          postcode: text,
          city: text,
          district: text,
        }),
      }),
    ),
  })
  .transform(({ features }) =>
    features.map(({ geometry, properties: { type, name, street, housenumber, postcode, city, district } }) => {
      const [longitude, latitude] = geometry.coordinates;
      const kind = type === 'street' ? 'street' : type === 'house' ? 'place' : 'town';
      return spotOf(kind, name, street, housenumber, postcode, [city, district], { latitude, longitude });
    }),
  );

const nominatimAnswer = z
  .array(
    z.object({
      lat: degrees(90),
      lon: degrees(180),
      name: text,
      place_rank: z.number(),
      address: z.record(z.string(), z.string()),
    }),
  )
  .transform((results) =>
    results.map(({ lat, lon, name, place_rank: rank, address }) => {
      const {
        road = '',
        house_number: number = '',
        postcode = '',
        city,
        town,
        village,
        municipality,
        suburb,
      } = address;
      const kind = rank < 26 ? 'town' : rank < 28 ? 'street' : 'place';
      return spotOf(kind, name, road, number, postcode, [city, town, village, municipality, suburb], {
        latitude: lat,
        longitude: lon,
      });
    }),
  );

function spotOf(
  kind: Spot['kind'],
  name: string,
  street: string,
  number: string,
  postcode: string,
  places: (string | undefined)[],
  position: Spot['position'],
): Spot {
  const where = { postcode, city: '', towns: places.filter((town) => town) as string[], position };
  if (street && number) return { kind: 'house', name: street, number, occupant: name, ...where };
  return { kind, name: name || street, number: '', occupant: '', ...where };
}

/** Asks Photon or Nominatim, one question a second at most, and never the same one twice. */
export class AddressServers {
  private readonly cache: CacheFile;
  private nextTurn = 0;

  constructor(cachePath: string) {
    this.cache = new CacheFile(cachePath, SCHEMA);
  }

  async search(server: AddressServer, query: string, patience = PATIENT, signal?: AbortSignal): Promise<Spot[]> {
    const question = `${server.kind} ${server.url} ${query}`;
    const known = this.cache.use((database) => {
      database
        .prepare('DELETE FROM answers WHERE question = ? AND asked < ?')
        .run(question, Date.now() - KEPT_DAYS * 864e5);
      return database.prepare<[string], string>('SELECT spots FROM answers WHERE question = ?').pluck().get(question);
    });
    if (known) return JSON.parse(known);
    const spots = await this.ask(server, query, patience, signal);
    this.cache.use((database) =>
      database
        .prepare('INSERT OR REPLACE INTO answers VALUES (?, ?, ?)')
        .run(question, Date.now(), JSON.stringify(spots)),
    );
    return spots;
  }

  async ask({ kind, url }: AddressServer, q: string, patience: Patience, signal?: AbortSignal): Promise<Spot[]> {
    const turn = Math.max(performance.now(), this.nextTurn);
    this.nextTurn = turn + MILLISECONDS_APART;
    await pause(Math.max(0, turn - performance.now()), undefined, { signal });
    const name = `${ADDRESS_SERVERS[kind]} at ${new URL(url).host}`;
    const service = { name, url: url.replace(/\/(?:api|search)$/, ''), patience };
    if (kind === 'photon') {
      return expected(
        name,
        photonAnswer,
        await fetchJson(service, { path: '/api', query: { q, limit: MOST_RESULTS }, signal }),
      );
    }
    const query = { q, limit: MOST_RESULTS, format: 'jsonv2', addressdetails: '1' };
    return expected(name, nominatimAnswer, await fetchJson(service, { path: '/search', query, signal }));
  }

  close(): void {
    this.cache.close();
  }
}

/** The public Nominatim server forbids looking up lists. */
export const takesLists = ({ url }: AddressServer): boolean => new URL(url).hostname !== 'nominatim.openstreetmap.org';
