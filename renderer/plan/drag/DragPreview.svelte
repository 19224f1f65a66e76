<!-- Follows the pointer during a drag, with what the drop would cost and the rules that it would break. -->
<script lang="ts">
  import { Refusal } from '../../../app/model/refusal.ts';
  import Tip from '../Tip.svelte';
  import { describeChange, goodsName, vehicleName } from '../words.ts';
  import { drag } from './drag.svelte.ts';

  const { goods, target, preview } = $derived(drag);
</script>

{#if goods}
  <Tip at={drag.pointer} label="Move">
    <strong>
      {goodsName(goods)}
      {#if target}→ {target.vehicleId === null ? 'Unplanned' : vehicleName(target.vehicleId)}{/if}
    </strong>
    {#if preview instanceof Refusal}
      <p class="broken">{preview.message}</p>
    {:else if preview}
      <p>{describeChange(preview)}</p>
      {#each preview.breaks as { vehicleId, text }, index (index)}
        <p class="broken">{vehicleId === target?.vehicleId ? '' : `${vehicleName(vehicleId)}: `}{text}</p>
      {/each}
    {:else}
      <p class="muted">Drop on a route or on Unplanned. Esc cancels.</p>
    {/if}
  </Tip>
{/if}
