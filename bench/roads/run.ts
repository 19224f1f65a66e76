/** Road tables beside OSRM's, the cost of making a map, a day from the command line, and address matching. */
import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import type { PlanJson } from '../../app/formats/exports/plan-json.ts';
import { seededRandom } from '../../app/methods/shared/random.ts';
import { positionKey, type Position } from '../../app/model/position.ts';
import { serverRouter } from '../../main/roads/engines/servers.ts';
import { RoadSource } from '../../main/roads/road-source.ts';
import { pythonWith } from '../support/python.ts';
import { scratchFolder } from '../support/scratch.ts';
import { drawAddresses, scoreOf } from './drawn-addresses.ts';
import { at, copiesOf, gridCity, readElements, writeExtract } from './extracts.ts';
import { makeMap, tableAt } from './maps.ts';
import { measure, type Measured } from './measure.ts';
import { buildOsrm, PACKAGES, packagesFolder, startOsrm, type Peer } from './peers.ts';

const CASES: Record<string, () => Promise<void>> = { day, pairs, tables, city, build, addresses };
const REGIONS = ['liechtenstein', 'helsinki', 'monaco'];
const [PAIRS, COPIES, CITY_SIDE, SEARCH_SECONDS] = [200, 8, 200, 10];

const { values, positionals } = parseArgs({ allowPositionals: true, options: { cases: { type: 'string' } } });
const chosen = values.cases?.split(',') ?? Object.keys(CASES);
if (positionals.length !== 1 || !chosen.every((name) => Object.hasOwn(CASES, name))) {
  console.error(`npm run bench:roads -- DATA [--cases ${Object.keys(CASES)}]`);
  process.exit(2);
}
const scratch = scratchFolder();
const extractOf = (region: string): string => join(positionals[0], 'maps', `${region}.osm.pbf`);
const cost = ({ seconds, megabytes }: Measured<unknown>): string =>
  `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

for (const name of chosen) await CASES[name]();

async function osrmOn(extract: string, ...options: string[]): Promise<Peer> {
  const packages = packagesFolder(pythonWith(PACKAGES));
  if (!packages) throw new Error(`Python 3.12 or later is needed, with ${PACKAGES.join(' and ')}.`);
  return startOsrm(packages, await buildOsrm(packages, extract, scratchFolder()), ...options);
}

/** Distinct corners of buildings. */
async function buildingsIn(extract: string, count: number): Promise<Position[]> {
  const [elements, random] = [await readElements(extract), seededRandom(count)];
  const corners = new Set(elements.flatMap((way) => (way.type === 'way' && way.tags?.building ? way.refs[0] : [])));
  const all = elements.flatMap((node) =>
    node.type === 'node' && corners.has(node.id) ? { latitude: node.lat, longitude: node.lon } : [],
  );
  const drawn = new Map<string, Position>();
  while (drawn.size < count) {
    const position = all[Math.floor(random() * all.length)];
    drawn.set(positionKey(position), position);
  }
  return [...drawn.values()];
}

async function day(): Promise<void> {
  const [orders, fleet] = ['orders', 'fleet'].map((list) => join(positionals[0], 'days/liechtenstein', `${list}.csv`));
  const command = [join(import.meta.dirname, '../../bin/loadline.js'), 'plan', orders, '--fleet', fleet, '--json'];
  const flags = ['--map', extractOf('liechtenstein'), '--seconds', String(SEARCH_SECONDS)];
  const env = { ...process.env, LOADLINE_CACHE: scratchFolder() };
  for (const run of ['from nothing', 'again']) {
    const { result, seconds } = await measure(() =>
      promisify(execFile)(process.execPath, [...command, ...flags], { env }),
    );
    const { unplanned, distanceKm }: PlanJson = JSON.parse(result.stdout);
    console.log(
      `The day, ${run}: ${seconds.toFixed(1)} s with ${SEARCH_SECONDS} s of search; ${distanceKm} km, ${unplanned.length} unplanned`,
    );
  }
}

async function pairs(): Promise<void> {
  const extract = extractOf('liechtenstein');
  const [map, osrm, positions] = [
    await makeMap(extract, scratch),
    await osrmOn(extract),
    await buildingsIn(extract, 2 * PAIRS),
  ];
  const server = new RoadSource(serverRouter({ kind: 'osrm', url: osrm.url }), join(scratchFolder(), 'travel.db'));
  const [ours, theirs] = [await tableAt(map.roads, positions), await tableAt(server, positions)];
  const cells = Array.from({ length: PAIRS }, (_, pair) => 2 * pair * ours.size + 2 * pair + 1);
  for (const figure of ['metres', 'seconds'] as const) {
    const both = cells.filter((cell) => ours[figure][cell] < Infinity && theirs[figure][cell] < Infinity);
    const ratios = both.map((cell) => ours[figure][cell] / theirs[figure][cell]).sort((a, b) => a - b);
    const [low, median, high] = [0.05, 0.5, 0.95].map((share) => ratios[Math.floor(share * ratios.length)].toFixed(3));
    const within = (share: number): number => ratios.filter((ratio) => Math.abs(ratio - 1) <= share).length;
    console.log(
      `${figure} over OSRM's, on the ${both.length} of ${PAIRS} pairs that both join: median ${median}, ` +
        `5th to 95th percentile ${low} to ${high}; ${within(0.02)} within 2%, ${within(0.1)} within 10%`,
    );
  }
  for (const source of [map, server]) source.close();
  await osrm.stop();
}

