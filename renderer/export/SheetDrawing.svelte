<script lang="ts">
  import { attributesOf } from '../../app/formats/sheets/shapes.ts';
  import type { Drawing } from '../../app/formats/sheets/sheet.ts';

  let { drawing }: { drawing: Drawing } = $props();
</script>

<svg
  role="img"
  aria-label={drawing.label}
  viewBox="0 0 {drawing.width} {drawing.height}"
  width="{drawing.width}pt"
  height="{drawing.height}pt"
>
  {#each drawing.shapes as shape, index (index)}
    {#if 'text' in shape}
      <text {...attributesOf(shape)}>{shape.text}</text>
    {:else}
      <path {...attributesOf(shape)} />
    {/if}
  {/each}
</svg>

<style>
  svg {
    display: block;
    flex: none;
  }
</style>
