import { positionKey } from '../../app/model/position.ts';
import { dayOf } from '../../app/model/stored-day.ts';
import { positionsOf, profilesOf } from '../../app/roads/day-places.ts';
import { transport } from '../backend/transport.ts';
import { day } from '../state/day.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { afterWrites } from '../state/write-queue.ts';
import { roads } from './roads.svelte.ts';

/** Keeps the open day's road tables in step with its places, its vehicles and the source of the times. */
class RoadTimes {
  /** Why the tables are missing or out of date. */
  failure = $state<string | null>(null);
  waiting = $state(false);
  /** All that the tables depend on, as text, so that other edits ask for nothing. `null` while travel is estimated. */
  readonly needed: string | null = $derived.by(() => {
    const { sourceId } = roads.setup;
    if (!sourceId) return null;
    const records = dayOf(workspace, day);
    return [sourceId, day.date, ...profilesOf(records).keys(), ...positionsOf(records).map(positionKey)].join();
  });
  #sourceId: string | null = null;

  /** One request at a time. An answer that an edit has overtaken is dropped, and asked for again. */
  async refresh(): Promise<void> {
    if (this.#sourceId !== roads.setup.sourceId) day.roads = null;
    this.#sourceId = roads.setup.sourceId;
    this.failure = null;
    if (this.waiting) return;
    this.waiting = true;
    while (this.needed !== null) {
      const asked = this.needed;
      await afterWrites();
      const reply = await transport.call('roads.travel', { date: day.date });
      if (asked !== this.needed) continue;
      if (reply.ok) day.roads = reply.value;
      else this.failure = reply.message;
      break;
    }
    this.waiting = false;
  }
}

export const roadTimes = new RoadTimes();
