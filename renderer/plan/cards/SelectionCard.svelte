<script lang="ts">
  import { board } from '../board.svelte.ts';
  import RouteCard from './RouteCard.svelte';
  import StopCard from './StopCard.svelte';
  import StopsCard from './StopsCard.svelte';
</script>

{#if board.stop}
  {#key board.stop.orderId}<StopCard stop={board.stop} />{/key}
{:else if board.selected.length > 0}
  <StopsCard stops={board.selected} />
{:else if board.route}
  <RouteCard route={board.route} />
{/if}
