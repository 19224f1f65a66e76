import type { Instance } from './instance.ts';
import type { Random } from './random.ts';

/** The jobs that a step has to place, in the order in which it tries them. */
export class JobQueue {
  size = 0;
  readonly jobs: Int32Array;
  private readonly keys: Float64Array;
  /** Ways to rank the jobs, lowest first; `null` is at random. One that is listed twice is chosen twice as often. */
  private readonly rankings: (Float64Array | null)[];

  constructor({ nodes, remoteness, kinds }: Instance) {
    this.jobs = new Int32Array(nodes.jobCount);
    this.keys = new Float64Array(nodes.jobCount);
    const by = (key: (job: number) => number): Float64Array => Float64Array.from(nodes.jobs, (_, job) => key(job));
    const largest = by((job) => -nodes.bulkOf(job));
    const farthest = by((job) => -remoteness[job]);
    this.rankings = [null, null, null, null, largest, largest, largest, largest, farthest, farthest, remoteness];
    if (!kinds.some((kind) => kind.windowed)) return;
    const narrowest = by((job) => nodes.closes[job] - nodes.opens[job]);
    this.rankings.push(
      narrowest,
      narrowest,
      by((job) => nodes.opens[job]),
      by((job) => -nodes.closes[job]),
    );
  }

  push(job: number): void {
    this.jobs[this.size++] = job;
  }

  arrange(random: Random): void {
    const { jobs } = this;
    for (let index = 1; index < this.size; index++) {
      const other = random.below(index + 1);
      const job = jobs[index];
      jobs[index] = jobs[other];
      jobs[other] = job;
    }
    const ranking = this.rankings[random.below(this.rankings.length)];
    if (ranking) this.sortBy(ranking, 1);
  }

  /** Stable, and quick on the dozen jobs that it is given. */
  sortBy(ranking: Float64Array, sign: number): void {
    const { jobs, keys } = this;
    for (let index = 0; index < this.size; index++) {
      const job = jobs[index];
      const key = sign * ranking[job];
      let at = index;
      for (; at > 0 && keys[at - 1] > key; at--) {
        jobs[at] = jobs[at - 1];
        keys[at] = keys[at - 1];
      }
      jobs[at] = job;
      keys[at] = key;
    }
  }
}
