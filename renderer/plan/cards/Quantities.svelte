<!-- An order's delivery and pickup in each unit, stored on Enter or on leaving the field. -->
<script lang="ts">
  import type { PlannableOrder } from '../../../app/model/split-orders.ts';
  import { amountOf, toQuantity, UNNAMED_UNIT } from '../../../app/model/units.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import { setQuantity, storedOrder } from '../order-edits.ts';

  const KINDS = [
    { kind: 'delivery', name: 'Delivery' },
    { kind: 'pickup', name: 'Pickup' },
  ] as const;

  let { order }: { order: PlannableOrder } = $props();
  const whole = $derived((!shown.saved && storedOrder(order)) || order);
  const known = $derived([...new Set([...shown.report.problem.units, ...workspace.settings.units])]);
  const units = $derived(known.length > 0 ? known : [UNNAMED_UNIT]);
</script>

{#if whole.id !== order.id}<p class="muted fine-print">
    This is one part. The figures are those of the whole order.
  </p>{/if}
<div class="quantities">
  {#each KINDS as { kind, name } (kind)}
    <div>
      <span class="fine-print" aria-hidden="true">{name}</span>
      {#each units as unit (unit)}
        <NumberField
          label="{name} in {unit}"
          hideLabel
          optional
          placeholder="0"
          {unit}
          scale={toQuantity(1)}
          disabled={shown.saved !== null}
          value={amountOf(whole[kind], unit) || null}
          onchange={(quantity) => setQuantity(order, kind, unit, Math.round(quantity ?? 0))}
        />
      {/each}
    </div>
  {/each}
</div>

<style>
  .quantities {
    --control-height: 28px;
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
    align-items: start;
  }
  .quantities > div {
    display: grid;
    gap: 3px;
  }
  span {
    font-weight: 500;
  }
</style>
