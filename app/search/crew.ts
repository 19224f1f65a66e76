import type { Team } from '../methods/method.ts';
import type { PackedRoutes } from './packed-routes.ts';
import type { Snapshot } from './solution.ts';

/** All that workers tell each other. Each offer holds one topic, so a worker that has fallen out of step does no harm. */
interface Topics {
  best: Snapshot;
  /** How many steps a worker expects to have time for. */
  pace: number;
  founder: Snapshot;
  /** `rival` is the place in the population that it may take. */
  child: { rival: number; child: Snapshot };
  /** The routes of its region that have changed. */
  region: { turn: number; changes: PackedRoutes };
  done: boolean;
}

/** The workers on one problem, which may be this one alone. */
export class Crew {
  readonly index: number;
  readonly size: number;
  private readonly team: Team | undefined;

  constructor(team?: Team) {
    this.team = team;
    this.index = team?.index ?? 0;
    this.size = team?.size ?? 1;
  }

  /** Resolves to what each worker has to say on the topic, in worker order. */
  async share<Topic extends keyof Topics>(topic: Topic, value: Topics[Topic]): Promise<Topics[Topic][]> {
    const offers = (await this.team?.exchange({ topic, value })) ?? [{ topic, value }];
    return offers.filter((offer) => offer.topic === topic).map((offer) => offer.value);
  }
}
