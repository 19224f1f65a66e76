<!-- How much even hours count, and what the plan on screen pays for them. -->
<script lang="ts">
  import PriceOfEvenHours from '../plan/PriceOfEvenHours.svelte';
  import { day } from '../state/day.svelte.ts';
  import { planning } from '../state/planning.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import Notice from '../ui/Notice.svelte';

  let { value, onchange }: { value: number; onchange: (value: number) => void } = $props();
</script>

<Field label="How even: {value}%">
  {#snippet children(control)}
    <input {...control} type="range" min="0" max="100" step="5" bind:value onchange={() => onchange(value)} />
    <div class="ends muted"><span>Cheaper</span><span>More even</span></div>
  {/snippet}
</Field>
<Notice>
  <div class="inline">
    <p><PriceOfEvenHours /></p>
    <Button small disabled={day.orders.length === 0} onclick={() => planning.start('fresh')}>
      {planning.date === null ? 'Plan now' : 'Planning…'}
    </Button>
  </div>
</Notice>

<style>
  p {
    flex: 1;
  }
  input {
    margin: 0;
  }
  .ends {
    display: flex;
    justify-content: space-between;
    font-size: var(--text-small);
  }
</style>
