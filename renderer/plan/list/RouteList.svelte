<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { VList, type VListHandle } from 'virtua/svelte';
  import { selection } from '../../state/selection.svelte.ts';
  import { board } from '../board.svelte.ts';
  import { LIST_ID } from '../focus.ts';
  import { runKey } from './keys.ts';
  import { list } from './list.svelte.ts';
  import ListRow from './ListRow.svelte';
  import { groupOf, keyOf } from './rows.ts';

  /** Pixels beyond an edge: as far as an arrow key goes. */
  const NEAR = 50;

  let rows = $state<VListHandle>();

  /** Waits for the rows that have just opened. A row that is far away comes to the middle, among its neighbours. */
  async function reveal(): Promise<void> {
    await tick();
    if (!rows) return;
    const top = rows.getItemOffset(list.cursor) - rows.getScrollOffset();
    const far = top < -NEAR || top > rows.getViewportSize() + NEAR;
    rows.scrollToIndex(list.cursor, { align: far ? 'center' : 'nearest' });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!runKey(event)) return;
    event.preventDefault();
    void reveal();
  }

  // The list follows a selection made elsewhere, and a selected stop that moves to another route.
  const stopKey = $derived(board.stop && keyOf(board.stop));
  const group = $derived(board.stop || board.route ? groupOf(board.route?.vehicleId) : null);
  $effect(() => {
    const [key, within] = [stopKey, group];
    if (within === null) return;
    untrack(() => {
      if (key !== null) list.open.add(within);
      if (key !== null || list.rows[list.cursor].group !== within) list.cursorKey = key ?? within;
      void reveal();
    });
  });
  $effect(() => void (list.reveals > 0 && reveal()));
</script>

<VList
  id={LIST_ID}
  role="tree"
  aria-label="Routes"
  aria-multiselectable="true"
  aria-activedescendant="{LIST_ID}-{list.cursor}"
  tabindex={0}
  data-scrolls-on-drag
  data={list.rows}
  getKey={(row) => row.key}
  keepMounted={[list.cursor]}
  bufferSize={100}
  bind:this={rows}
  {onkeydown}
  onpointerleave={() => selection.point(null)}
>
  {#snippet children(row, index)}
    <ListRow {row} id="{LIST_ID}-{index}" current={index === list.cursor} />
  {/snippet}
</VList>

<style>
  :global([role='tree']) {
    outline: none;
    user-select: none;
  }
</style>
