<script lang="ts">
  import { pin } from '../../../app/edits/locks.ts';
  import { formatQuantity } from '../../../app/model/display.ts';
  import { amountOf } from '../../../app/model/units.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { changePlan } from '../actions.ts';
  import type { StopView } from '../view.ts';
  import { goodsName } from '../words.ts';
  import Card from './Card.svelte';
  import MoveMenu from './MoveMenu.svelte';

  let { stops }: { stops: StopView[] } = $props();
  const planned = $derived(stops.filter((stop) => stop.planned));
  const pinned = $derived(planned.length > 0 && planned.every((stop) => stop.planned?.pinned));

  function total(kind: 'delivery' | 'pickup'): string {
    const counted = stops.filter(({ part }) => part === 'whole' || part === kind);
    const sum = (unit: string): number => counted.reduce((so, { order }) => so + amountOf(order[kind], unit), 0);
    return (
      shown.report.problem.units.flatMap((unit) => (sum(unit) ? formatQuantity(sum(unit), unit) : [])).join(', ') ||
      'nothing'
    );
  }
</script>

<Card title={goodsName(stops)}>
  <p class="fine-print muted">To deliver: {total('delivery')}<br />To pick up: {total('pickup')}</p>
  {#if shown.editable}
    <div class="actions">
      <MoveMenu {stops} />
      <Button
        small
        disabled={planned.length === 0}
        onclick={() =>
          changePlan(`${pinned ? 'unlock' : 'lock'} ${goodsName(planned)}`, (plan) => pin(plan, planned, !pinned))}
      >
        {pinned ? 'Unlock' : 'Lock to their vehicles'}
      </Button>
    </div>
  {/if}
</Card>
