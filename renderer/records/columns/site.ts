import { withAddress } from '../../../app/addresses/address.ts';
import { labelOf, type Placement, type Site } from '../../../app/model/order.ts';
import { MINUTE } from '../../../app/model/units.ts';
import { column, field, type Column, type Presentation } from '../../grid/column.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { blankFor, choice, duration, figure, plain, position, tags, windows } from '../../ui/notations.ts';

const ROUGH: Partial<Record<Placement, string>> = {
  street: 'Only the street was found. Drag the marker to the door.',
  town: 'Only the town was found. Drag the marker to the door.',
};

export function doubtAbout({ position, placement }: Site): string | undefined {
  return position ? ROUGH[placement] : 'Not on the map yet';
}

function addressPart(key: 'address' | 'postcode' | 'city', shown: Presentation<Site>): Column<Site> {
  return column({
    ...shown,
    notation: plain,
    get: (site) => site[key],
    set: (site, text) => withAddress(site, { [key]: text }),
  });
}

export function depotOptions(): { value: string; label: string }[] {
  return workspace.depots.map((depot) => ({ value: depot.id, label: labelOf(depot) }));
}

/** Columns that customers and orders share. `group` holds the name and the address. */
export function siteColumns<Row extends Site>(
  group: string,
): Record<'name' | 'place' | 'visit' | 'rest', Column<Row>[]> {
  const { settings } = workspace;
  const rule = { optional: true, width: 90 };
  const columns: Record<string, Column<Site>[]> = {
    name: [field('name', plain, { label: 'Name', width: 210, group, span: 2, warning: doubtAbout })],
    place: [
      addressPart('address', { label: 'Address', width: 200, group, span: 2 }),
      addressPart('postcode', { label: 'Postcode', width: 76, group }),
      addressPart('city', { label: 'Town', width: 100, group }),
    ],
    visit: [
      field('windows', windows(settings), {
        label: 'Time window',
        width: settings.clock === '12h' ? 156 : 110,
        group: 'Visit',
        span: 2,
        placeholder: 'Any time',
        hint: 'When a visit may start. One or several: 8-12, 14-17',
        sortKey: ({ windows: [first] }) => (first ? (first.from ?? 0) : null),
      }),
      field('service', blankFor(null, duration('min')), {
        label: 'Service',
        width: 94,
        group: 'Visit',
        placeholder: String(settings.defaultService / MINUTE),
        hint: 'Time at the stop',
      }),
    ],
    rest: [
      field('phone', plain, { label: 'Phone', width: 120, group: 'Visit', optional: true }),
      field('notes', plain, { label: 'Notes for the driver', width: 200, group: 'Visit', span: 4 }),
      field('skills', tags, {
        ...rule,
        label: 'Needs',
        group: 'Equipment',
        span: 2,
        hint: 'What the vehicle must have: fridge, tail lift',
      }),
      field('priority', blankFor(0, figure({ max: 100, whole: true })), {
        ...rule,
        label: 'Priority',
        group: 'Priority',
        span: 2,
        placeholder: '0',
        hint: '0 to 100. When not everything fits, higher goes first.',
      }),
      field('setup', blankFor(0, duration('min')), {
        ...rule,
        label: 'Set-up',
        group: 'Set-up time',
        span: 2,
        hint: 'Parking and reporting, once for all orders at this address',
      }),
      field('depotId', choice<string | null>([{ value: null, label: '' }, ...depotOptions()]), {
        ...rule,
        label: 'Only from depot',
        width: 120,
        group: 'Depot',
        span: 2,
        placeholder: 'Any depot',
      }),
      column({
        label: 'Position',
        width: 160,
        group,
        span: 2,
        placeholder: 'Latitude, longitude',
        unsearched: true,
        notation: blankFor(null, position),
        get: (site) => site.position,
        set: (_, typed) => ({ position: typed, placement: 'given' }),
        warning: doubtAbout,
      }),
    ],
  };
  // A column copies the whole row when it writes, so it serves any record that is a site.
  return columns as unknown as ReturnType<typeof siteColumns<Row>>;
}

export function idColumn<Row extends { id: string }>(label: string): Column<Row> {
  return column({ label, width: 100, group: '', notation: plain, get: ({ id }) => id });
}
