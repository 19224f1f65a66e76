<script lang="ts">
  import { alike } from '../../app/edits/differences.ts';
  import { reportOn } from '../../app/evaluate/report.ts';
  import ReportMap from '../plan/map/ReportMap.svelte';
  import { money, signed } from '../plan/words.ts';
  import { day } from '../state/day.svelte.ts';
  import { edit } from '../state/edits.svelte.ts';
  import { planning } from '../state/planning.svelte.ts';
  import { screen } from '../state/screen.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { comparison } from './comparison.svelte.ts';
  import Panel from './Panel.svelte';

  const method = $derived(comparison.methods.find(({ id }) => id === comparison.shownId));
  const made = $derived(method && comparison.planOf({ kind: 'method', id: method.id }));
  const report = $derived(made ? reportOn(day.prepared, made.plan) : day.report);
  const inUse = $derived(made && alike(made.plan, day.plan));
  const text = $derived.by(() => {
    if (!made) return 'Run some methods, and click one to see its plan here.';
    const { routes, cost } = day.report;
    const against = inUse ? 'This is your plan.' : `Cost against your plan: ${signed(made.cost - cost, money)}.`;
    return [routes.length > 0 ? against : `${method?.paper}.`, ...made.notes].join(' ');
  });

  async function use(): Promise<void> {
    if (!made || !(await edit(`use the plan of ${method?.name}`, [{ kind: 'plan', date: day.date, plan: made.plan }])))
      return;
    shown.closeSaved();
    screen.current = 'plan';
  }
</script>

<Panel title={made && method ? method.name : day.report.routes.length > 0 ? 'Your plan' : 'Your orders'} {text}>
  {#snippet action()}
    {#if made}<Button disabled={inUse || planning.date !== null} onclick={use}>Use this plan</Button>{/if}
  {/snippet}
  {#key day.date}<ReportMap {report} label="Map of the plan compared" />{/key}
</Panel>
