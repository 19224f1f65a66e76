import type { Highs, Model } from 'highs';
import type { Money } from '../../model/units.ts';
import type { Clock } from '../clock.ts';
import type { Row } from './row.ts';

/** Costs are scaled so that a plan costs about this much, far above the solver's tolerances. */
const SCALED_COST = 1e5;
/** The solver hears no request to stop, so it runs in slices. */
const SLICE_SECONDS = 0.5;
/** Solves after which a cut that binds nothing is dropped. */
const MOST_IDLE = 6;
const ABSENT = -1;

let loading: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  // The package describes its ES module with CommonJS types, which misplace the default export.
  return (loading ??= import('highs').then(({ default: load }) => (load as unknown as () => Promise<Highs>)()));
}

interface HeldRow {
  row: Row;
  role: 'model' | 'cut' | 'branch' | 'released';
  idle: number;
}

/**
 * A linear programme of which HiGHS holds only the columns that have been asked for, warm from one solve to the next.
 * Its first column meets every row by itself at twice `typicalCost`, so there is always a solution, and duals.
 */
export class Programme {
  /** Of the last solve: the columns in use, and their cost. */
  values = new Map<number, number>();
  objective: Money = 0;
  private duals: Float64Array = new Float64Array();
  private rows: HeldRow[] = [];
  private readonly held = [ABSENT];
  private readonly positions: Int32Array;
  private readonly costs: Float64Array;
  private readonly scale: number;
  private readonly highs: Highs;
  private readonly model: Model;

  constructor(highs: Highs, costs: Float64Array, typicalCost: Money) {
    this.highs = highs;
    this.costs = costs;
    this.scale = SCALED_COST / typicalCost;
    this.positions = new Int32Array(costs.length).fill(ABSENT);
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' });
    this.model.addCol(2 * SCALED_COST, 0, Infinity, { indices: [], values: [] });
  }

  dispose(): void {
    this.model.dispose();
  }

  holds(column: number): boolean {
    return this.positions[column] !== ABSENT;
  }

  addColumns(wanted: number[]): void {
    const columns = [...new Set(wanted)].filter((column) => !this.holds(column) && this.costs[column] < Infinity);
    if (columns.length === 0) return;
    const first = this.held.length;
    for (const column of columns) this.positions[column] = this.held.push(column) - 1;
    const lines = columns.map((): Line => []);
    this.rows.forEach(({ row }, index) =>
      row.terms((column, coefficient) => {
        if (this.positions[column] >= first) lines[this.positions[column] - first].push([index, coefficient]);
      }),
    );
    this.model.addCols({
      cost: Float64Array.from(columns, (column) => this.costs[column] * this.scale),
      lower: new Float64Array(columns.length),
      upper: new Float64Array(columns.length).fill(Infinity),
      matrix: { format: 'csc', numRows: this.rows.length, numCols: columns.length, ...packed(lines) },
    });
  }

  addRows(rows: Row[], role: HeldRow['role']): void {
    if (rows.length === 0) return;
    const lines = rows.map((row) => {
      const line: Line = [[0, row.limit]];
      row.terms((column, coefficient) => this.holds(column) && line.push([this.positions[column], coefficient]));
      return line;
    });
    this.model.addRows({
      lower: Float64Array.from(rows, lowerOf),
      upper: Float64Array.from(rows, upperOf),
      matrix: { format: 'csr', numRows: rows.length, numCols: this.held.length, ...packed(lines) },
    });
    for (const row of rows) this.rows.push({ row, role, idle: 0 });
  }

  /** Makes these the only branching rows. The others are freed, since deleting a binding row would lose the basis. */
  branchOn(rows: Row[]): void {
    const missing = new Set(rows);
    this.rows.forEach((held, index) => {
      if (held.role !== 'branch' && held.role !== 'released') return;
      const role = missing.delete(held.row) ? 'branch' : 'released';
      if (role === held.role) return;
      held.role = role;
      if (role === 'branch') this.model.changeRowBounds(index, lowerOf(held.row), upperOf(held.row));
      else this.model.changeRowBounds(index, -Infinity, Infinity);
    });
    this.addRows([...missing], 'branch');
  }

  /** Resolves to whether the optimum was reached. `price` may be called either way. */
  async solve(clock: Clock): Promise<boolean> {
    const { optimal, timeLimit } = this.highs.constants.modelStatus;
    clock.programmes++;
    let status;
    do {
      this.model.zeroAllClocks();
      // Where a solve is cut into slices can change its result, and a counted run must repeat exactly.
      const slice = Math.max(0.01, Math.min(SLICE_SECONDS, clock.left));
      if (clock.left < Infinity) this.model.options.set('time_limit', slice);
      status = this.model.run().modelStatus;
    } while (status === timeLimit && !(await clock.isUp()));
    const { colValue, rowDual } = this.model.getSolution();
    this.duals = rowDual;
    this.objective = this.model.getObjectiveValue() / this.scale;
    this.values = new Map();
    colValue.forEach((value, position) => position > 0 && value > 1e-6 && this.values.set(this.held[position], value));
    if (status === optimal) this.dropIdleRows();
    return status === optimal;
  }

  /**
   * For any multipliers y of the right signs, every x that meets the rows has cost(x) >= y * limits + reduced * x.
   * Both are worked out here from the rows themselves, over all columns. So a bound built on them holds whatever the
   * solver's tolerances were, and even if it was interrupted.
   */
  price(): { constant: Money; reduced: Float64Array } {
    const reduced = this.costs.slice();
    let constant = 0;
    this.rows.forEach(({ row, role }, index) => {
      const dual = this.duals[index] / this.scale;
      const usable = dual > 0 ? row.sense !== '<=' : dual < 0 && row.sense !== '>=';
      if (!usable || role === 'released' || !Number.isFinite(dual)) return;
      constant += dual * row.limit;
      row.terms((column, coefficient) => (reduced[column] -= dual * coefficient));
    });
    return { constant, reduced };
  }

  private dropIdleRows(): void {
    const { rowStatus } = this.model.getBasis();
    const idle = this.rows.flatMap((held, index) => {
      const loose = rowStatus[index] === this.highs.constants.basisStatus.basic;
      held.idle = loose && (held.role === 'cut' || held.role === 'released') ? held.idle + 1 : 0;
      return held.idle > MOST_IDLE ? index : [];
    });
    if (idle.length < 10) return;
    this.model.deleteRows({ kind: 'set', indices: idle });
    this.duals = this.duals.filter((_, index) => this.rows[index].idle <= MOST_IDLE);
    this.rows = this.rows.filter((held) => held.idle <= MOST_IDLE);
  }
}

type Line = [index: number, value: number][];

const lowerOf = ({ sense, limit }: Row): number => (sense === '<=' ? -Infinity : limit);
const upperOf = ({ sense, limit }: Row): number => (sense === '>=' ? Infinity : limit);

function packed(lines: Line[]): { starts: Int32Array; indices: Int32Array; values: Float64Array } {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const line of lines) {
    for (const [index, value] of line) {
      if (Math.abs(value) < 1e-9) continue;
      indices.push(index);
      values.push(value);
    }
    starts.push(indices.length);
  }
  return { starts: Int32Array.from(starts), indices: Int32Array.from(indices), values: Float64Array.from(values) };
}
