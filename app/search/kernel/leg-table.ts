import { Floats, floats, smaller } from './basics';
import { stopAt } from './stop';

/** The host's own answer, for a table that is too large to copy. */
declare function measure(table: i32, from: i32, to: i32): f64;

enum Source {
  Table,
  Plane,
  Sphere,
  Host,
}

/** Its x and y. */
function pointAt(points: Floats, place: i32): v128 {
  return v128.load(changetype<usize>(points) + usize(3 * place) * sizeof<f64>());
}

/** Lengths or times between places. The last place is "nowhere", the open end of a route, and near everything. */
export class LegTable {
  source: Source = Source.Table;
  /** Read at `rowOf(place, ...) + other`. */
  leaving: Floats;
  arriving: Floats;
  /** x, y and z of each place, and zeros for "nowhere". */
  points: Floats = floats(0);
  /** On a plane, lengths become `floor(length * steps + nudge) / steps`, unless `steps` is 0. */
  steps: f64 = 0;
  nudge: f64 = 0;
  diameter: f64 = 0;
  hostNumber: i32 = 0;
  readonly size: i32;

  constructor(size: i32, leaving: Floats, arriving: Floats) {
    this.size = size;
    this.leaving = leaving;
    this.arriving = arriving;
  }

  between(from: i32, to: i32): f64 {
    return this.source == Source.Table ? this.leaving[from * this.size + to] : this.measured(from, to);
  }

  /** Where the place's row starts. It is sure to hold the legs to and from stops `first` to `last`. */
  rowOf(place: i32, stops: usize, first: i32, last: i32): i32 {
    if (this.source == Source.Table) return place * this.size;
    if (this.source == Source.Plane) this.fillPlaneRow(place, stops, first, last);
    else this.fillRow(place, stops, first, last);
    return 0;
  }

  private fillRow(place: i32, stops: usize, first: i32, last: i32): void {
    for (let index = first; index <= last; index++) {
      const other = stopAt(stops, index).place;
      this.leaving[other] = this.measured(place, other);
      if (this.source == Source.Host) this.arriving[other] = this.measured(other, place);
    }
  }

  /** As `measured`, two legs at a time. */
  private fillPlaneRow(place: i32, stops: usize, first: i32, last: i32): void {
    const row = this.leaving;
    const points = this.points;
    const from = pointAt(points, place);
    const rounds = this.steps != 0;
    const divides = this.steps > 1;
    const steps = f64x2.splat(this.steps);
    const nudge = f64x2.splat(this.nudge);
    for (let index = first; index <= last; index += 2) {
      const one = stopAt(stops, index).place;
      const other = stopAt(stops, min(index + 1, last)).place;
      const a = f64x2.sub(from, pointAt(points, one));
      const b = f64x2.sub(from, pointAt(points, other));
      const x = f64x2.shuffle(a, b, 0, 2);
      const y = f64x2.shuffle(a, b, 1, 3);
      let lengths = f64x2.sqrt(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)));
      if (rounds) lengths = f64x2.floor(f64x2.add(f64x2.mul(lengths, steps), nudge));
      if (divides) lengths = f64x2.div(lengths, steps);
      row[one] = f64x2.extract_lane(lengths, 0);
      row[other] = f64x2.extract_lane(lengths, 1);
    }
    row[this.size - 1] = 0;
  }

  private measured(from: i32, to: i32): f64 {
    if (max(from, to) == this.size - 1) return 0;
    if (this.source == Source.Host) return measure(this.hostNumber, from, to);
    const points = this.points;
    const x = points[3 * from] - points[3 * to];
    const y = points[3 * from + 1] - points[3 * to + 1];
    if (this.source == Source.Plane) {
      const length = sqrt(x * x + y * y);
      if (this.steps == 1) return floor(length + this.nudge);
      return this.steps == 0 ? length : floor(length * this.steps + this.nudge) / this.steps;
    }
    const z = points[3 * from + 2] - points[3 * to + 2];
    return this.diameter * Math.asin(smaller(1, sqrt(x * x + y * y + z * z) / 2));
  }
}

export function tabulatedLegs(size: i32, leaving: Floats, arriving: Floats): LegTable {
  return new LegTable(size, leaving, arriving);
}

function legsBetweenPoints(size: i32, points: Floats, source: Source): LegTable {
  const row = floats(size);
  const table = new LegTable(size, row, row);
  table.source = source;
  table.points = points;
  return table;
}

export function planeLegs(size: i32, points: Floats, steps: f64, nudge: f64): LegTable {
  const table = legsBetweenPoints(size, points, Source.Plane);
  table.steps = steps;
  table.nudge = nudge;
  return table;
}

/** The points lie on the unit sphere. */
export function sphereLegs(size: i32, points: Floats, diameter: f64): LegTable {
  const table = legsBetweenPoints(size, points, Source.Sphere);
  table.diameter = diameter;
  return table;
}

export function hostLegs(size: i32, hostNumber: i32): LegTable {
  const table = new LegTable(size, floats(size), floats(size));
  table.source = Source.Host;
  table.hostNumber = hostNumber;
  return table;
}
