<!-- Two plans of the day side by side. -->
<script lang="ts">
  import { prepareDay, reportOn, type Report } from '../../../app/evaluate/report.ts';
  import { formatDuration } from '../../../app/model/display.ts';
  import { day } from '../../state/day.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import ReportMap from '../map/ReportMap.svelte';
  import MovedList from '../MovedList.svelte';
  import { distance, money, signed } from '../words.ts';
  import { savedCopies } from './saved-copies.ts';

  const TOTALS: { name: string; of: (report: Report) => number; format: (value: number) => string }[] = [
    { name: 'Cost', of: ({ cost }) => cost, format: money },
    { name: 'Distance', of: (report) => report.distance, format: distance },
    { name: 'Time', of: ({ duration }) => duration, format: formatDuration },
    { name: 'Routes', of: ({ routes }) => routes.length, format: String },
    { name: 'Unplanned', of: ({ unplanned }) => unplanned.length, format: String },
    {
      name: 'Routes that break a rule',
      of: ({ routes }) => routes.filter(({ violations }) => violations.length > 0).length,
      format: String,
    },
  ];

  let { onclose }: { onclose: () => void } = $props();
  const copyOf = savedCopies();
  const options = $derived([
    { value: null, label: 'Working plan' },
    ...day.savedPlans.map(({ id, name }) => ({ value: id, label: name })),
  ]);
  /** `null` is the working plan. */
  let ids = $state<(string | null)[]>([day.savedPlans.at(-1)?.id ?? null, null]);
  const names = $derived(ids.map((id) => options.find(({ value }) => value === id)?.label) as [string, string]);

  async function reportOf(id: string | null): Promise<Report> {
    if (id === null) return day.report;
    const copy = await copyOf(id);
    return copy ? reportOn(prepareDay(copy.day), copy.plan) : reportOn(day.prepared, { routes: [] });
  }
</script>

<Dialog title="Compare two plans" width={940} {onclose}>
  <div class="stack">
    <div class="fields">
      <SelectField label="First plan" {options} bind:value={ids[0]} />
      <SelectField label="Second plan" {options} bind:value={ids[1]} />
    </div>
    {#await Promise.all(ids.map(reportOf)) then [first, second]}
      <div class="fields maps">
        <ReportMap report={first} label="Map of the first plan" />
        <ReportMap report={second} label="Map of the second plan" />
      </div>
      <div class="fields">
        <table class="plain-table" aria-label="Totals of both plans">
          <thead><tr><th>Total</th><th>{names[0]}</th><th>{names[1]}</th><th>Change</th></tr></thead>
          <tbody>
            {#each TOTALS as { name, of, format } (name)}
              <tr>
                <td>{name}</td><td>{format(of(first))}</td><td>{format(of(second))}</td><td>
                  {signed(of(second) - of(first), format)}
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
        <MovedList before={first} after={second} headings={names} />
      </div>
    {/await}
  </div>
</Dialog>

<style>
  .maps {
    flex: none;
    grid-template-rows: 280px;
  }
  .maps > :global(*) {
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table :is(th, td):not(:first-child) {
    text-align: right;
  }
  table td {
    white-space: nowrap;
  }
</style>
