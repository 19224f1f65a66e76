<!-- Why an order is unplanned. Finding out tries every place in the plan, so it waits until the screen is drawn and still. -->
<script lang="ts">
  import { reasonFor, type Reason } from '../../app/evaluate/reasons.ts';
  import { planning } from '../state/planning.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { drag } from './drag/drag.svelte.ts';
  import type { StopView } from './view.ts';
  import { whenIdle } from './when-idle.ts';

  /** With `onlyObstacles`, an order that merely waits for the first plan, or for a fleet, gets no sentence. */
  let { stop, onlyObstacles = false }: { stop: StopView; onlyObstacles?: boolean } = $props();
  let reason = $state.raw<Reason | null>(null);
  const obvious = $derived(
    onlyObstacles && shown.report.routes.length === 0 && (reason?.kind === 'fits' || shown.report.vehicles.size === 0),
  );

  $effect(() => {
    const [report, goods, display] = [shown.report, stop, workspace.settings];
    if (planning.date !== null) reason = null;
    else if (!drag.goods) return whenIdle(() => (reason = reasonFor(report, goods, display)));
  });
</script>

{#if reason && !obvious}<p
    class={['fine-print', reason.kind === 'never' || reason.kind === 'no-place' ? 'caution' : 'muted']}
  >
    {reason.message}
  </p>{/if}

<style>
  p {
    overflow-wrap: anywhere;
    font-variant-numeric: normal;
  }
</style>
