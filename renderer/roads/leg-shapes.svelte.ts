import type { Report } from '../../app/evaluate/report.ts';
import { drivenLegs, legKey, type Shapes } from '../../app/roads/legs.ts';
import { transport } from '../backend/transport.ts';
import { notices } from '../state/notices.svelte.ts';
import { roads } from './roads.svelte.ts';

/** The roads that legs follow, fetched as plans come on screen. */
class LegShapes {
  #known = $state.raw<{ sourceId: string | null; shapes: Shapes }>({ sourceId: null, shapes: {} });
  #lastFetch: Promise<void> = Promise.resolve();

  /** A saved plan brings its own. `undefined` when travel is estimated. */
  of({ day }: Report): Shapes | undefined {
    return day.roads ? (day.roads.shapes ?? this.#current) : undefined;
  }

  /** Resolves once `of` has the report's legs, or the user has been told why not. */
  need(report: Report): Promise<void> {
    return (this.#lastFetch = this.#lastFetch.then(() => this.#fetch(report)));
  }

  get #current(): Shapes {
    return this.#known.sourceId === roads.setup.sourceId ? this.#known.shapes : {};
  }

  async #fetch(report: Report): Promise<void> {
    if (report.day.roads?.shapes) return;
    const [{ sourceId }, known] = [roads.setup, this.#current];
    const legs = drivenLegs(report).filter((leg) => !Object.hasOwn(known, legKey(leg)));
    if (legs.length === 0) return;
    const reply = await transport.call('roads.shapes', { legs });
    if (sourceId !== roads.setup.sourceId) return;
    if (reply.ok) this.#known = { sourceId, shapes: { ...known, ...reply.value } };
    else notices.error(`Some legs are drawn as straight lines. ${reply.message}`);
  }
}

export const legShapes = new LegShapes();
