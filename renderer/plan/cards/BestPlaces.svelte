<script lang="ts">
  import { bestPlaces } from '../../../app/edits/place.ts';
  import type { Opening } from '../../../app/evaluate/openings.ts';
  import { stopName } from '../../../app/evaluate/describe.ts';
  import { lookupOf } from '../../../app/evaluate/lookup.ts';
  import { day } from '../../state/day.svelte.ts';
  import { send } from '../actions.ts';
  import { colourOf } from '../colours.svelte.ts';
  import { focusList } from '../focus.ts';
  import type { StopView } from '../view.ts';
  import { whenIdle } from '../when-idle.ts';
  import { clock, describeChange, vehicleName } from '../words.ts';

  const MOST_PLACES = 5;

  let { stop }: { stop: StopView } = $props();
  let places = $state.raw<Opening[] | null>(null);
  const reachable = $derived(lookupOf(day.prepared.problem).orders.has(stop.orderId));

  $effect.pre(() => {
    const [{ problem, plan }, goods] = [day.report, stop];
    places = null;
    return whenIdle(() => (places = bestPlaces(problem, plan, goods).slice(0, MOST_PLACES)));
  });

  function where({ evaluation: { stops }, index }: Opening): string {
    const at = stops.findIndex(({ visit }) => visit === index);
    const [before, time] = [stops[at - 1], clock(stops[at].start)];
    if (before.kind === 'order') return `${time}, after ${stopName(day.prepared.problem, before)}`;
    return `${time}, ${before.kind === 'start' ? 'first stop' : 'after a reload'}`;
  }

  function isNow({ route, index }: Opening): boolean {
    return stop.planned?.route.vehicleId === route.vehicleId && stop.planned.index === index;
  }

  function take(vehicleId: string): void {
    focusList();
    void send([stop], { vehicleId });
  }
</script>

<div role="group" aria-label="Best places" class="fine-print">
  {#each places ?? [] as place (place.route.vehicleId)}
    {@const { vehicleId } = place.route}
    {@const now = isNow(place)}
    <button disabled={now} onclick={() => take(vehicleId)}>
      <span class="route-swatch" style:background={colourOf(vehicleId)}></span>
      <span class="truncate"><strong>{vehicleName(vehicleId)}</strong>, {now ? 'where it is now' : where(place)}</span>
      {#if !now}<span class="muted price">
          {describeChange({ cost: place.addedCost, distance: place.addedDistance, duration: place.addedDuration })}
        </span>{/if}
    </button>
  {:else}
    <p class="muted">
      {#if !reachable}The places will show once its road times are known.
      {:else if places}It fits nowhere without breaking a rule. “Move to” puts it on a vehicle anyway.
      {:else}Looking…{/if}
    </p>
  {/each}
  {#if places?.length === 1 && isNow(places[0])}<p class="muted">
      No other vehicle can take it without breaking a rule.
    </p>{/if}
</div>

<style>
  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 6px;
    align-items: center;
    width: 100%;
    padding: 3px 6px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
  }
  button:hover:enabled {
    background: var(--hover);
    cursor: pointer;
  }
  .price {
    grid-column: 2;
  }
</style>
