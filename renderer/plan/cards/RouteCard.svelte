<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Lock from '@lucide/svelte/icons/lock';
  import { lockRoute, markDriven } from '../../../app/edits/locks.ts';
  import { worstViolations } from '../../../app/edits/preview.ts';
  import { clearRoute, reverseRoute, swapRoutes } from '../../../app/edits/routes.ts';
  import { formatDuration } from '../../../app/model/display.ts';
  import { planning } from '../../state/planning.svelte.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import { changePlan, takeOutOfDay } from '../actions.ts';
  import { board } from '../board.svelte.ts';
  import { colourOf } from '../colours.svelte.ts';
  import type { RouteView } from '../view.ts';
  import { distance, explain, money } from '../words.ts';
  import Card from './Card.svelte';

  let { route }: { route: RouteView } = $props();
  const { vehicleId, name, judged } = $derived(route);
  const { locked = false, driven } = $derived(route.route);
  const ahead = $derived(route.stops.filter(({ planned }) => !planned.driven).length);
  const driver = $derived(shown.report.vehicles.get(vehicleId)?.driver);
  const swaps: MenuItem[] = $derived(
    board.view.routes
      .filter((other) => other !== route)
      .map((other) => ({
        label: other.name,
        hint: other.route.driven ? 'has left' : other.judged ? undefined : 'not used',
        disabled: other.route.driven !== undefined,
        onselect: () =>
          changePlan(`swap ${name} and ${other.name}`, (plan) => swapRoutes(plan, vehicleId, other.vehicleId)),
      })),
  );
  const more: MenuItem[] = $derived([
    {
      label: driven ? 'Has not left yet' : 'Has left the depot',
      hint: driven ? undefined : 'takes no more deliveries',
      disabled: !judged && !driven,
      onselect: () =>
        changePlan(`mark ${name} as ${driven ? 'not left' : 'left'}`, (plan, problem) =>
          markDriven(problem, plan, vehicleId, driven ? null : 0),
        ),
    },
    'separator',
    {
      label: 'Unplan its stops',
      disabled: ahead === 0,
      onselect: () => changePlan(`unplan the stops of ${name}`, (plan) => clearRoute(plan, vehicleId)),
    },
    { label: 'Drops out today', hint: 'hands its orders back', danger: true, onselect: () => takeOutOfDay(vehicleId) },
  ]);
</script>

<Card title={name}>
  {#snippet symbol()}<span class="route-swatch" style:background={colourOf(vehicleId)}></span>{/snippet}
  <p class="fine-print muted">
    {#if driver}{driver} ·{/if}
    {judged
      ? `${distance(judged.distance)} · ${formatDuration(judged.duration)} · cost ${money(judged.cost)}`
      : 'Not used. Drag stops onto it.'}
  </p>
  {#each judged ? explain(route, worstViolations(judged)) : [] as text, index (index)}<p class="broken fine-print">
      {text}
    </p>{/each}
  {#if shown.editable}
    <div class="actions">
      <Button
        small
        disabled={ahead < 2}
        onclick={() => changePlan(`reverse ${name}`, (plan) => reverseRoute(plan, vehicleId))}
      >
        Reverse
      </Button>
      <Button
        small
        title="Put these stops in their cheapest order"
        disabled={ahead < 2}
        onclick={() => planning.reorder(vehicleId)}
      >
        Best order
      </Button>
      <Menu small items={swaps} disabled={swaps.length === 0 || driven !== undefined}>
        Swap <ChevronDown size={12} />
      </Menu>
      <Button
        small
        icon={Lock}
        label="Lock the route"
        title="Lock the route: planning leaves it as it is"
        aria-pressed={locked}
        onclick={() =>
          changePlan(`${locked ? 'unlock' : 'lock'} ${name}`, (plan) => lockRoute(plan, vehicleId, !locked))}
      />
      <Menu small icon={Ellipsis} label="More for this route" align="end" items={more} />
    </div>
  {/if}
</Card>
