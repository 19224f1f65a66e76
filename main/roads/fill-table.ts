import type { RoadProfile } from '../../app/model/fleet.ts';
import { OFF_THE_MAP } from '../../app/roads/trouble.ts';
import { chunks, halves, sendAll } from './requests.ts';
import type { Router, RouterLimits, Watching } from './router.ts';
import type { Sheet } from './travel-cache.ts';

const MOST_GAPS_AT_ONCE = 250;

/** Places by their index in the sheet. */
interface Block {
  sources: number[];
  targets: number[];
}

/** Asks the router for what the sheet lacks, and nothing else. `onChange` hears of each answer. */
export async function fillTable(
  router: Router,
  profile: RoadProfile,
  sheet: Sheet,
  { onChange, ...watching }: Watching & { onChange(): void },
): Promise<void> {
  const { size, gaps, metres, seconds } = sheet;
  const { limits } = router;
  const { signal } = watching;
  const all = [...gaps.keys()];
  const positions = (places: number[]): Sheet['positions'] => places.map((place) => sheet.positions[place]);
  const set = (from: number, to: number, length: number | null, time: number | null): void => {
    const isWay = length !== null && time !== null;
    metres[from * size + to] = from === to ? 0 : isWay ? length : Infinity;
    seconds[from * size + to] = from === to ? 0 : isWay ? time : Infinity;
  };

  const unmeasured = all.filter((place) => Number.isNaN(gaps[place]));
  await sendAll(
    chunks(unmeasured, Math.min(limits.sources, MOST_GAPS_AT_ONCE)),
    {
      async send(places) {
        (await router.gaps(profile, positions(places), signal)).forEach((gap, at) => (gaps[places[at]] = gap));
        onChange();
      },
      sizeOf: ({ length }) => length,
      halve: halves,
      onNoWay: ([place]) => (gaps[place] = Infinity),
    },
    { parallel: limits.parallel, signal },
  );
  for (const place of all) {
    for (const other of gaps[place] > OFF_THE_MAP ? all : [place]) {
      set(place, other, null, null);
      set(other, place, null, null);
    }
  }

  const isMissing = (from: number, to: number): boolean => Number.isNaN(metres[from * size + to]);
  await sendAll(
    blocksToAsk(all, isMissing).flatMap((block) => withinLimits(block, limits)),
    {
      async send({ sources, targets }) {
        const cells = await router.table(profile, positions(sources), positions(targets), signal);
        sources.forEach((from, row) =>
          targets.forEach((to, at) => set(from, to, cells.metres[row][at], cells.seconds[row][at])),
        );
        onChange();
      },
      sizeOf: ({ sources, targets }) => sources.length * targets.length,
      halve: ({ sources, targets }) =>
        sources.length > targets.length
          ? halves(sources).map((half) => ({ sources: half, targets }))
          : halves(targets).map((half) => ({ sources, targets: half })),
      onNoWay: ({ sources, targets }) => set(sources[0], targets[0], null, null),
    },
    { parallel: limits.parallel, ...watching },
  );
}

/** Picks, greedily, a few places whose rows and columns hold every missing cell. For a new order that is its own place. */
function blocksToAsk(all: number[], isMissing: (from: number, to: number) => boolean): Block[] {
  const between = (a: number, b: number): number => Number(isMissing(a, b)) + Number(isMissing(b, a));
  const counts = all.map((place) => all.reduce((sum, other) => sum + between(place, other), 0));
  const picked = new Set<number>();
  for (;;) {
    const next = all.reduce((most, place) => (counts[place] > counts[most] ? place : most), 0);
    if (!(counts[next] > 0)) break;
    picked.add(next);
    for (const other of all) counts[other] -= between(next, other);
    counts[next] = 0;
  }
  const [fresh, known] = [all.filter((place) => picked.has(place)), all.filter((place) => !picked.has(place))];
  const lacking = ({ sources, targets }: Block): Block => ({
    sources: sources.filter((from) => targets.some((to) => isMissing(from, to))),
    targets: targets.filter((to) => sources.some((from) => isMissing(from, to))),
  });
  // Of a new table, all places but one are picked. That one is not worth a request of its own.
  if (known.length === 1) return [lacking({ sources: all, targets: all })];
  return [lacking({ sources: fresh, targets: all }), lacking({ sources: known, targets: fresh })];
}

/** A router searches once from each place of the shorter side, so the longer side is kept whole where it may be. */
function withinLimits({ sources, targets }: Block, limits: RouterLimits): Block[] {
  if (sources.length === 0) return [];
  const shorter = (longer: number[][], most: number): number =>
    Math.max(1, Math.min(most, Math.floor(limits.cells / longer[0].length)));
  let [rows, columns] = [chunks(sources, limits.sources), chunks(targets, limits.targets)];
  if (sources.length > targets.length) columns = chunks(targets, shorter(rows, limits.targets));
  else rows = chunks(sources, shorter(columns, limits.sources));
  return rows.flatMap((part) => columns.map((other) => ({ sources: part, targets: other })));
}
