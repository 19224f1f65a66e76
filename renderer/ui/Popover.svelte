<!-- A button that opens a small panel. Other props go to the button. -->
<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button, { type ButtonProps } from './Button.svelte';

  interface Props extends ButtonProps {
    /** Names the panel. */
    heading: string;
    /** The button's words; an icon-only button takes `label`. */
    text?: string;
    open?: boolean;
    width?: number;
    align?: 'start' | 'center' | 'end';
    children: Snippet;
  }
  let { heading, text, open = $bindable(false), width = 320, align = 'start', children, ...button }: Props = $props();
</script>

{#snippet words()}{text}{/snippet}

<Popover.Root bind:open>
  <Popover.Trigger disabled={button.disabled}>
    {#snippet child({ props })}<Button {...button} {...props} children={text ? words : undefined} />{/snippet}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content class="floating" role="dialog" aria-label={heading} {align} sideOffset={4} collisionPadding={8}>
      <div class="stack" style:width="{width}px">
        <h2>{heading}</h2>
        {@render children()}
      </div>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  div {
    max-height: var(--bits-floating-available-height);
    overflow: auto;
    padding: var(--space-3) var(--space-4) var(--space-4);
  }
</style>
