<script lang="ts" module>
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';

  export interface ButtonProps extends HTMLButtonAttributes {
    variant?: 'normal' | 'primary' | 'quiet' | 'danger';
    small?: boolean;
    icon?: Icon;
    /** Names a button that shows only its icon. */
    label?: string;
  }
</script>

<script lang="ts">
  let { variant = 'normal', small = false, icon: Picture, label, children, ...rest }: ButtonProps = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  {...rest}
  class={['button', variant, { small, square: !children }, rest.class]}
>
  {#if Picture}<Picture size={small ? 14 : 16} />{/if}
  {@render children?.()}
</button>

<style>
  .button {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    justify-content: center;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid color-mix(in srgb, var(--border-strong) 55%, transparent);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .button:hover:enabled,
  .button[aria-expanded='true'] {
    background: var(--hover);
  }
  .button[aria-pressed='true']:enabled {
    background: var(--selected);
    color: var(--accent);
  }
  .button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled,
  .primary[aria-expanded='true'] {
    background: var(--accent-hover);
  }
  .quiet {
    border-color: transparent;
    background: none;
  }
  .danger {
    color: var(--danger);
  }
  .small {
    height: 24px;
    padding: 0 var(--space-2);
    font-size: var(--text-small);
  }
  .square {
    aspect-ratio: 1;
    padding: 0;
  }
</style>
