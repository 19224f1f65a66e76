<!-- A stop's symbol outside the map, with its number if it has one. -->
<script lang="ts">
  import { OUTLINES, type SymbolKind } from './symbols.ts';

  interface Props {
    kind: SymbolKind;
    colour?: string;
    number?: number;
    size?: number;
  }
  let { kind, colour = 'var(--border-strong)', number, size = 22 }: Props = $props();
</script>

<svg viewBox="-12 -12 24 24" width={size} height={size} aria-hidden="true">
  <path d={OUTLINES[kind]} style:fill={colour} />
  {#if number}<text y="3.6" font-size={number > 99 ? 8 : 10}>{number}</text>{/if}
</svg>

<style>
  text {
    fill: var(--surface);
    font-weight: 700;
    letter-spacing: -0.3px;
    text-anchor: middle;
  }
</style>
