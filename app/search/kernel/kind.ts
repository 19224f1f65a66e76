import { beyond, Floats, floats, Ints, ints, SLACK } from './basics';
import { LegTable } from './leg-table';

export class Break {
  length: f64 = 0;
  /** Pairs of a start and an end. */
  windows: Floats = floats(0);
  always: bool = false;
}

/** The host's `VehicleKind`, which says what these numbers mean. */
export class Kind {
  index: i32 = 0;
  /** Its vehicles have the route numbers from here on. */
  firstRoute: i32 = 0;
  count: i32 = 0;
  start: i32 = 0;
  end: i32 = 0;
  readonly metres: LegTable;
  /** The same as `metres` where time is proportional to length. */
  readonly seconds: LegTable;
  pace: f64 = 0;

  capacity: Floats = floats(0);
  mixedLimit: Floats = floats(0);
  allows: Ints = ints(0);
  onBoard: Ints = ints(0);

  fixedCost: f64 = 0;
  perMetre: f64 = 0;
  perSecond: f64 = 0;
  perDrivingSecond: f64 = 0;
  overtimeAfter: f64 = 0;
  overtimeExtra: f64 = 0;
  latePerSecond: f64 = 0;

  mostSeconds: f64 = 0;
  mostDriving: f64 = 0;
  mostMetres: f64 = 0;
  mostStops: i32 = 0;
  mostReloads: i32 = 0;
  reloadSeconds: f64 = 0;

  leavesFrom: f64 = 0;
  leavesUntil: f64 = 0;
  backBy: f64 = 0;
  restsAfter: f64 = 0;
  restLength: f64 = 0;
  readonly breaks: Break[] = [];

  deliveriesFirst: bool = false;
  tracksLoad: bool = false;
  tripBound: bool = false;
  needsDelivery: bool = false;
  endsEmpty: bool = false;
  timed: bool = false;
  windowed: bool = false;
  scheduled: bool = false;
  mayBeLate: bool = false;

  constructor(metres: LegTable, seconds: LegTable) {
    this.metres = metres;
    this.seconds = seconds;
  }

  get hasTimeTable(): bool {
    return this.seconds != this.metres;
  }

  secondsFor(from: i32, to: i32, metres: f64): f64 {
    return (this.hasTimeTable ? this.seconds.between(from, to) : metres) * this.pace;
  }

  /** What a leg adds to a route that has no waiting. */
  legCost(from: i32, to: i32): f64 {
    const metres = this.metres.between(from, to);
    return metres * this.perMetre + this.secondsFor(from, to, metres) * (this.perSecond + this.perDrivingSecond);
  }

  costOf(metres: f64, driving: f64, seconds: f64): f64 {
    const wages = seconds * this.perSecond + beyond(seconds, this.overtimeAfter) * this.overtimeExtra;
    return this.fixedCost + metres * this.perMetre + driving * this.perDrivingSecond + wages;
  }

  /** How far the limits on time and distance are passed, in seconds. */
  overrunOf(metres: f64, driving: f64, seconds: f64, warp: f64): f64 {
    const tooLong = beyond(seconds, this.mostSeconds) + beyond(driving, this.mostDriving);
    const overrun = warp + tooLong + beyond(metres, this.mostMetres + SLACK) * this.pace;
    return overrun > SLACK ? overrun : 0;
  }
}
