<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import { notices, type Notice } from '../state/notices.svelte.ts';
  import Button from '../ui/Button.svelte';

  function act({ id, action }: Notice): void {
    notices.dismiss(id);
    action?.run();
  }
</script>

<section aria-label="Messages" aria-live="polite">
  {#each notices.list as notice (notice.id)}
    <div class={['floating', 'inline', notice.kind]} role={notice.kind === 'error' ? 'alert' : undefined}>
      {#if notice.kind === 'error'}<CircleAlert size={16} />{/if}
      <p>{notice.text}</p>
      {#if notice.action}<Button small onclick={() => act(notice)}>{notice.action.label}</Button>{/if}
      <Button small variant="quiet" icon={X} label="Dismiss" onclick={() => notices.dismiss(notice.id)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    bottom: var(--space-3);
    left: var(--space-3);
    z-index: var(--layer-toast);
    display: grid;
    gap: var(--space-2);
    justify-items: start;
    max-width: 480px;
    pointer-events: none;
  }
  div {
    padding: 6px 6px 6px var(--space-3);
  }
  div :global(button),
  .error {
    pointer-events: auto;
  }
  p {
    max-height: 40vh;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .error {
    border-color: var(--danger);
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
