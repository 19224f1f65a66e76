import type { RoadProfile, Vehicle, VehicleLimits } from '../../../app/model/fleet.ts';
import { HOUR, MINUTE } from '../../../app/model/units.ts';
import { column, field, type Column } from '../../grid/column.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { blankFor, choice, duration, figure, lengthOf, tags, type Notation } from '../../ui/notations.ts';
import { breakColumns } from './breaks.ts';
import { routeEndColumns } from './route-end.ts';

interface Figure<Rule> {
  key: keyof Rule;
  label: string;
  notation: Notation<number>;
  hint?: string;
}

interface Holder<Rule> {
  get(vehicle: Vehicle): Rule | null;
  set(vehicle: Vehicle, rule: Rule | null): Partial<Vehicle>;
}

/** The rules that a vehicle may have. Each stays out of the table until some vehicle has it. */
export function vehicleRuleColumns(): Column<Vehicle>[] {
  const { settings } = workspace;
  const hours = duration('h', MINUTE);
  const limit = figureOf<VehicleLimits>('limits', 'Limits', 'No limit');
  const size = figureOf<RoadProfile>('profile', 'Roads and speed', 'Usual');
  return [
    field('skills', tags, {
      ...{ label: 'Has', width: 110, group: 'Equipment', optional: true, span: 2 },
      hint: 'What orders can ask for: fridge, tail lift',
    }),
    ...ruleColumns(
      'Reloads',
      { get: ({ reloads }) => reloads, set: (_, reloads) => ({ reloads }) },
      () => ({ mostTrips: 2, length: 20 * MINUTE }),
      {
        key: 'mostTrips',
        label: 'Most trips',
        notation: figure({ min: 1, max: 1000, whole: true }),
        hint: 'It may return to its depot to load again.',
      },
      { key: 'length', label: 'Time per reload', notation: duration('min') },
    ),
    ...breakColumns(),
    ...ruleColumns(
      'Driving break',
      { get: ({ drivingBreak }) => drivingBreak, set: (_, drivingBreak) => ({ drivingBreak }) },
      () => ({ after: 4.5 * HOUR, length: 45 * MINUTE }),
      { key: 'after', label: 'Rest after driving', notation: hours, hint: 'Often 45 minutes after 4.5 hours' },
      { key: 'length', label: 'Rest for', notation: duration('min', MINUTE) },
    ),
    limit({ key: 'shift', label: 'Longest shift', notation: hours }),
    limit({ key: 'driving', label: 'Most driving', notation: hours }),
    limit({
      key: 'distance',
      label: 'Most distance',
      notation: figure({ min: 0.1, unit: settings.distanceUnit, scale: lengthOf(settings), decimals: 1 }),
    }),
    limit({ key: 'stops', label: 'Most stops', notation: figure({ min: 1, whole: true }) }),
    ...ruleColumns(
      'Overtime',
      { get: ({ costs }) => costs.overtime, set: ({ costs }, overtime) => ({ costs: { ...costs, overtime } }) },
      ({ costs }) => ({ after: 8 * HOUR, perHour: costs.perHour }),
      { key: 'after', label: 'Overtime after', notation: hours },
      {
        key: 'perHour',
        label: 'Overtime per hour',
        notation: figure({ unit: settings.currency }),
        hint: 'In place of the usual cost per hour',
      },
    ),
    ...routeEndColumns(),
    column({
      ...{
        label: 'Drives as',
        width: 84,
        group: 'Roads and speed',
        optional: true,
        placeholder: 'Van',
        showsPlaceholder: true,
      },
      notation: choice<RoadProfile['kind']>([
        { value: 'van', label: '' },
        { value: 'truck', label: 'Truck' },
        { value: 'bike', label: 'Bike' },
      ]),
      get: ({ profile }) => profile.kind,
      set: ({ profile }, kind) => ({ profile: { ...profile, kind } }),
    }),
    size({ key: 'tonnes', label: 'Weight', notation: figure({ min: 0.01, max: 100, unit: 't' }) }),
    size({ key: 'heightMetres', label: 'Height', notation: figure({ min: 0.5, max: 10, unit: 'm' }) }),
    field('speedFactor', blankFor(1, figure({ min: 10, max: 500, unit: '%', scale: 0.01 })), {
      ...{ label: 'Speed', width: 80, group: 'Roads and speed', optional: true, placeholder: '100' },
      hint: 'Of the usual speed',
    }),
  ];
}

const widthOf = (label: string): number => 52 + 6.5 * label.length;

/** Makes the column of a figure that stands alone, and may be left empty. */
function figureOf<Part>(
  part: 'limits' | 'profile',
  group: string,
  placeholder: string,
): (figure: Figure<Part>) => Column<Vehicle> {
  return ({ key, notation, label }: Figure<Part>): Column<Vehicle> =>
    column<Vehicle, number | null>({
      ...{ label, group, placeholder, width: widthOf(label), optional: true },
      notation: blankFor(null, notation),
      get: (vehicle) => (vehicle[part] as Part)[key] as number | null,
      set: (vehicle, value) => ({ [part]: { ...vehicle[part], [key]: value } }),
    });
}

/** Figures that make one rule together: the first one typed brings the usual others, and emptying one ends the rule. */
function ruleColumns<Rule extends Record<keyof Rule, number>>(
  group: string,
  { get, set }: Holder<Rule>,
  usual: (vehicle: Vehicle) => Rule,
  ...figures: Figure<Rule>[]
): Column<Vehicle>[] {
  return figures.map(({ key, notation, ...shown }) =>
    column<Vehicle, number | null>({
      ...{ ...shown, group, placeholder: 'None', width: widthOf(shown.label), optional: true, span: 2 },
      notation: blankFor(null, notation),
      get: (vehicle) => get(vehicle)?.[key] ?? null,
      set: (vehicle, value) =>
        set(vehicle, value === null ? null : { ...(get(vehicle) ?? usual(vehicle)), [key]: value }),
    }),
  );
}
