<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Lock from '@lucide/svelte/icons/lock';
  import Truck from '@lucide/svelte/icons/truck';
  import { formatCount, formatDuration } from '../../../app/model/display.ts';
  import { planning } from '../../state/planning.svelte.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { overtimeOf } from '../../timeline/spans.ts';
  import { colourOf } from '../colours.svelte.ts';
  import { clock, distance, explain } from '../words.ts';
  import type { Row } from './rows.ts';

  let { row }: { row: Extract<Row, { kind: 'route' | 'unplanned' }> } = $props();
  const empty = $derived(row.kind === 'route' ? !row.route.judged : row.count === 0);
</script>

<div class="line">
  <span class={['chevron', { open: row.open, empty }]}><ChevronRight size={14} /></span>
  {#if row.kind === 'unplanned'}
    <span class="route-swatch" style:background="var(--border-strong)"></span>
    <strong class={['name', { muted: empty }]}>Unplanned ({row.count})</strong>
    {#if !empty && shown.editable && shown.report.routes.length > 0}
      <Button
        small
        tabindex={-1}
        title="Fit these in, moving as little as possible"
        onclick={() => planning.start('fit')}
      >
        Fit in
      </Button>
    {/if}
  {:else}
    {@const { name, vehicleId, route, judged } = row.route}
    <span class="route-swatch" style:background={colourOf(vehicleId)}></span>
    <span class="name">
      <strong class={['truncate', { muted: empty }]}>{name}</strong>
      {#if route.locked}<Lock size={13} role="img" aria-label="Locked" />{/if}
      {#if route.driven}<Truck size={14} role="img" aria-label="On the road" />{/if}
    </span>
    {#if judged}
      {@const over = judged.fullness > 1}
      <span
        class="gauge"
        style:--full={Math.min(1, judged.fullness)}
        style:color={over ? 'var(--danger)' : colourOf(vehicleId)}
      ></span>
      <span class={['share', { broken: over }]} title="The fullest leg, in its tightest unit">
        {Number.isFinite(judged.fullness) ? `${(over ? Math.ceil : Math.floor)(judged.fullness * 100)}%` : 'over'}
      </span>
    {:else}
      <span class="muted fine-print">not used</span>
    {/if}
  {/if}
</div>
{#if row.kind === 'route' && row.route.judged}
  {@const { stops, duration, late, distance: metres } = row.route.judged}
  {@const overtime = overtimeOf(row.route.judged)}
  {@const last = stops[stops.length - 1]}
  <div class="details fine-print">
    <p class="muted">
      {formatCount(row.route.stops.length, 'stop')}{last.trip > 0 ? ` in ${last.trip + 1} trips` : ''} · {distance(
        metres,
      )} ·
      <span title={formatDuration(duration)}>{clock(stops[0].departure)}–{clock(last.departure)}</span>
      {#if late > 0 && row.violations.length === 0}· <span class="caution">
          {formatDuration(Math.max(60, late))} late
        </span>{/if}
      {#if overtime > 0}· <span class="caution">{formatDuration(overtime)} overtime</span>{/if}
    </p>
    {#each explain(row.route, row.violations) as text, index (index)}<p class="broken">{text}</p>{/each}
  </div>
{/if}

<style>
  .line,
  .name {
    display: flex;
    gap: 6px;
    align-items: center;
  }
  .line {
    height: 30px;
  }
  .name {
    flex: 1;
    min-width: 0;
  }
  strong.muted {
    font-weight: 500;
  }
  .chevron {
    display: flex;
    color: var(--text-muted);
    transition: rotate 0.1s;
  }
  .open {
    rotate: 90deg;
  }
  .empty {
    visibility: hidden;
  }
  .gauge {
    width: 48px;
    height: 5px;
    border-radius: 3px;
    background: linear-gradient(90deg, currentColor calc(var(--full) * 100%), var(--border) 0);
  }
  .share {
    min-width: 36px;
    font-size: var(--text-small);
    text-align: right;
  }
  .details {
    margin-top: -6px;
    padding: 0 0 6px 36px;
    overflow-wrap: anywhere;
  }
</style>
