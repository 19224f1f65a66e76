<!-- The three ways in: the file dialog, a drop anywhere on the window, and a paste that nothing else has taken. -->
<script lang="ts">
  import ImportDialog from './ImportDialog.svelte';
  import { importer, importText } from './importer.svelte.ts';

  /** Entering a child comes before leaving its parent, so the count is 0 only outside the window. */
  let depth = $state(0);

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function drop(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    depth = 0;
    if (!importer.draft?.storing) importer.take([...(event.dataTransfer?.files ?? [])]);
  }

  function paste(event: ClipboardEvent): void {
    const isTyping = event.target instanceof Element && event.target.closest('input, textarea, [contenteditable]');
    if (event.defaultPrevented || isTyping || !event.clipboardData || document.querySelector('[role="dialog"]')) return;
    const text = event.clipboardData.getData('text/plain');
    // Cells copied in Excel come with a picture of themselves, which is a file too.
    const files = [...event.clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
    if (files.length > 0) importer.take(files);
    else if (/[\r\n]/.test(text.trim())) importText(text);
  }

  function picked({ currentTarget: picker }: { currentTarget: HTMLInputElement }): void {
    if (picker.files?.length) importer.take([...picker.files], importer.likelyKind);
    // Or choosing the same file again would go unnoticed.
    picker.value = '';
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event) && depth++}
  ondragleave={(event) => hasFiles(event) && (depth = Math.max(0, depth - 1))}
  ondragover={(event) => hasFiles(event) && event.preventDefault()}
  ondrop={drop}
  onpaste={paste}
/>

<input
  type="file"
  data-testid="import-file"
  accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods"
  hidden
  multiple
  bind:this={importer.picker}
  onchange={picked}
/>
{#if importer.name !== null}<ImportDialog name={importer.name} />{/if}
{#if depth > 0}<div class="drop"><h1>Drop the list to see it before it is imported</h1></div>{/if}

<style>
  .drop {
    position: fixed;
    inset: var(--space-3);
    z-index: var(--layer-toast);
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--selected) 92%, transparent);
    pointer-events: none;
  }
</style>
