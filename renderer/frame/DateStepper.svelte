<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { formatCount } from '../../app/model/display.ts';
  import type { IsoDate } from '../../app/model/units.ts';
  import { call } from '../state/call.ts';
  import { addDays, formatDay, today } from '../state/dates.ts';
  import { day } from '../state/day.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Popover from '../ui/Popover.svelte';
  import TextField from '../ui/TextField.svelte';

  const DAYS_LISTED = 8;
  let open = $state(false);

  async function nearestDays(): Promise<{ date: IsoDate; orders: number }[]> {
    const away = ({ date }: { date: IsoDate }): number => Math.abs(Date.parse(date) - Date.parse(day.date));
    const days = (await call('days.list', null)) ?? [];
    const nearest = days.toSorted((a, b) => away(a) - away(b)).slice(0, DAYS_LISTED);
    return nearest.sort((a, b) => a.date.localeCompare(b.date));
  }

  function go(date: IsoDate): void {
    open = false;
    void day.open(date);
  }

  /** A year being typed passes through 0002 and 0020. */
  function openTyped(date: string): void {
    if (/^2\d{3}-/.test(date)) void day.open(date);
  }
</script>

<div class="stepper">
  <Button variant="quiet" icon={ChevronLeft} label="Previous day" onclick={() => go(addDays(day.wanted, -1))} />
  <Popover heading="Go to a day" text={formatDay(day.date)} variant="quiet" width={260} align="center" bind:open>
    <div class="inline">
      <TextField type="date" label="Date" hideLabel value={day.date} onchange={openTyped} />
      <Button onclick={() => go(today())}>Today</Button>
    </div>
    {#await nearestDays() then days}
      <div class="days">
        {#each days as { date, orders } (date)}
          <Button variant="quiet" aria-pressed={date === day.date} onclick={() => go(date)}>
            {formatDay(date)} <span class="muted">{formatCount(orders, 'order')}</span>
          </Button>
        {/each}
      </div>
    {/await}
  </Popover>
  <Button variant="quiet" icon={ChevronRight} label="Next day" onclick={() => go(addDays(day.wanted, 1))} />
</div>

<style>
  .stepper {
    display: flex;
  }
  .stepper > :global([aria-haspopup]) {
    min-width: 96px;
    padding: 0 var(--space-1);
    font-weight: 600;
  }
  .days {
    display: grid;
  }
  .days span {
    margin-left: auto;
    font-weight: 400;
  }
</style>
