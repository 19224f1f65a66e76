<script lang="ts">
  import { ADDRESS_SERVERS, ROAD_SERVERS, type TravelSource } from '../../app/api/roads.ts';
  import { transport } from '../backend/transport.ts';
  import { call } from '../state/call.ts';
  import Button from '../ui/Button.svelte';
  import MapFile from './MapFile.svelte';
  import { roads } from './roads.svelte.ts';
  import ServerDialog from './ServerDialog.svelte';

  const { travel, map, server, addressServer } = $derived(roads.setup);
  let editing = $state<'roads' | 'addresses' | null>(null);
  const onclose = (): void => void (editing = null);

  /** The button follows what is stored, so a choice that is refused does not stay checked. */
  function choose(event: Event, source: TravelSource): void {
    event.preventDefault();
    void call('roads.choose', { travel: source });
  }
</script>

{#snippet source(value: TravelSource, label: string, detail: string, usable: boolean)}
  <label class="inline">
    <input
      type="radio"
      name="travel"
      checked={travel === value}
      disabled={!usable}
      onclick={(event) => choose(event, value)}
    />
    {label} <span class="muted truncate">{detail}</span>
  </label>
{/snippet}

<MapFile />
<div role="radiogroup" aria-labelledby="travel-heading" class="part">
  <h3 id="travel-heading">Distances and times</h3>
  {@render source('estimated', 'Estimated', 'Straight lines times 1.3, at the average speed', true)}
  {@render source('map', 'From the map file', 'Worked out on this computer', map?.whyNoRouting === null)}
  <div class="inline row">
    {@render source(
      'server',
      'From a road server',
      server ? `${ROAD_SERVERS[server.kind]} at ${server.url}` : 'OSRM, Valhalla or openrouteservice',
      server !== null,
    )}
    <Button small onclick={() => (editing = 'roads')}>Road server…</Button>
  </div>
</div>
<div class="part">
  <h3>Addresses that the map file lacks</h3>
  <div class="inline row">
    <p class="muted truncate">
      {#if addressServer}They are sent to {ADDRESS_SERVERS[addressServer.kind]} at {addressServer.url}
      {:else}You place them by hand. A Photon or Nominatim server can look for them.{/if}
    </p>
    <Button small onclick={() => (editing = 'addresses')}>Address server…</Button>
  </div>
</div>

{#if editing === 'roads'}
  <ServerDialog
    title="Road server"
    description="It is sent the positions of your stops, but no names. Test sends only a depot's."
    names={ROAD_SERVERS}
    examples={{
      osrm: 'http://localhost:5000',
      valhalla: 'http://localhost:8002',
      openrouteservice: 'https://api.openrouteservice.org',
    }}
    stored={server}
    takesKey
    test={(entered) => transport.call('roads.testServer', entered)}
    save={(entered) => transport.call('roads.setServer', entered)}
    {onclose}
  />
{:else if editing === 'addresses'}
  <ServerDialog
    title="Address server"
    description="It is sent the addresses that the map file cannot place, one a second, but no names."
    names={ADDRESS_SERVERS}
    examples={{ photon: 'http://localhost:2322', nominatim: 'http://localhost:8080' }}
    stored={addressServer}
    test={(entered) => transport.call('addresses.testServer', entered)}
    save={(entered) => transport.call('addresses.setServer', entered)}
    {onclose}
  />
{/if}

<style>
  .part {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .row {
    justify-content: space-between;
  }
  label {
    min-width: 0;
    min-height: 24px;
    white-space: nowrap;
  }
  input {
    margin: 0;
  }
</style>
