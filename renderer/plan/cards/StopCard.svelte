<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { worstViolations } from '../../../app/edits/preview.ts';
  import type { Violation } from '../../../app/evaluate/evaluation.ts';
  import { formatDuration } from '../../../app/model/display.ts';
  import { labelOf } from '../../../app/model/order.ts';
  import { MINUTE } from '../../../app/model/units.ts';
  import MapSymbol from '../../map/MapSymbol.svelte';
  import OrderDialog from '../../records/OrderDialog.svelte';
  import { selection } from '../../state/selection.svelte.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import { windows } from '../../ui/notations.ts';
  import { board } from '../board.svelte.ts';
  import { colourOf } from '../colours.svelte.ts';
  import { stopsAt } from '../map/scene.ts';
  import Reason from '../Reason.svelte';
  import type { Planned, StopView } from '../view.ts';
  import { clock, explain } from '../words.ts';
  import BestPlaces from './BestPlaces.svelte';
  import Card from './Card.svelte';
  import MoveMenu from './MoveMenu.svelte';
  import Quantities from './Quantities.svelte';
  import { stopActions } from './stop-actions.ts';

  let { stop }: { stop: StopView } = $props();
  let editing = $state(false);
  let seeking = $state(false);
  const { order, planned } = $derived(stop);
  const depot = $derived(shown.report.depots.get(order.depotId ?? ''));
  const facts = $derived(
    [
      [order.address, order.city].filter(Boolean).join(', '),
      windows(workspace.settings).format(order.windows),
      order.skills.length > 0 && `needs ${order.skills.join(', ')}`,
      order.priority > 0 && `priority ${order.priority}`,
      depot && `from ${labelOf(depot)}`,
      order.phone,
    ].filter(Boolean),
  );
  const neighbours = $derived(
    order.position ? stopsAt(board.view.stops, order.position).filter((other) => other !== stop) : [],
  );
  const placing = $derived(board.placing === order.id);
  const nameOf = ({ name, part }: StopView): string => (part === 'whole' ? name : `${name} (${part})`);

  /** A larger delivery overloads the legs before its stop, so a stop that breaks no rule shows those of its route. */
  function violationsFor({ violations, route }: Planned): Violation[] {
    return violations.length > 0 || !route.judged ? violations : worstViolations(route.judged);
  }

  $effect(() => () => (board.placing = null));
</script>

<Card title={nameOf(stop)}>
  {#snippet symbol()}
    <MapSymbol
      kind={stop.symbol}
      colour={planned ? colourOf(planned.route.vehicleId) : undefined}
      number={planned?.number}
    />
  {/snippet}
  <div class="fine-print">
    {#if facts.length > 0}<p class="muted">{facts.join(' · ')}</p>{/if}
    {#if order.notes}<p class="muted">{order.notes}</p>{/if}
    {#if planned}
      {@const { arrival, start, late } = planned.stop}
      <p>
        {planned.route.name}, stop {planned.number}, at {clock(start)}{start - arrival >= MINUTE
          ? ` after waiting ${formatDuration(start - arrival)}`
          : ''}
        {#if planned.driven}· driven{:else if planned.pinned}· locked to it{/if}
        {#if late > 0}· <span class="caution">{formatDuration(Math.max(MINUTE, late))} late</span>{/if}
      </p>
    {:else}
      <Reason {stop} />
    {/if}
  </div>
  <Quantities {order} />
  {#if planned}
    {#each explain(planned.route, violationsFor(planned)) as text, index (index)}<p class="broken fine-print">
        {text}
      </p>{/each}
  {/if}
  {#if shown.editable}
    <div class="actions">
      {#if order.position}
        <Button
          small
          icon={Sparkles}
          aria-expanded={seeking}
          disabled={planned?.driven}
          onclick={() => (seeking = !seeking)}
        >
          Best place
        </Button>
        <MoveMenu stops={[stop]} />
      {:else}
        <Button small icon={MapPin} aria-pressed={placing} onclick={() => (board.placing = placing ? null : order.id)}>
          {placing ? 'Now click the map' : 'Place on the map'}
        </Button>
      {/if}
      <Button small onclick={() => (editing = true)}>Edit…</Button>
      {#if planned}<Menu
          small
          icon={Ellipsis}
          label="More for this stop"
          align="end"
          items={stopActions({ ...stop, planned })}
        />{/if}
    </div>
    {#if seeking && !planned?.driven}<BestPlaces {stop} />{/if}
  {/if}
  {#if neighbours.length > 0}
    <div class="actions neighbours fine-print muted">
      Also here:
      {#each neighbours as other, index (index)}
        <button class="truncate" onclick={() => selection.selectGoods(other)}>{nameOf(other)}</button>
      {/each}
    </div>
  {/if}
</Card>
{#if editing}<OrderDialog orderId={order.partOf ?? order.id} onclose={() => (editing = false)} />{/if}

<style>
  .neighbours button {
    padding: 0 var(--space-1);
    border: 0;
    background: none;
    color: var(--accent);
    text-decoration: underline;
    cursor: pointer;
  }
</style>
