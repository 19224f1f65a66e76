import { markDriven, pin } from '../../../app/edits/locks.ts';
import { addReload, move, shift } from '../../../app/edits/move.ts';
import { shown } from '../../state/shown.svelte.ts';
import type { MenuItem } from '../../ui/Menu.svelte';
import { changePlan } from '../actions.ts';
import type { PlannedStop } from '../view.ts';
import { goodsName } from '../words.ts';

/** What can be done with one planned stop, besides moving it to another vehicle. */
export function stopActions(stop: PlannedStop): MenuItem[] {
  const { route, index, pinned, driven } = stop.planned;
  const { vehicleId } = route;
  const name = goodsName([stop]);
  const { rules } = shown.report.problem;
  const last = index === route.route.visits.length - 1;
  const items: (MenuItem | false)[] = [
    {
      label: 'Move earlier',
      hint: 'Alt+↑',
      disabled: index <= (route.route.driven?.visits ?? 0),
      onselect: () => changePlan(`move ${name} earlier`, (plan) => shift(plan, stop, -1)),
    },
    {
      label: 'Move later',
      hint: 'Alt+↓',
      disabled: driven || last,
      onselect: () => changePlan(`move ${name} later`, (plan) => shift(plan, stop, 1)),
    },
    stop.symbol === 'both' &&
      rules.secondVisits && {
        label: 'Pick up in a second visit',
        hint: 'at the end of the route',
        disabled: driven || last,
        onselect: () =>
          changePlan(`give ${name} a second visit`, (plan) =>
            move(plan, [{ orderId: stop.orderId, part: 'pickup' }], { vehicleId, index: route.route.visits.length }),
          ),
      },
    Boolean(shown.report.vehicles.get(vehicleId)?.reloads) && {
      label: 'Reload after this stop',
      disabled: last,
      onselect: () => changePlan(`reload after ${name}`, (plan) => addReload(plan, { vehicleId, index: index + 1 })),
    },
    'separator',
    {
      label: pinned ? `Unlock from ${route.name}` : `Lock to ${route.name}`,
      onselect: () =>
        changePlan(pinned ? `unlock ${name}` : `lock ${name} to ${route.name}`, (plan) => pin(plan, [stop], !pinned)),
    },
    {
      label: driven ? 'Not driven yet' : 'Driven up to here',
      onselect: () =>
        changePlan(
          driven ? `mark ${name} as not driven` : `mark ${route.name} as driven up to ${name}`,
          (plan, problem) => markDriven(problem, plan, vehicleId, driven ? index : index + 1),
        ),
    },
  ];
  return items.filter((item) => item !== false);
}
