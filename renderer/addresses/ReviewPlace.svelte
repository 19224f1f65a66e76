<!-- One address in doubt: why, what the map offers, and a ring to drag to the door. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { addressText, type Candidate, type Match } from '../../app/addresses/address.ts';
  import { labelOf } from '../../app/model/order.ts';
  import { positionKey, type Position } from '../../app/model/position.ts';
  import PointMap, { type MapPoint } from '../map/PointMap.svelte';
  import { depotPoints } from '../records/points.ts';
  import { roads } from '../roads/roads.svelte.ts';
  import { call } from '../state/call.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import AddressSearch from './AddressSearch.svelte';
  import CandidateLabel from './CandidateLabel.svelte';
  import type { Doubt } from './doubts.ts';

  const CHOSEN = 'chosen';

  let { doubt }: { doubt: Doubt } = $props();
  const { site } = untrack(() => doubt);
  let map = $state<PointMap>();
  let match = $state.raw<Match>();
  let position = $state.raw<Position | null>(site.position);
  const candidates = $derived(match?.candidates ?? []);
  const points: MapPoint[] = $derived([
    ...candidates.map(({ position, label }, index) => ({ id: String(index), position, label })),
    ...(position ? [{ id: CHOSEN, position }] : depotPoints()),
  ]);

  if (roads.findsAddresses) void lookUp();

  async function lookUp(): Promise<void> {
    const { name, address, postcode, city } = site;
    match = await call('addresses.match', { name, address, postcode, city });
  }

  function choose(candidate: Candidate | undefined): void {
    if (!candidate) return;
    position = candidate.position;
    map?.zoomTo(position);
  }
</script>

<section aria-label={labelOf(site)}>
  <div class="stack">
    <div>
      <h3>{labelOf(site)}</h3>
      <p>{addressText(site)}</p>
    </div>
    {#if match?.doubt}<Notice tone="warning">{match.doubt}</Notice>{/if}
    <div class="candidates" role="radiogroup" aria-label="Places that the map offers">
      {#each candidates as candidate (candidate)}
        <label class="inline" title={candidate.label}>
          <input
            type="radio"
            checked={position !== null && positionKey(position) === positionKey(candidate.position)}
            onclick={() => choose(candidate)}
          />
          <CandidateLabel {candidate} />
        </label>
      {/each}
    </div>
    <p class="muted">
      {position ? 'Drag the ring to the door, or click the map.' : 'Click the map where the door is.'}
    </p>
    <Button variant="primary" disabled={!position} onclick={() => position && doubt.settle(position)}>
      Use this place
    </Button>
  </div>
  <div class="stack">
    <AddressSearch onpick={choose} />
    <div class="map">
      <PointMap
        bind:this={map}
        label="Place on the map"
        {points}
        selected={CHOSEN}
        onselect={(id) => choose(candidates[Number(id)])}
        onpick={(picked) => (position = picked)}
        onmove={(_, moved) => (position = moved)}
      />
    </div>
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) / 270px minmax(0, 1fr);
    gap: var(--space-4);
  }
  .candidates {
    flex: 1;
    overflow: auto;
  }
  label {
    height: var(--row-height);
    padding-left: var(--space-1);
  }
  input {
    flex: none;
    margin: 0;
  }
  .map {
    flex: 1;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
