<!-- The OpenStreetMap extract that gives road times, addresses and the offline map. -->
<script lang="ts">
  import { formatCount } from '../../app/model/display.ts';
  import { transport } from '../backend/transport.ts';
  import { call } from '../state/call.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { roads } from './roads.svelte.ts';
  import WorkProgress from './WorkProgress.svelte';

  const { map, travel } = $derived(roads.setup);
  const busy = $derived(roads.progress.map !== null);
  let failure = $state<string | null>(null);
  let removing = $state(false);

  async function build(): Promise<void> {
    failure = null;
    const reply = await transport.call('roads.buildMap', null);
    if (!reply.ok) failure = map ? `${reply.message} ${map.name} is still in use.` : reply.message;
  }

  async function remove(): Promise<void> {
    await call('roads.removeMap', null);
    [removing, failure] = [false, null];
  }
</script>

<div class="inline">
  <div class="about">
    {#if map}
      <h3 class="truncate">{map.name}</h3>
      <p class="muted">
        {formatCount(map.streets, 'street')} · {formatCount(map.addresses, 'house number')} · added
        {new Date(map.builtAt).toLocaleDateString(undefined, { dateStyle: 'medium' })}
      </p>
    {:else}
      <h3>No map file yet</h3>
      <p class="muted">
        Download your region as an .osm.pbf file, free of charge, for instance from
        <a href="https://download.geofabrik.de/" target="_blank" rel="noreferrer">Geofabrik</a>. Take the smallest that
        holds all your stops.
      </p>
    {/if}
  </div>
  <Button variant={map ? 'normal' : 'primary'} disabled={busy} onclick={build}>
    {map ? 'Replace the map file…' : 'Choose a map file…'}
  </Button>
  {#if map}<Button disabled={busy} onclick={() => (removing = true)}>Remove</Button>{/if}
</div>
<WorkProgress work="map" />
{#if failure}<Notice tone="warning">{failure}</Notice>{/if}
{#if map?.whyNoRouting}
  <Notice tone="warning">This map finds addresses, but gives no road times. {map.whyNoRouting}</Notice>
{/if}

{#if removing && map}
  <Dialog title="Remove {map.name}?" onclose={() => (removing = false)} onsubmit={remove}>
    <p>
      Your customers keep their places, and saved plans keep their roads.
      {#if travel === 'map'}From now on, travel is estimated.{/if}
    </p>
    {#snippet footer()}
      <Button onclick={() => (removing = false)}>Cancel</Button>
      <Button variant="danger" type="submit">Remove the map</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .about {
    flex: 1;
    min-width: 0;
  }
</style>
