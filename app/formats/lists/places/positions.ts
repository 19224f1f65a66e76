import { formatCount } from '../../../model/display.ts';
import { greatCircle, type Position } from '../../../model/position.ts';
import { KILOMETRE } from '../../../model/units.ts';
import { isOnEarth, positionOfPair } from '../../values/coordinates.ts';
import { isBlank } from '../cells/readers.ts';
import { cellKey } from '../choices.ts';
import { quote, type Option } from '../findings.ts';
import { sampleOf, type Line } from '../lines.ts';
import type { List, Row } from '../row.ts';
import { mustSwap, statedOrder, type StatedOrder } from './axis-order.ts';
import { crowdOf, swapped, type Crowd } from './crowd.ts';

const OWN = { latitude: 'latitude', longitude: 'longitude', pair: 'position' } as const;
export const ROUTE_END = { latitude: 'endLatitude', longitude: 'endLongitude', pair: 'endPosition' } as const;

const IN_METRES = 'like metres of a map projection, or degrees that lost their decimal point';
const TO_DEGREES = 'Give degrees (WGS 84), such as 47.1410 and 9.5215';

const isProjected = ({ latitude, longitude }: Position): boolean =>
  Math.max(Math.abs(latitude), Math.abs(longitude)) > 360;
const isWhole = ({ latitude, longitude }: Position): boolean => latitude % 1 === 0 && longitude % 1 === 0;
const isNullIsland = ({ latitude, longitude }: Position): boolean => latitude === 0 && longitude === 0;

/** Reads a list's positions, and catches those that cannot be right. */
export class Positions {
  /** Whether the list has columns that give positions. */
  readonly present: boolean;
  private readonly list: List;
  private readonly fields: typeof OWN | typeof ROUTE_END;
  private readonly inTwoColumns: boolean;
  private readonly order: StatedOrder;
  private readonly swap: boolean = false;
  private readonly crowd: Crowd | null;

  /** `known` are places of the same business, which tell the latitude from the longitude. */
  constructor(list: List, known: Position[], fields: typeof OWN | typeof ROUTE_END = OWN) {
    [this.list, this.fields] = [list, fields];
    const [latitude, longitude] = [list.column(fields.latitude), list.column(fields.longitude)];
    this.inTwoColumns = Boolean(latitude && longitude);
    this.order = statedOrder(list, latitude, longitude, list.column(fields.pair));
    this.present = this.inTwoColumns || list.has(fields.pair);
    const alone = this.present ? undefined : (latitude ?? longitude);
    if (alone) {
      const missing = alone === latitude ? 'longitude' : 'latitude';
      list.findings.error(
        null,
        alone.index,
        `There is no column for the ${missing} that goes with it. Add one called "${missing}".`,
      );
    }
    const sample = sampleOf(list.table.entries, 1000)
      .flatMap((line) => this.peek(line) ?? [])
      .filter((at) => !isNullIsland(at));
    if (sample.filter(isProjected).length > sample.length / 2) {
      this.present = false;
      this.reportProjection(sample.find(isProjected) as Position);
    } else if (fields === OWN) {
      this.swap = mustSwap(list, sample, { ...this.order, known });
      if (sample.length > 1 && sample.every(isWhole)) {
        const cause = 'The coordinates have no decimals, and a degree is about 100 km';
        list.findings.warn(null, list.column(this.field)?.index ?? null, `${cause}. ${TO_DEGREES}.`);
      }
    }
    this.crowd = crowdOf((this.swap ? sample.map(swapped) : sample).filter(isOnEarth));
  }

  /** The field to point at in a message about a row's position. */
  get field(): (typeof this.fields)['latitude' | 'pair'] {
    return this.inTwoColumns ? this.fields.latitude : this.fields.pair;
  }

  /** `null` if the row has none, or none that can be used. */
  read(row: Row): Position | null {
    const written = this.present ? this.written(row) : null;
    if (!written) return null;
    const position = this.swap ? swapped(written) : written;
    const { crowd, field } = this;
    const isWithin = (at: Position): boolean =>
      isOnEarth(at) && (!crowd || greatCircle(crowd.centre, at) <= crowd.reach);
    if (isWithin(position) && !isNullIsland(position)) return position;
    const shown = `${position.latitude}, ${position.longitude}`;
    if (isNullIsland(position)) {
      row.warn(field, '0, 0 is in the Atlantic, and is taken for no position. Give the real coordinates.');
    } else if (isWithin(swapped(position))) {
      row.error(field, `Latitude and longitude look swapped in ${shown}. Exchange them.`, this.swapFix(row, written));
    } else if (isProjected(position)) {
      row.error(field, `${shown} looks ${IN_METRES}. ${TO_DEGREES}.`);
    } else if (!crowd || !isOnEarth(position)) {
      const axis = Math.abs(position.latitude) > 90 || !this.inTwoColumns ? field : this.fields.longitude;
      row.error(axis, `${shown} is not on the Earth: latitude runs to 90 and longitude to 180. Correct it.`);
    } else {
      const far = formatCount(Math.round(greatCircle(crowd.centre, position) / KILOMETRE), 'km', 'km');
      row.warn(field, `${shown} is ${far} from the other places. Check it for a wrong digit or sign.`);
      return position;
    }
    return null;
  }

  private written(row: Row): Position | null {
    const { fields } = this;
    if (this.inTwoColumns) {
      const [latitude, longitude] = [row.get(fields.latitude), row.get(fields.longitude)];
      if (typeof latitude === 'number' && typeof longitude === 'number') return { latitude, longitude };
      const [empty, filled] =
        latitude === null ? (['latitude', 'longitude'] as const) : (['longitude', 'latitude'] as const);
      if (latitude !== longitude && isBlank(row.cell(fields[empty]), 'coordinate')) {
        row.error(fields[empty], `The ${empty} is missing. Fill it in, or clear the ${filled} too.`);
      }
      return null;
    }
    const pair = row.get(fields.pair);
    return pair ? positionOfPair(pair, this.order.first) : null;
  }

  /** As `written`, without reporting anything. */
  private peek({ cells }: Line): Position | null {
    const { list, fields } = this;
    const [latitude, longitude] = [list.column(fields.latitude), list.column(fields.longitude)].map((column) =>
      column?.read(cells[column.index] ?? ''),
    );
    if (this.inTwoColumns)
      return typeof latitude === 'number' && typeof longitude === 'number' ? { latitude, longitude } : null;
    const column = list.column(fields.pair);
    const pair = column?.read(cells[column.index] ?? '');
    return pair ? positionOfPair(pair, this.order.first) : null;
  }

  private swapFix(row: Row, { latitude, longitude }: Position): Option {
    const at = (field: keyof typeof OWN): string =>
      cellKey(row.line.number, this.list.column(this.fields[field])?.index ?? 0);
    const edits = this.inTwoColumns
      ? { [at('latitude')]: String(longitude), [at('longitude')]: String(latitude) }
      : { [at('pair')]: `lat: ${longitude.toFixed(7)}, lon: ${latitude.toFixed(7)}` };
    return { label: 'Exchange them', choices: { edits } };
  }

  /** With addresses, the list is still of use. */
  private reportProjection({ latitude }: Position): void {
    const { list } = this;
    const column = list.column(this.field)?.index ?? null;
    const cause = `Coordinates such as ${quote(latitude)} look ${IN_METRES}`;
    if (list.has('address') && (list.kind === 'orders' || list.kind === 'customers')) {
      list.findings.warn(null, column, `${cause}, and are not used. ${TO_DEGREES}.`);
    } else list.findings.error(null, column, `${cause}. ${TO_DEGREES}.`);
  }
}
