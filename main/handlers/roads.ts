import { z } from 'zod';
import { TRAVEL_SOURCES, type RoadCalls } from '../../app/api/roads.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { dateSchema, positionSchema, profileSchema, textSchema } from '../../app/model/schemas.ts';
import { longerSide, unitsPerPixel, WORLD } from '../../app/roads/mercator.ts';
import { Finder } from '../addresses/finder.ts';
import { locateSites } from '../addresses/locate.ts';
import { addressServerSchema, checkedServer, roadServerSchema } from '../roads/choices.ts';
import { BRIEF } from '../roads/engines/http.ts';
import { testRoadServer } from '../roads/test-server.ts';
import type { Context, Handlers } from './handler.ts';

const MOST_LEGS = 20_000;
const WIDEST_VIEW_PIXELS = 20_000;

const unit = z
  .number()
  .min(-100 * WORLD)
  .max(100 * WORLD);
const box = z
  .object({ left: unit, top: unit, right: unit, bottom: unit })
  .refine((at) => at.left <= at.right && at.top <= at.bottom);
const text = textSchema;

export function roadHandlers({ roads, store, files }: Context): Handlers<RoadCalls> {
  const finder = new Finder(roads);
  const change = (changes: Parameters<typeof roads.change>[0]): null => (roads.change(changes), null);
  const without = (source: 'map' | 'server'): typeof roads.choices.travel =>
    roads.choices.travel === source ? 'estimated' : roads.choices.travel;
  return {
    'roads.setup': { input: z.null(), run: () => roads.setup },
    'roads.choose': {
      input: z.object({ travel: z.enum(TRAVEL_SOURCES) }),
      run({ travel }) {
        const { map, server } = roads.setup;
        if (travel === 'map' && (!map || map.whyNoRouting))
          throw new Refusal(map?.whyNoRouting ?? 'Choose a map file first.');
        if (travel === 'server' && !server) throw new Refusal('Enter a road server first.');
        return change({ travel });
      },
    },
    'roads.buildMap': {
      input: z.null(),
      async run() {
        const kind = { title: 'Choose an OpenStreetMap extract', extensions: ['pbf'] };
        return (await files.pick(kind, (extract) => roads.build(extract))) !== null;
      },
    },
    'roads.removeMap': { input: z.null(), run: () => change({ mapId: null, travel: without('map') }) },
    'roads.setServer': {
      input: roadServerSchema.nullable(),
      run: (server) =>
        change(server ? { server: roads.withKey(server), travel: 'server' } : { server, travel: without('server') }),
    },
    'roads.testServer': {
      input: roadServerSchema,
      run(server) {
        const { depots, settings } = store.workspace();
        return testRoadServer(roads.withKey(server), depots[0], settings);
      },
    },
    'roads.cancel': {
      input: z.object({ work: z.enum(['map', 'tables', 'addresses']) }),
      run: ({ work }) => (roads.work.cancel(work), null),
    },
    'roads.travel': { input: z.object({ date: dateSchema }), run: ({ date }) => roads.travel(store.day(date)) },
    'roads.shapes': {
      input: z.object({
        legs: z.array(z.object({ profile: profileSchema, from: positionSchema, to: positionSchema })).max(MOST_LEGS),
      }),
      run: ({ legs }) => roads.work.run('tables', async (watching) => roads.source?.shapes(legs, watching) ?? {}),
    },
    'map.view': {
      input: z
        .object({ box, zoom: z.int().min(0).max(20) })
        .refine((at) => longerSide(at.box) <= WIDEST_VIEW_PIXELS * unitsPerPixel(at.zoom)),
      run: ({ box, zoom }) => roads.map?.read(({ picture }) => picture.view(box, zoom)) ?? null,
    },
    'map.backdrop': { input: z.object({ box }), run: ({ box }) => roads.map?.backdrop(box) ?? null },
    'addresses.setServer': {
      input: addressServerSchema.nullable(),
      run: (server) => change({ addressServer: server && checkedServer(server) }),
    },
    'addresses.testServer': {
      input: addressServerSchema,
      async run(server) {
        const query = store.workspace().depots[0]?.address || 'Vaduz';
        const [found] = await roads.addressServers.ask(checkedServer(server), query, BRIEF);
        return found ? `The server works, and finds ${found.name}.` : `The server works, but does not find "${query}".`;
      },
    },
    'addresses.locate': {
      input: z.object({ date: dateSchema }),
      run({ date }) {
        if (!roads.map && !roads.choices.addressServer)
          throw new Refusal('To find addresses, choose a map file in Settings.');
        roads.work.cancel('addresses');
        return roads.work.run('addresses', (watching) => locateSites(store, finder, date, watching));
      },
    },
    'addresses.match': {
      input: z.object({ name: text, address: text, postcode: text, city: text }),
      run: (address) => finder.match(address),
    },
    'addresses.search': {
      input: z.object({ text: text.max(200), askServer: z.boolean() }),
      run: ({ text, askServer }) => finder.search(text, askServer),
    },
  };
}
