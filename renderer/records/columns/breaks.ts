import type { TimedBreak, Vehicle } from '../../../app/model/fleet.ts';
import type { TimeWindow } from '../../../app/model/order.ts';
import { Refusal } from '../../../app/model/refusal.ts';
import { HOUR, MINUTE } from '../../../app/model/units.ts';
import { column, type Column } from '../../grid/column.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { blankFor, duration, windows } from '../../ui/notations.ts';

const LUNCH: TimedBreak = { length: 30 * MINUTE, from: 11.5 * HOUR, until: 13.5 * HOUR };
const LEAST_OFFERED = 3;

/** A length and a window for each timed break. The editor offers one more than the vehicle has. */
export function breakColumns(): Column<Vehicle>[] {
  const count = Math.max(LEAST_OFFERED, ...workspace.vehicles.map(({ breaks }) => breaks.length + 1));
  return Array.from({ length: count }, (_, index) => columnsOfBreak(index)).flat();
}

function columnsOfBreak(index: number): Column<Vehicle>[] {
  const name = index === 0 ? 'Break' : `Break ${index + 1}`;
  const shown = { group: 'Breaks', optional: true, span: 2 };
  const changed = ({ breaks }: Vehicle, fields: Partial<TimedBreak> | null): Partial<Vehicle> => ({
    breaks: fields
      ? breaks.toSpliced(index, 1, { ...(breaks[index] ?? LUNCH), ...fields })
      : breaks.toSpliced(index, 1),
  });
  return [
    column({
      ...shown,
      label: name,
      width: 96,
      placeholder: 'None',
      applies: ({ breaks }) => index <= breaks.length,
      notation: blankFor(null, duration('min', MINUTE)),
      get: ({ breaks }) => breaks[index]?.length ?? null,
      set: (vehicle, length) => changed(vehicle, length === null ? null : { length }),
    }),
    column<Vehicle, TimeWindow[]>({
      ...shown,
      label: `${name} starts`,
      width: 130,
      applies: ({ breaks }) => index <= breaks.length,
      placeholder: windows(workspace.settings).format([LUNCH]),
      notation: windows(workspace.settings),
      get: ({ breaks }) => breaks.slice(index, index + 1),
      set(vehicle, spans) {
        if (spans.length === 0) return changed(vehicle, null);
        const [{ from, until }] = spans;
        if (spans.length === 1 && from !== null && until !== null) return changed(vehicle, { from, until });
        throw new Refusal('Type the earliest and the latest start of this one break, such as 11:30-13:30.');
      },
    }),
  ];
}
