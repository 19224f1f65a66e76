<script lang="ts">
  import { FREE_SPACE_TRIALS } from '../../app/compare/trials.ts';
  import { money } from '../plan/words.ts';
  import { comparison } from './comparison.svelte.ts';
  import Panel from './Panel.svelte';
  import RunButton from './RunButton.svelte';
  import { failureIn, moreOrLess } from './words.ts';

  const MARGIN = { side: 56, top: 36, bottom: 46 };
  /** The least share of the cost that the chart spans, so that a tiny rise does not look steep. */
  const LEAST_SPAN = 0.05;

  let [width, height] = $state([0, 0]);
  const points = $derived(
    FREE_SPACE_TRIALS.toReversed().flatMap((trial) => {
      const made = comparison.planOf(trial);
      return made ? { ...made, percent: trial.percent } : [];
    }),
  );
  const costs = $derived(points.map(({ cost }) => cost));
  const low = $derived(Math.min(...costs));
  const span = $derived(Math.max(Math.max(...costs) - low, low * LEAST_SPAN) || 1);
  const x = (percent: number): number => MARGIN.side + (percent / 100) * (width - 2 * MARGIN.side);
  const axis = $derived(height - MARGIN.bottom + 10);
  const y = (cost: number): number => axis - 14 - ((cost - low) / span) * (axis - 14 - MARGIN.top);
  const text = $derived.by(() => {
    const [loose, strict] = [points[0], points[points.length - 1]];
    if (points.length < FREE_SPACE_TRIALS.length) {
      if (comparison.isRunning('free-space')) return `Planning ${points.length + 1} of ${FREE_SPACE_TRIALS.length}…`;
      return failureIn(FREE_SPACE_TRIALS) ?? 'The day planned with every vehicle keeping 0 to 100% free for working.';
    }
    const lost = strict.unplanned - loose.unplanned;
    if (lost > 0) return `Deliveries first leaves ${lost} more unplanned than any order, so the costs do not compare.`;
    return `Deliveries first costs ${moreOrLess(strict.cost, loose.cost)} any order.`;
  });
  const description = $derived(points.map(({ percent, cost }) => `${percent}% free: ${money(cost)}`).join('; '));
</script>

<Panel title="What does free space cost?" {text}>
  {#snippet action()}<RunButton kind="free-space" trials={FREE_SPACE_TRIALS} text="Work it out" />{/snippet}
  <div bind:clientWidth={width} bind:clientHeight={height}>
    <svg {width} {height} role="img" aria-label="Cost by free space. {description}">
      <line x1={x(0)} x2={x(100)} y1={axis} y2={axis} />
      {#each FREE_SPACE_TRIALS as { percent } (percent)}
        <line x1={x(percent)} x2={x(percent)} y1={MARGIN.top} y2={axis} class="grid" />
        <text x={x(percent)} y={axis + 15} class="scale">{percent}%</text>
      {/each}
      <text x={x(0)} y={axis + 29} class="scale">any order</text>
      <text x={x(50)} y={axis + 29} class="scale">free space</text>
      <text x={x(100)} y={axis + 29} class="scale">deliveries first</text>
      <polyline points={points.map(({ percent, cost }) => `${x(percent)},${y(cost)}`).join(' ')} />
      {#each points as { percent, cost, unplanned } (percent)}
        <circle cx={x(percent)} cy={y(cost)} r="4" />
        <text x={x(percent)} y={y(cost) - 10}>{money(cost)}</text>
        {#if unplanned > 0}<text x={x(percent)} y={y(cost) - 24} class="short">{unplanned} unplanned</text>{/if}
      {/each}
    </svg>
  </div>
</Panel>

<style>
  div {
    overflow: hidden;
  }
  svg {
    display: block;
  }
  line {
    stroke: var(--border-strong);
  }
  .grid {
    stroke: var(--border);
  }
  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }
  circle {
    fill: var(--accent);
  }
  text {
    fill: var(--text);
    font-size: var(--text-small);
    paint-order: stroke;
    stroke: var(--surface);
    stroke-width: 4;
    text-anchor: middle;
  }
  .scale {
    fill: var(--text-muted);
    font-size: 11px;
  }
  .short {
    fill: var(--warning);
  }
</style>
