<!-- The same sheets as the PDF, in the computer's own fonts. On paper it takes the place of the whole app. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { Attachment } from 'svelte/attachments';
  import { INK } from '../../app/formats/sheets/sheet.ts';
  import { sheetsOf } from '../../app/formats/sheets/sheets.ts';
  import { routeColours } from '../../app/model/route-colours.ts';
  import type { Backdrop } from '../../app/roads/base-map.ts';
  import { boxAround } from '../../app/roads/day-places.ts';
  import { roadPicture } from '../../app/roads/legs.ts';
  import { legShapes } from '../roads/leg-shapes.svelte.ts';
  import { call } from '../state/call.ts';
  import { shown } from '../state/shown.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import SheetPage from './SheetPage.svelte';

  let { vehicleId, onclose }: { vehicleId?: string; onclose: () => void } = $props();

  let backdrop = $state.raw<Backdrop | null>(null);
  const sheets = $derived(
    sheetsOf({
      report: shown.report,
      roads: roadPicture(shown.report, legShapes.of(shown.report), backdrop),
      settings: workspace.settings,
      colours: routeColours(shown.saved?.day.vehicles ?? workspace.vehicles),
      planName: shown.saved?.name,
      vehicleId,
    }),
  );
  const inks = Object.entries(INK).map(([name, colour]) => `--ink-${name}: ${colour}`);

  $effect(() => {
    const box = boxAround(shown.report.day);
    if (box) void call('map.backdrop', { box }).then((found) => (backdrop = found ?? null));
    void legShapes.need(shown.report);
  });

  // A page rule cannot depend on a class. Filling both margins keeps the browser from printing its address there.
  $effect(() => {
    const rule = new CSSStyleSheet();
    rule.replaceSync(`@page {
      size: ${workspace.settings.paper};
      margin: 32pt 24pt 40pt;
      @top-center { content: ''; }
      @bottom-center { content: counter(page); font: 7.5pt sans-serif; }
    }`);
    document.adoptedStyleSheets.push(rule);
    return () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== rule));
  });

  /** A child of the body, so that printing can hide all else. */
  const coverTheApp: Attachment<HTMLDialogElement> = (dialog) => {
    document.body.append(dialog);
    dialog.showModal();
    return () => dialog.remove();
  };
</script>

<div>
  <dialog
    class="print-view"
    style={inks.join(';')}
    aria-label="Print view"
    {onclose}
    onkeydown={(event) => event.stopPropagation()}
    {@attach coverTheApp}
  >
    <div class="bar">
      <h1>Print view</h1>
      <span class="muted">To keep a file, choose a PDF printer.</span>
      <Button variant="primary" icon={Printer} onclick={() => window.print()}>Print</Button>
      <Button onclick={onclose}>Close</Button>
    </div>
    {#each sheets as sheet, index (index)}<SheetPage {sheet} />{/each}
  </dialog>
</div>

<style>
  .print-view {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
    padding: 0;
    border: 0;
    background: var(--page);
    color: var(--text);
  }
  .bar {
    position: sticky;
    top: 0;
    display: flex;
    gap: var(--space-3);
    align-items: center;
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  h1 {
    font-size: var(--text-large);
  }
  .muted {
    flex: 1;
  }

  @media print {
    :global(body:has(> .print-view) > :not(.print-view)),
    .print-view::backdrop,
    .bar {
      display: none !important;
    }
    :global(html:has(.print-view)),
    :global(body:has(> .print-view)),
    .print-view {
      position: static;
      height: auto;
      overflow: visible;
      background: white;
      color-scheme: light !important;
    }
  }
</style>
