import type { RoadEvents, RoadWork } from '../../app/api/roads.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Watching } from './router.ts';

const CANCELLED: Record<RoadWork, string> = {
  map: 'Making the map was cancelled.',
  tables: 'The road times were stopped before they were complete.',
  addresses: 'Finding addresses was cancelled.',
};

/** The long work that is under way, for progress bars and their Cancel buttons. */
export class Work {
  private readonly running = new Map<AbortController, RoadWork>();
  private readonly report: (progress: RoadEvents['roads.progress']) => void;

  constructor(report: Work['report']) {
    this.report = report;
  }

  isRunning(work: RoadWork): boolean {
    return [...this.running.values()].includes(work);
  }

  async run<Result>(work: RoadWork, task: (watching: Required<Watching>) => Promise<Result>): Promise<Result> {
    const stopping = new AbortController();
    let shown = -1;
    const onProgress = (done: number): void => {
      if (Math.floor(done * 100) > shown) this.report({ work, done });
      shown = Math.max(shown, Math.floor(done * 100));
    };
    this.running.set(stopping, work);
    try {
      return await task({ signal: stopping.signal, onProgress });
    } catch (error) {
      throw stopping.signal.aborted ? new Refusal(CANCELLED[work]) : error;
    } finally {
      this.running.delete(stopping);
      if (shown >= 0) this.report({ work, done: null });
    }
  }

  /** Without a kind, all of it. */
  cancel(work?: RoadWork): void {
    for (const [stopping, kind] of this.running) if (kind === (work ?? kind)) stopping.abort();
  }
}
