import { worstViolations } from '../../../app/edits/preview.ts';
import type { Pause, Stop, Violation } from '../../../app/evaluate/evaluation.ts';
import { folded } from '../../ui/folded.ts';
import type { PlanView, RouteView, StopView } from '../view.ts';

export const UNPLANNED = 'unplanned';

/** `group` is the key of the heading that the row stands under. */
export type Row = { key: string; group: string } & (
  | { kind: 'unplanned'; count: number; open: boolean }
  | { kind: 'route'; route: RouteView; open: boolean; violations: Violation[] }
  | { kind: 'stop'; stop: StopView }
  | { kind: 'base'; route: RouteView; stop: Stop }
  | { kind: 'break'; route: RouteView; stop: Stop; pause: Pause }
);

export function groupOf(vehicleId: string | undefined): string {
  return vehicleId === undefined ? UNPLANNED : `route ${vehicleId}`;
}

export function keyOf({ orderId, part }: StopView): string {
  return `${part} ${orderId}`;
}

/** The list, flat, so that only the rows in view need be drawn. A search shows its matches and their headings alone. */
export function rowsOf(view: PlanView, isOpen: (group: string) => boolean, search: string): Row[] {
  const wanted = folded(search.trim());
  const matches = ({ order: { id, name, address, city } }: StopView): boolean =>
    folded(`${id} ${name} ${address} ${city}`).includes(wanted);
  const stopRows = (stops: StopView[], group: string): Row[] =>
    (wanted ? stops.filter(matches) : stops).map((stop) => stopRow(stop, group));

  const open = wanted !== '' || isOpen(UNPLANNED);
  const unplanned = open ? stopRows(view.unplanned, UNPLANNED) : [];
  const rows: Row[] = [
    { kind: 'unplanned', key: UNPLANNED, group: UNPLANNED, count: view.unplanned.length, open },
    ...unplanned,
  ];
  for (const route of view.routes) {
    const group = groupOf(route.vehicleId);
    const children = wanted ? stopRows(route.stops, group) : isOpen(group) ? routeRows(route, group) : [];
    if (wanted && children.length === 0) continue;
    const violations = route.judged ? worstViolations(route.judged) : [];
    rows.push({ kind: 'route', key: group, group, route, open: children.length > 0, violations }, ...children);
  }
  // An order that is in the plan twice must not stop the list from showing it.
  const seen = new Set<string>();
  return rows.map((row, index) => (seen.has(row.key) ? { ...row, key: `${index}` } : (seen.add(row.key), row)));
}

function stopRow(stop: StopView, group: string): Row {
  return { kind: 'stop', key: keyOf(stop), group, stop };
}

function routeRows(route: RouteView, group: string): Row[] {
  let served = 0;
  return (route.judged?.stops ?? []).flatMap((stop, at): Row[] => [
    ...stop.breaks.map((pause): Row => ({
      kind: 'break',
      key: `break ${pause.start} ${group}`,
      group,
      route,
      stop,
      pause,
    })),
    stop.kind === 'order'
      ? stopRow(route.stops[served++], group)
      : { kind: 'base', key: `${stop.kind} ${stop.kind === 'reload' ? at : ''} ${group}`, group, route, stop },
  ]);
}
