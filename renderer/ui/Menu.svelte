<!-- A button that opens a list of actions. Other props and the children go to the button. -->
<script lang="ts" module>
  import type { Icon } from './icon.ts';

  export interface MenuAction {
    label: string;
    onselect: () => void;
    icon?: Icon;
    /** A shortcut or a count, at the right. */
    hint?: string;
    disabled?: boolean;
    danger?: boolean;
  }
  export type MenuItem = MenuAction | 'separator';
</script>

<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import Button, { type ButtonProps } from './Button.svelte';

  let { items, align = 'start', ...button }: ButtonProps & { items: MenuItem[]; align?: 'start' | 'end' } = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger disabled={button.disabled}>
    {#snippet child({ props })}<Button {...button} {...props} />{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="floating menu" {align} sideOffset={4} collisionPadding={8} preventScroll={false}>
      {#each items as item, index (index)}
        {#if item === 'separator'}
          <DropdownMenu.Separator class="menu-separator" />
        {:else}
          <DropdownMenu.Item
            class={['menu-item', { danger: item.danger }]}
            disabled={item.disabled}
            textValue={item.label}
            onSelect={item.onselect}
          >
            {#if item.icon}<item.icon size={15} />{/if}
            <span class="label truncate">{item.label}</span>
            {#if item.hint}<span class="muted">{item.hint}</span>{/if}
          </DropdownMenu.Item>
        {/if}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global {
    .menu {
      min-width: 200px;
      max-width: 420px;
      max-height: var(--bits-floating-available-height);
      overflow: auto;
      padding: var(--space-1);
    }
    .menu-item {
      display: flex;
      gap: var(--space-2);
      align-items: center;
      height: var(--control-height);
      padding: 0 var(--space-2);
      border-radius: var(--radius);
      outline: none;
      cursor: pointer;
    }
    .menu-item[data-highlighted] {
      background: var(--selected);
    }
    .menu-item[data-disabled] {
      opacity: 0.5;
      cursor: default;
    }
    .menu-item.danger {
      color: var(--danger);
    }
    .menu-separator {
      margin: var(--space-1) 0;
      border-top: 1px solid var(--border);
    }
  }
  .label {
    flex: 1;
    padding-right: var(--space-3);
  }
</style>