/** OSRM answers one request, with its limit on tables lifted. Loadline's figures include starting its routers. */
async function raceTable(name: string, extract: string, positions: Position[]): Promise<void> {
  const map = await makeMap(extract, scratch);
  const ours = await measure(() => tableAt(map.roads, positions.slice(0, -1)));
  const [cached, added] = [
    await measure(() => tableAt(map.roads, positions.slice(0, -1))),
    await measure(() => tableAt(map.roads, positions)),
  ];
  map.close();
  const osrm = await osrmOn(extract, '--max-table-size', String(positions.length));
  const places = positions
    .slice(0, -1)
    .map(({ latitude, longitude }) => `${longitude.toFixed(6)},${latitude.toFixed(6)}`);
  const theirs = await measure(async () => {
    const response = await fetch(`${osrm.url}/table/v1/driving/${places.join(';')}?annotations=duration,distance`);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  });
  await osrm.stop();
  console.log(
    `${name}, ${places.length} stops: ${cost(ours)}; OSRM ${cost(theirs)}; ${(ours.seconds / theirs.seconds).toFixed(0)} times its time. ` +
      `From the cache ${cached.seconds.toFixed(2)} s; one more stop ${added.seconds.toFixed(2)} s`,
  );
}

async function tables(): Promise<void> {
  const extract = extractOf('liechtenstein');
  for (const stops of [100, 1000]) await raceTable('Liechtenstein', extract, await buildingsIn(extract, stops + 1));
}

/** Without OSRM, which takes minutes to prepare a grid. */
async function city(): Promise<void> {
  const [extract, random] = [writeExtract(join(scratch, 'city.osm.pbf'), gridCity(CITY_SIDE)), seededRandom(1)];
  const anywhere = (): number => random() * 100 * (CITY_SIDE - 1);
  const positions = Array.from({ length: 100 }, () => at(anywhere(), anywhere()));
  const map = await makeMap(extract, scratch);
  console.log(
    `A grid of ${CITY_SIDE ** 2} junctions, 100 stops: ${cost(await measure(() => tableAt(map.roads, positions)))}`,
  );
  map.close();
}

async function build(): Promise<void> {
  const one = extractOf('liechtenstein');
  const many = writeExtract(join(scratch, 'copies.osm.pbf'), copiesOf(await readElements(one), COPIES));
  const [small, large] = [await measure(() => makeMap(one, scratch)), await measure(() => makeMap(many, scratch))];
  // The copies are written less tightly than a published file, so they count at the size of the original.
  const megabytes = statSync(one).size / 1e6;
  const perMegabyte = (figure: 'seconds' | 'megabytes'): string =>
    ((large[figure] - small[figure]) / (megabytes * (COPIES - 1))).toFixed(1);
  console.log(
    `A map of ${megabytes.toFixed(1)} MB: ${cost(small)}. ${COPIES} copies of it: ${cost(large)}. ` +
      `Each further MB: ${perMegabyte('seconds')} s, ${perMegabyte('megabytes')} MB`,
  );
}

async function addresses(): Promise<void> {
  for (const region of REGIONS) {
    const map = await makeMap(extractOf(region), scratch);
    const drawn = drawAddresses(await readElements(extractOf(region)), seededRandom(1));
    const { real, near, flagged, misplaced, invented } = map.read(({ gazetteer }) => scoreOf(gazetteer, drawn));
    console.log(
      `${region}: ${near} of ${real} within 50 m, ${flagged} flagged. With ${invented} invented ones, ${misplaced.length} misplaced without a flag`,
    );
    for (const { address } of misplaced) console.log(`  ${address}`);
    map.close();
  }
}
