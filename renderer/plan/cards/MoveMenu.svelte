<!-- Gives stops to a vehicle, each at its best place there, or takes them out of the plan. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { formatCount } from '../../../app/model/display.ts';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import { send } from '../actions.ts';
  import { board } from '../board.svelte.ts';
  import type { StopView } from '../view.ts';

  let { stops }: { stops: StopView[] } = $props();
  const items: MenuItem[] = $derived([
    ...board.view.routes.map((route) => ({
      label: route.name,
      hint: route.judged ? formatCount(route.stops.length, 'stop') : 'not used',
      onselect: () => send(stops, { vehicleId: route.vehicleId }),
    })),
    'separator',
    {
      label: 'Unplanned',
      hint: 'Del',
      disabled: !stops.some(({ planned }) => planned),
      onselect: () => send(stops, { vehicleId: null }),
    },
  ]);
</script>

<Menu small {items} disabled={stops.some(({ planned }) => planned?.driven)}>Move to <ChevronDown size={12} /></Menu>
