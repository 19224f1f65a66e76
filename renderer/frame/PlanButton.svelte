<!-- One button both starts and stops, so that the keyboard's focus stays on it. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Route from '@lucide/svelte/icons/route';
  import Square from '@lucide/svelte/icons/square';
  import { day } from '../state/day.svelte.ts';
  import { planning, type PlanningMode } from '../state/planning.svelte.ts';
  import { screen } from '../state/screen.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';

  const running = $derived(planning.date !== null);
  const disabled = $derived(!running && day.orders.length === 0);
  const items: MenuItem[] = $derived.by(() => {
    const { routes, unplanned } = day.report;
    return [
      { label: 'Plan from scratch', hint: 'keeps only locks', onselect: () => start('fresh') },
      {
        label: 'Improve this plan',
        hint: 'starts from these routes',
        disabled: routes.length === 0,
        onselect: () => start('improve'),
      },
      {
        label: 'Fit in new orders',
        hint: 'moves as little as it can',
        disabled: routes.length === 0 || unplanned.length === 0,
        onselect: () => start('fit'),
      },
    ];
  });

  function start(mode: PlanningMode): void {
    screen.current = 'plan';
    shown.closeSaved();
    void planning.start(mode);
  }
</script>

<div>
  <Button
    variant="primary"
    icon={running ? Square : Route}
    {disabled}
    onclick={() => (running ? planning.stop() : start('fresh'))}
  >
    {running ? (planning.stopping ? 'Stopping…' : 'Stop') : 'Plan routes'}
  </Button>
  <Menu
    variant="primary"
    icon={ChevronDown}
    label="Other ways to plan"
    align="end"
    disabled={disabled || running}
    {items}
  />
</div>

<style>
  div {
    display: flex;
    gap: 1px;
  }
  div > :global(.button:first-child) {
    min-width: 122px;
    border-radius: var(--radius) 0 0 var(--radius);
  }
  div > :global(.button:last-child) {
    border-radius: 0 var(--radius) var(--radius) 0;
  }
</style>
