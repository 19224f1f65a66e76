<!-- Finds a stored customer, or the place of one of the day's one-off orders, by any words of its name, address or number. -->
<script lang="ts">
  import { Combobox } from 'bits-ui';
  import { orderFor } from '../../app/days/usual-orders.ts';
  import { labelOf, newCustomer, newOrder, newSite, type Order } from '../../app/model/order.ts';
  import { searcher } from '../grid/arrange.ts';
  import { customers } from '../state/customers.svelte.ts';
  import { day } from '../state/day.svelte.ts';
  import Field from '../ui/Field.svelte';
  import { customerTable } from './customers.svelte.ts';

  let { onpick }: { onpick: (order: Order) => void } = $props();
  const MOST_SHOWN = 8;
  let query = $state('');
  const search = $derived(searcher(customerTable.columns));
  const oneOffs = $derived(
    day.orders
      .filter(({ customerId }) => customerId === null)
      .map((order) => newCustomer({ ...newSite(order), id: order.id })),
  );
  const found = $derived(
    [
      ...search(customers.list, query)
        .slice(0, MOST_SHOWN)
        .map((customer) => ({ key: `customer ${customer.id}`, order: orderFor(customer) })),
      ...search(oneOffs, query)
        .slice(0, MOST_SHOWN)
        .map((site) => ({ key: `order ${site.id}`, order: newOrder(site) })),
    ].slice(0, MOST_SHOWN),
  );
  void customers.need();

  function pick(picked: string): void {
    const match = found.find(({ key }) => key === picked);
    if (match) onpick(match.order);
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
      {#each found as { key, order } (key)}
        <Combobox.Item class="menu-item" value={key} label={labelOf(order)}>
          <span class="truncate">
            {labelOf(order)} <span class="muted">{order.address} {order.city}</span>
          </span>
        </Combobox.Item>
      {:else}
        <Combobox.Item class="menu-item" value="" disabled>No such customer</Combobox.Item>
      {/each}
    </Combobox.Content>
  </Combobox.Portal>
</Combobox.Root>
