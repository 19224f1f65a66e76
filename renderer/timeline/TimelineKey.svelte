<!-- What the timeline's marks mean, for those in use, and the choice of unit. -->
<script lang="ts">
  import { MINUTE } from '../../app/model/units.ts';
  import { board } from '../plan/board.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { offDuty, overtimeOf, windowsInHand } from './spans.ts';

  const { routes, valid, problem, day } = $derived(shown.report);
  const marks = $derived(
    [
      { look: 'over', name: 'Breaks a rule', used: !valid },
      { look: 'window', name: 'Its time window', used: windowsInHand().length > 0 },
      { look: 'delivery', name: 'To deliver', used: true },
      { look: 'pickup', name: 'Picked up', used: true },
      { look: 'capacity', name: 'Capacity', used: true },
      {
        look: 'free-space',
        name: 'Free-space limit',
        used: routes.some(
          ({ stops, capacity, mixedLimit }) =>
            mixedLimit[board.unit] < capacity[board.unit] && stops.some(({ mixed }) => mixed),
        ),
      },
      {
        look: 'wait',
        name: 'Waiting',
        used: routes.some(({ stops }) => stops.some(({ arrival, start }) => start - arrival >= MINUTE)),
      },
      { look: 'overtime', name: 'Overtime', used: routes.some(overtimeOf) },
      { look: 'off-duty', name: 'Off duty', used: day.vehicles.some((vehicle) => offDuty(vehicle).length > 0) },
    ].filter(({ used }) => used && routes.length > 0),
  );
</script>

<div class="key muted fine-print">
  {#each marks as { look, name } (look)}<span><i class={look}></i>{name}</span>{/each}
</div>
{#if problem.units.length > 1}
  <div class="units" role="group" aria-label="Load unit">
    {#each problem.units as unit, index (unit)}
      <Button small variant="quiet" aria-pressed={index === board.unit} onclick={() => (board.unit = index)}>
        {unit}
      </Button>
    {/each}
  </div>
{/if}

<style>
  .key {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0 var(--space-3);
    height: 18px;
    margin-right: var(--space-2);
    overflow: hidden;
    font-variant-numeric: normal;
  }
  span,
  .units {
    display: flex;
    align-items: center;
  }
  i {
    width: 12px;
    height: 10px;
    margin-right: 5px;
    border-radius: 2px;
  }
  .delivery {
    background: var(--timeline-delivery);
  }
  .pickup {
    background: var(--timeline-pickup);
  }
  .over {
    background: var(--timeline-broken);
  }
  .window {
    background: var(--timeline-window);
  }
  .off-duty {
    background: radial-gradient(var(--border-strong) 0.8px, transparent 1px) 0 0 / 3px 3px;
  }
  .overtime {
    height: 3px;
    background: var(--warning);
  }
  .wait {
    background: repeating-linear-gradient(135deg, var(--text-muted) 0 1px, transparent 1px 3.5px);
  }
  .capacity,
  .free-space {
    height: 0;
    border-top: 1px solid var(--border-strong);
    border-radius: 0;
  }
  .free-space {
    border-top: 1px dashed var(--text);
  }
</style>
