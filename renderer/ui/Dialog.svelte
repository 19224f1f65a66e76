<!-- Open for as long as it is mounted. With `onsubmit`, Enter or a submit button calls it once every field is valid. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    description?: string;
    /** In pixels. */
    width?: number;
    onclose: () => void;
    onsubmit?: () => void;
    children: Snippet;
    footer?: Snippet;
  }
  let { title, description, width = 480, onclose, onsubmit, children, footer }: Props = $props();
  let form = $state<HTMLFormElement>();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const invalid = form?.querySelector<HTMLElement>(':is(input, select, textarea):invalid');
    if (invalid) invalid.focus();
    else onsubmit?.();
  }

  function focusFirstField(event: Event): void {
    const field = form?.querySelector<HTMLElement>('.body :is(input, select, textarea):enabled');
    if (!field) return;
    event.preventDefault();
    field.focus();
  }
</script>

<Dialog.Root bind:open={() => true, () => onclose()}>
  <Dialog.Portal>
    <Dialog.Overlay class="dialog-scrim" />
    <!-- A stray click must not throw away what was typed. -->
    <Dialog.Content
      class="floating dialog"
      style="width: {width}px"
      interactOutsideBehavior="ignore"
      onOpenAutoFocus={focusFirstField}
    >
      <form bind:this={form} novalidate onsubmit={submit}>
        <div class="head">
          <div>
            <Dialog.Title level={2} class="dialog-title">{title}</Dialog.Title>
            {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
          </div>
          <Button variant="quiet" icon={X} label="Close" onclick={onclose} />
        </div>
        <div class="body">{@render children()}</div>
        {#if footer}<div class="foot">{@render footer()}</div>{/if}
      </form>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.dialog-scrim) {
    position: fixed;
    inset: 0;
    z-index: var(--layer-dialog);
    background: var(--scrim);
  }
  :global(.floating.dialog) {
    position: fixed;
    inset: 0;
    z-index: var(--layer-dialog);
    max-width: calc(100vw - 32px);
    height: fit-content;
    margin: auto;
  }
  :global(.dialog-title) {
    font-size: var(--text-large);
    font-weight: 600;
    line-height: var(--control-height);
    overflow-wrap: anywhere;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 40px);
  }
  .head {
    display: flex;
    gap: var(--space-3);
    justify-content: space-between;
    padding: var(--space-3) var(--space-3) var(--space-1) var(--space-4);
  }
  .body {
    overflow: auto;
    padding: var(--space-2) var(--space-4) var(--space-4);
  }
  .foot {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    justify-content: flex-end;
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
