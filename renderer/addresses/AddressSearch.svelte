<!-- Finds a house, a street, a business or a town in the map as one types. A server is asked only on request. -->
<script lang="ts">
  import { Combobox } from 'bits-ui';
  import type { Candidate } from '../../app/addresses/address.ts';
  import { ADDRESS_SERVERS } from '../../app/api/roads.ts';
  import { roads } from '../roads/roads.svelte.ts';
  import { call } from '../state/call.ts';
  import Field from '../ui/Field.svelte';
  import CandidateLabel from './CandidateLabel.svelte';

  const ASK_SERVER = 'server';
  const LONGEST_TEXT = 200;

  let { onpick }: { onpick: (candidate: Candidate) => void } = $props();
  const { addressServer } = $derived(roads.setup);
  let text = $state('');
  let open = $state(false);
  let found = $state.raw<Candidate[]>([]);
  let note = $state('');
  let serverAsked = $state(false);
  let requests = 0;

  async function search(askServer: boolean): Promise<void> {
    const request = ++requests;
    [serverAsked, note] = [askServer, 'Searching…'];
    const candidates = await call('addresses.search', { text, askServer });
    if (request !== requests) return;
    [found, note, open] = [candidates ?? [], 'Nothing found', true];
  }

  function pick(value: string): void {
    if (value === ASK_SERVER) void search(true);
    else if (value && found[Number(value)]) {
      // An answer that is still on its way would open the list again.
      requests++;
      onpick(found[Number(value)]);
    }
  }
</script>

{#if roads.findsAddresses}
  <!-- It holds no value, so that the same result can be picked again. -->
  <Combobox.Root type="single" bind:value={() => '', pick} bind:open={() => open && text !== '', (now) => (open = now)}>
    <Field label="Search for an address" hideLabel>
      {#snippet children(control)}
        <Combobox.Input
          {...control}
          class="input"
          autocomplete="off"
          maxlength={LONGEST_TEXT}
          placeholder="Search for an address or a place"
          oninput={({ currentTarget }) => ((text = currentTarget.value), search(false))}
        />
      {/snippet}
    </Field>
    <Combobox.Portal>
      <Combobox.Content class="floating menu" aria-label="Addresses" align="start" sideOffset={4}>
        {#each found as candidate, index (candidate)}
          <Combobox.Item class="menu-item" value={String(index)} label={candidate.label}>
            <CandidateLabel {candidate} />
          </Combobox.Item>
        {/each}
        {#if addressServer && !serverAsked}
          <Combobox.Item class="menu-item" value={ASK_SERVER} label={text}>
            Ask {ADDRESS_SERVERS[addressServer.kind]}
          </Combobox.Item>
        {:else if found.length === 0}
          <Combobox.Item class="menu-item" value="none" disabled>{note}</Combobox.Item>
        {/if}
      </Combobox.Content>
    </Combobox.Portal>
  </Combobox.Root>
{/if}
