<!-- Fills its parent's height. `children` draws the chosen tab; `aside` sits at the right of the strip. -->
<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: { value: Value; label: string }[];
    value: Value;
    children: Snippet<[Value]>;
    aside?: Snippet;
  }
  let { label, tabs, value = $bindable(), children, aside }: Props = $props();
</script>

<Tabs.Root class="tabs" bind:value={() => value, (chosen) => (value = chosen as Value)}>
  <div class="strip">
    <Tabs.List class="tab-list" aria-label={label}>
      {#each tabs as tab (tab.value)}
        <Tabs.Trigger class="tab" value={tab.value}>{tab.label}</Tabs.Trigger>
      {/each}
    </Tabs.List>
    {@render aside?.()}
  </div>
  {#each tabs as tab (tab.value)}
    <Tabs.Content class="tab-panel" value={tab.value} tabindex={-1}>
      {#if tab.value === value}{@render children(value)}{/if}
    </Tabs.Content>
  {/each}
</Tabs.Root>

<style>
  .strip {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  :global {
    .tabs {
      display: flex;
      flex-direction: column;
      height: 100%;
      min-height: 0;
    }
    .tab-list {
      display: flex;
      margin-right: auto;
    }
    .tab {
      height: 34px;
      padding: 0 var(--space-3);
      border: 0;
      outline-offset: -2px;
      background: none;
      color: var(--text-muted);
      font-weight: 500;
      cursor: pointer;
    }
    .tab:hover {
      color: var(--text);
    }
    .tab[data-state='active'] {
      box-shadow: inset 0 -2px var(--accent);
      color: var(--text);
    }
    .tab-panel {
      flex: 1;
      min-height: 0;
      outline: none;
    }
  }
</style>
