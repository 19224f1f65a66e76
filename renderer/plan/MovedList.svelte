<!-- The orders that changed vehicle between two plans. -->
<script lang="ts">
  import { movedOrders } from '../../app/edits/differences.ts';
  import type { Report } from '../../app/evaluate/report.ts';
  import { labelOf } from '../../app/model/order.ts';

  let { before, after, headings }: { before: Report; after: Report; headings: [string, string] } = $props();
  const moved = $derived(movedOrders(before, after));

  function vehicles(report: Report, orderId: string, ids: string[]): string {
    if (!report.orders.has(orderId)) return 'Not ordered';
    return ids.map((id) => labelOf(report.vehicles.get(id) ?? { id, name: '' })).join(' and ') || 'Unplanned';
  }
</script>

{#if moved.length === 0}
  <p class="muted">No order changed vehicle.</p>
{:else}
  <table class="plain-table" aria-label="Orders that changed vehicle">
    <thead><tr><th>Moved ({moved.length})</th><th>{headings[0]}</th><th>{headings[1]}</th></tr></thead>
    <tbody>
      {#each moved as { orderId, from, to } (orderId)}
        <tr>
          <td>{labelOf(after.orders.get(orderId) ?? before.orders.get(orderId) ?? { id: orderId, name: '' })}</td>
          <td>{vehicles(before, orderId, from)}</td>
          <td>{vehicles(after, orderId, to)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
