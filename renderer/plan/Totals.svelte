<script lang="ts">
  import { formatCount, formatDuration, formatQuantity } from '../../app/model/display.ts';
  import { amountOf } from '../../app/model/units.ts';
  import { shown } from '../state/shown.svelte.ts';
  import { board } from './board.svelte.ts';
  import { list } from './list/list.svelte.ts';
  import PriceOfEvenHours from './PriceOfEvenHours.svelte';
  import { distance, money } from './words.ts';

  const report = $derived(shown.report);
  const broken = $derived(board.view.routes.filter(({ judged }) => judged?.violations.length));
  const figures = $derived(report.routes.length > 0 ? ofPlan() : ofDay());

  function goToBroken(): void {
    const next = broken[(broken.findIndex((route) => route === board.route) + 1) % broken.length];
    list.search = '';
    const heading = list.rows.find((row) => row.kind === 'route' && row.route === next);
    if (heading) list.jumpTo(heading);
  }

  function ofPlan(): Record<string, string> {
    const { routes, duration, cost } = report;
    return {
      Routes: String(routes.length),
      Distance: distance(report.distance),
      Time: formatDuration(duration),
      Cost: money(cost),
    };
  }

  /** Before there is a plan: the work to be done. */
  function ofDay(): Record<string, string> {
    const { problem, day } = report;
    const unit = problem.units[board.unit];
    const total = (kind: 'delivery' | 'pickup'): string =>
      formatQuantity(
        day.orders.reduce((sum, order) => sum + amountOf(order[kind], unit), 0),
        unit,
      );
    return { Vehicles: String(day.vehicles.length), 'To deliver': total('delivery'), 'To pick up': total('pickup') };
  }
</script>

<section aria-label="Totals">
  <dl>
    {#each Object.entries(figures) as [name, value] (name)}
      <div>
        <dt class="muted">{name}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  <p class="fine-print muted">
    {#if report.unplanned.length === 0}{formatCount(report.orders.size, 'order')}, all planned
    {:else}<strong class={{ caution: report.routes.length > 0 }}>
        {report.unplanned.length} of {formatCount(report.orders.size, 'order')} unplanned
      </strong>{/if}
    ·
    <span title={report.day.roads?.source ?? 'Straight lines times 1.3, at the speed in Settings'}>
      {report.day.roads ? 'by road' : 'travel estimated'}
    </span>
  </p>
  {#if broken.length > 0}
    <p class="fine-print broken">
      <button class="text-button" title="Go to the next of them" onclick={goToBroken}>
        <strong>{formatCount(broken.length, 'route breaks', 'routes break')} a rule</strong>
      </button>
    </p>
  {/if}
  {#if report.day.rules.goal === 'even-hours' && report.routes.length > 0}
    <p class="fine-print muted">Even hours. <PriceOfEvenHours /></p>
  {/if}
</section>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    justify-content: space-between;
    margin: 0 0 var(--space-1);
  }
  dt {
    font-size: 11px;
  }
  dd {
    margin: 0;
    font-size: 16px;
    font-weight: 600;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }
</style>
