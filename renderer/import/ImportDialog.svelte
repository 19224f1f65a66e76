<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import ImportFooter from './ImportFooter.svelte';
  import { importer, startImport } from './importer.svelte.ts';
  import ImportPreview from './ImportPreview.svelte';

  let { name }: { name: string } = $props();
  const { draft, refusal } = $derived(importer);

  function close(): void {
    if (!draft?.storing) importer.next();
  }
</script>

<Dialog title="Import {name}" width={draft ? 1600 : 480} onclose={close}>
  {#if draft}
    {#key draft}<ImportPreview {draft} />{/key}
  {:else if refusal}
    <Notice tone="danger">{refusal} Nothing was imported.</Notice>
  {:else}
    <p class="muted" role="status">Reading the list…</p>
  {/if}
  {#snippet footer()}
    {#if draft}
      <ImportFooter {draft} onclose={close} />
    {:else}
      <Button onclick={close}>Cancel</Button>
      {#if refusal}<Button variant="primary" onclick={() => startImport(importer.likelyKind)}>
          Choose another file
        </Button>{/if}
    {/if}
  {/snippet}
</Dialog>
