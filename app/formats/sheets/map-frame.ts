import { EARTH_RADIUS, RADIANS_PER_DEGREE, type Position } from '../../model/position.ts';
import type { Metres } from '../../model/units.ts';
import type { Point } from './shapes.ts';
import type { Points } from './sheet.ts';

const MARGIN: Points = 14;
/** A route that never leaves one street still gets its surroundings. */
const LEAST_EXTENT: Metres = 300;

/** Fits positions into a box on paper, north up. */
export class MapFrame {
  readonly width: Points;
  readonly height: Points;
  readonly pointsPerMetre: number;
  private readonly origin: Position;
  private readonly centre: Point;

  constructor(positions: Position[], width: Points, height: Points) {
    this.width = width;
    this.height = height;
    this.origin = positions[0];
    const flat = positions.map((position) => this.metresFromOrigin(position));
    const [across, down] = [0, 1].map((axis) => {
      const least = flat.reduce((value, point) => Math.min(value, point[axis]), Infinity);
      const most = flat.reduce((value, point) => Math.max(value, point[axis]), -Infinity);
      return { middle: (least + most) / 2, extent: Math.max(most - least, LEAST_EXTENT) };
    });
    this.centre = [across.middle, down.middle];
    this.pointsPerMetre = Math.min((width - 2 * MARGIN) / across.extent, (height - 2 * MARGIN) / down.extent);
  }

  point(position: Position): Point {
    const [x, y] = this.metresFromOrigin(position);
    return [
      this.width / 2 + (x - this.centre[0]) * this.pointsPerMetre,
      this.height / 2 + (y - this.centre[1]) * this.pointsPerMetre,
    ];
  }

  /** A line on paper, without the points too close together to be told apart. */
  trace(positions: Position[]): Point[] {
    const kept: Point[] = [];
    positions.forEach((position, index) => {
      const point = this.point(position);
      const last = kept.at(-1);
      if (!last || index === positions.length - 1 || gap(last, point) > 0.6) kept.push(point);
    });
    return kept;
  }

  holds([x, y]: Point, margin: Points = 0): boolean {
    return x >= margin && y >= margin && x <= this.width - margin && y <= this.height - margin;
  }

  private metresFromOrigin({ latitude, longitude }: Position): Point {
    const metresPerDegree = EARTH_RADIUS * RADIANS_PER_DEGREE;
    const east = ((longitude - this.origin.longitude + 540) % 360) - 180;
    const narrowing = Math.cos(this.origin.latitude * RADIANS_PER_DEGREE);
    return [east * narrowing * metresPerDegree, (this.origin.latitude - latitude) * metresPerDegree];
  }
}

export function gap(a: Point, b: Point): Points {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
