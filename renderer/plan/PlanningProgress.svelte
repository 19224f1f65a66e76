<script lang="ts">
  import { formatDay } from '../state/dates.ts';
  import { day } from '../state/day.svelte.ts';
  import { planning } from '../state/planning.svelte.ts';

  let { date }: { date: string } = $props();
  const words = $derived.by(() => {
    if (date !== day.date) return `Planning ${formatDay(date)}…`;
    return planning.plan ? 'Improving. Stop keeps the best plan so far.' : 'Planning…';
  });
</script>

<div>
  <div class="bar" role="progressbar" aria-label="Planning" aria-valuenow={Math.round(planning.done * 100)}>
    <span style:width="{Math.max(3, planning.done * 100)}%"></span>
  </div>
  <p class="muted">{words}</p>
</div>

<style>
  .bar {
    height: 4px;
    margin-bottom: var(--space-1);
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
  }
  span {
    display: block;
    height: 100%;
    background: var(--accent);
    transition: width 0.25s linear;
  }
</style>
