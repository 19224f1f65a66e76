/** Up to here a full table takes 32 MB. Beyond it, legs are worked out as they are needed. */
const MOST_TABULATED = 2000;

/** Lengths or times between the search's places. The last place is "nowhere", the open end of a route, and near everything. */
export class LegTable {
  readonly tabulated: boolean;
  /** Row by row, and column by column. Empty unless tabulated. */
  readonly leaving: Float64Array;
  readonly arriving: Float64Array;
  readonly size: number;
  private readonly originals: Int32Array;
  private readonly measure: (from: number, to: number) => number;

  /** `originals` gives each place's number as `measure` knows it. `mirrored` is a promise that direction does not matter. */
  constructor(originals: Int32Array, measure: (from: number, to: number) => number, mirrored: boolean) {
    const count = originals.length;
    const size = (this.size = count + 1);
    this.originals = originals;
    this.measure = measure;
    this.tabulated = count <= MOST_TABULATED;
    const leaving = (this.leaving = new Float64Array(this.tabulated ? size * size : 0));
    let symmetric = true;
    for (let from = 0; this.tabulated && from < count; from++) {
      for (let to = 0; to <= from; to++) {
        const out = (leaving[from * size + to] = measure(originals[from], originals[to]));
        const back = (leaving[to * size + from] = mirrored ? out : measure(originals[to], originals[from]));
        symmetric &&= out === back;
      }
    }
    this.arriving = symmetric
      ? leaving
      : leaving.map((_, cell) => leaving[(cell % size) * size + Math.floor(cell / size)]);
  }

  between(from: number, to: number): number {
    return this.tabulated ? this.leaving[from * this.size + to] : this.measured(from, to);
  }

  thereAndBack(from: number, to: number): number {
    const cell = from * this.size + to;
    return this.tabulated
      ? this.leaving[cell] + this.arriving[cell]
      : this.measured(from, to) + this.measured(to, from);
  }

  private measured(from: number, to: number): number {
    const nowhere = this.size - 1;
    return from === nowhere || to === nowhere ? 0 : this.measure(this.originals[from], this.originals[to]);
  }
}
