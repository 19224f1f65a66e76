<!-- Whichever screen is open, keeps the day's road times current and looks up new addresses. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { locating } from '../addresses/locating.svelte.ts';
  import ReviewDialog from '../addresses/ReviewDialog.svelte';
  import { customers } from '../state/customers.svelte.ts';
  import { day } from '../state/day.svelte.ts';
  import { roadTimes } from './road-times.svelte.ts';
  import { roads } from './roads.svelte.ts';

  void roads.follow();

  $effect(() => {
    void roadTimes.needed;
    void untrack(() => roadTimes.refresh());
  });

  $effect(() => {
    if (roads.findsAddresses) locating.findIfNew(day.date, day.orders);
  });

  $effect(() => {
    if (roads.findsAddresses) locating.findIfNew('customers', customers.list);
  });
</script>

{#if locating.reviewing}<ReviewDialog onclose={() => (locating.reviewing = false)} />{/if}
