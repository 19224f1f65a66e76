<!-- The columns that line up through an open route: a symbol, a time, words and figures. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { clock } from '../words.ts';

  interface Props {
    symbol: Snippet;
    time?: number;
    children: Snippet;
  }
  let { symbol, time, children }: Props = $props();
</script>

<div>
  <span class="symbol muted">{@render symbol()}</span>
  {#if time !== undefined}
    <span class="time muted fine-print" style:min-width={workspace.settings.clock === '12h' ? '54px' : '34px'}>
      {clock(time)}
    </span>
  {/if}
  {@render children()}
</div>

<style>
  div {
    display: flex;
    gap: 6px;
    align-items: center;
    height: 26px;
    padding-left: 14px;
    white-space: nowrap;
  }
  .symbol {
    display: grid;
    flex: 0 0 22px;
    place-items: center;
  }
  .time {
    flex: none;
  }
</style>
