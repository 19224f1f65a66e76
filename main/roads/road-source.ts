import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import type { Day, RoadTravel } from '../../app/model/day.ts';
import { formatCount } from '../../app/model/display.ts';
import { profileKey, type RoadProfile } from '../../app/model/fleet.ts';
import { Places } from '../../app/model/places.ts';
import type { Plan } from '../../app/model/plan.ts';
import { positionKey, type Position } from '../../app/model/position.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { basesOf, positionsOf, profilesOf } from '../../app/roads/day-places.ts';
import { drivenLegs, legKey, type Leg, type Shapes } from '../../app/roads/legs.ts';
import { OFF_THE_MAP, offTheMap } from '../../app/roads/trouble.ts';
import { takingTurns } from '../turns.ts';
import { fillTable } from './fill-table.ts';
import { chunks, halves, sendAll } from './requests.ts';
import type { Router, Watching } from './router.ts';
import { TravelCache, type Sheet } from './travel-cache.ts';

/** A table of this many takes 128 MB, and each solver holds a copy. */
const MOST_PLACES = 4000;

/** A router behind its cache. Work is done in turn, so that two callers never ask for the same cells. */
export class RoadSource {
  private readonly router: Router;
  private readonly cache: TravelCache;
  private readonly inTurn = takingTurns();

  constructor(router: Router, cachePath: string) {
    this.router = router;
    this.cache = new TravelCache(cachePath);
  }

  async travel(day: Day, { signal, onProgress }: Watching = {}): Promise<RoadTravel> {
    const [positions, profiles] = [positionsOf(day), profilesOf(day)];
    if (positions.length > MOST_PLACES) {
      const most = formatCount(MOST_PLACES, 'place');
      throw new Refusal(`Road times are worked out for up to ${most} a day. Split the day, or use estimated travel.`);
    }
    const sheets: Sheet[] = [];
    for (const profile of profiles.values()) {
      const report = (done: number): void => onProgress?.((sheets.length + done) / profiles.size);
      sheets.push(await this.sheet(profile, positions, { signal, onProgress: report }));
    }
    const gaps = positions.map((_, place) =>
      sheets.length > 0 ? Math.min(...sheets.map(({ gaps }) => gaps[place])) : 0,
    );
    const places = new Places(positions);
    const lost = basesOf(day).find(({ position }) => gaps[places.indexOf(position) as number] > OFF_THE_MAP);
    if (lost) throw new Refusal(`${this.router.name} gives no road times, as ${lost.name} ${offTheMap()}`);
    const tables = sheets.map(({ profile, kind, size, metres, seconds }) => [profile, { kind, size, metres, seconds }]);
    return { source: this.router.name, positions, tables: Object.fromEntries(tables), gaps };
  }

  /** With the shapes of the legs that this plan drives. */
  async withShapes(day: Day, roads: RoadTravel, plan: Plan, watching?: Watching): Promise<RoadTravel> {
    return { ...roads, shapes: await this.shapes(drivenLegs(reportOn(prepareDay({ ...day, roads }), plan)), watching) };
  }

  shapes(legs: Leg[], { signal }: Watching = {}): Promise<Shapes> {
    const { router, cache } = this;
    return this.inTurn(async () => {
      const shapes = cache.shapes(legs.map(legKey));
      const keep = (run: Leg[], found: string[]): void => {
        const fresh = Object.fromEntries(run.map((leg, at) => [legKey(leg), found[at]]));
        cache.saveShapes(fresh);
        Object.assign(shapes, fresh);
      };
      const missing = legs.filter((leg) => !Object.hasOwn(shapes, legKey(leg)));
      await sendAll(
        unbrokenRuns(missing).flatMap((run) => chunks(run, router.limits.waypoints - 1)),
        {
          send: async (run) =>
            keep(run, await router.shapes(run[0].profile, [run[0].from, ...run.map(({ to }) => to)], signal)),
          sizeOf: ({ length }) => length,
          halve: halves,
          onNoWay: (run) => keep(run, ['']),
        },
        { parallel: missing.length > router.limits.waypoints ? router.limits.parallel : 1, signal },
      );
      return shapes;
    });
  }

  close(): void {
    this.router.close?.();
    this.cache.close();
  }

  private sheet(profile: RoadProfile, positions: Position[], watching: Watching): Promise<Sheet> {
    return this.inTurn(async () => {
      const sheet = this.cache.load(profileKey(profile), positions);
      let hasChanged = false;
      try {
        await fillTable(this.router, profile, sheet, { ...watching, onChange: () => (hasChanged = true) });
        return sheet;
      } finally {
        if (hasChanged) this.cache.save(sheet);
      }
    });
  }
}

/** Legs that follow on from each other go in one request. */
function unbrokenRuns(legs: Leg[]): Leg[][] {
  const runs: Leg[][] = [];
  legs.forEach((leg, index) => {
    const last = legs[index - 1];
    const followsOn =
      last && positionKey(last.to) === positionKey(leg.from) && profileKey(last.profile) === profileKey(leg.profile);
    if (followsOn) runs[runs.length - 1].push(leg);
    else runs.push([leg]);
  });
  return runs;
}
