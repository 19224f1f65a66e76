<!-- Finds a stored customer by any words of its name, address or number. -->
<script lang="ts">
  import { Combobox } from 'bits-ui';
  import { labelOf, type Customer } from '../../app/model/order.ts';
  import { searcher } from '../grid/arrange.ts';
  import { customers } from '../state/customers.svelte.ts';
  import Field from '../ui/Field.svelte';
  import { customerTable } from './customers.svelte.ts';

  let { onpick }: { onpick: (customer: Customer) => void } = $props();
  const MOST_SHOWN = 8;
  let query = $state('');
  const search = $derived(searcher(customerTable.columns));
  const found = $derived(search(customers.list, query).slice(0, MOST_SHOWN));
  void customers.need();

  function pick(id: string): void {
    const customer = customers.list.find((candidate) => candidate.id === id);
    if (customer) onpick(customer);
  }
</script>

<Combobox.Root type="single" allowDeselect={false} onValueChange={pick}>
  <Field label="Customer" hint="Fills in the place and the usual goods. Leave it empty for a one-off order.">
    {#snippet children(control)}
      <Combobox.Input
        {...control}
        class="input"
        autocomplete="off"
        placeholder="Search by name, address or number"
        oninput={(event) => (query = event.currentTarget.value)}
      />
    {/snippet}
  </Field>
  <Combobox.Portal>
    <Combobox.Content class="floating menu" aria-label="Customers" align="start" sideOffset={4}>
      {#each found as customer (customer.id)}
        <Combobox.Item class="menu-item" value={customer.id} label={labelOf(customer)}>
          <span class="truncate">
            {labelOf(customer)} <span class="muted">{customer.address} {customer.city}</span>
          </span>
        </Combobox.Item>
      {:else}
        <Combobox.Item class="menu-item" value="" disabled>No such customer</Combobox.Item>
      {/each}
    </Combobox.Content>
  </Combobox.Portal>
</Combobox.Root>
