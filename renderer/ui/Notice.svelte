<script lang="ts">
  import type { Snippet } from 'svelte';

  let { tone = 'info', children }: { tone?: 'info' | 'warning' | 'danger' | 'success'; children: Snippet } = $props();
</script>

<div class={tone} role={tone === 'danger' ? 'alert' : 'status'}>{@render children()}</div>

<style>
  div {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--selected);
    overflow-wrap: anywhere;
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .danger {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .success {
    background: var(--success-soft);
    color: var(--success);
  }
</style>
