<!-- Asks for a date other than the one on screen, and says what that day holds. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { formatCount } from '../../app/model/display.ts';
  import type { IsoDate } from '../../app/model/units.ts';
  import { call } from '../state/call.ts';
  import { addDays, formatDay } from '../state/dates.ts';
  import { day } from '../state/day.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    title: string;
    description?: string;
    /** The other day gives the orders, so the latest one that has some is offered. */
    source?: boolean;
    verb: string;
    run: (date: IsoDate) => Promise<unknown>;
    onclose: () => void;
    /** More fields, given the number of orders on the other day. */
    more?: Snippet<[number]>;
  }
  let { title, description, source = false, verb, run, onclose, more }: Props = $props();
  const offered = untrack(() => addDays(day.date, source ? -1 : 1));
  let date = $state(offered);
  let days = $state.raw<{ date: IsoDate; orders: number }[]>([]);
  let running = false;
  const orders = $derived(days.find((other) => other.date === date)?.orders ?? 0);
  const error = $derived.by(() => {
    if (!/^2\d{3}-/.test(date)) return 'Choose a date.';
    return date === day.date ? 'That is the day on screen. Choose another.' : undefined;
  });

  void call('days.list', null).then((listed = []) => {
    days = listed.toSorted((a, b) => a.date.localeCompare(b.date));
    if (source && date === offered) date = days.findLast((other) => other.date < day.date)?.date ?? date;
  });

  async function submit(): Promise<void> {
    if (error || running) return;
    running = true;
    await run(date);
    onclose();
  }
</script>

<Dialog {title} {description} width={400} {onclose} onsubmit={submit}>
  <div class="stack">
    <TextField
      type="date"
      label={source ? 'From' : 'To'}
      hint={error ? undefined : `${formatDay(date)} has ${orders ? formatCount(orders, 'order') : 'no orders'}.`}
      {error}
      bind:value={date}
    />
    {@render more?.(orders)}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">{verb}</Button>
  {/snippet}
</Dialog>
