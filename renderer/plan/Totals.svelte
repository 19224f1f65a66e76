<script lang="ts">
  import { formatCount, formatDuration, formatQuantity } from '../../app/model/display.ts';
  import { amountOf } from '../../app/model/units.ts';
  import { cheapestEarlier } from '../records/price-of-evenness.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import { board } from './board.svelte.ts';
  import { distance, money } from './words.ts';

  const report = $derived(shown.report);
  const broken = $derived(report.routes.filter(({ violations }) => violations.length > 0).length);
  const durations = $derived(report.routes.map(({ duration }) => duration));
  const price = $derived(shown.editable ? report.cost - (cheapestEarlier() ?? report.cost) : 0);
  const figures = $derived(report.routes.length > 0 ? ofPlan() : ofDay());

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
  {#if broken > 0}<p class="fine-print broken">
      <strong>{formatCount(broken, 'route breaks', 'routes break')} a rule</strong>
    </p>{/if}
  {#if report.day.rules.goal === 'even-hours' && durations.length > 1}
    <p class="fine-print muted">
      Even hours: routes take {formatDuration(Math.min(...durations))} to {formatDuration(
        Math.max(...durations),
      )}{#if price > 0}, for {money(price)} more than the cheapest plan so far{/if}
    </p>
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
