<script lang="ts">
  import {
    CODE_PITCH,
    CODES_BESIDE_MAP,
    CONTENT_WIDTH,
    MAP_GAP,
    type NavigationCode,
    type Sheet,
  } from '../../app/formats/sheets/sheet.ts';
  import SheetDrawing from './SheetDrawing.svelte';
  import SheetTable from './SheetTable.svelte';

  let { sheet }: { sheet: Sheet } = $props();
</script>

{#snippet codes(list: NavigationCode[])}
  <div class="codes">
    {#each list as { drawing, caption }, index (index)}
      <figure style:width="{Math.floor(CODE_PITCH)}pt">
        <SheetDrawing {drawing} />
        <figcaption>{caption}</figcaption>
      </figure>
    {/each}
  </div>
{/snippet}

<article style:width="{CONTENT_WIDTH}pt" aria-label="{sheet.title}, {sheet.subtitle}">
  <div class="heading">
    <h2><bdi>{sheet.title}</bdi></h2>
    <p>{sheet.subtitle}</p>
  </div>
  <dl>
    {#each sheet.facts as { label, value } (label)}
      <div>
        <dt>{label}</dt>
        <dd class={{ blank: !value }}><bdi>{value}</bdi></dd>
      </div>
    {/each}
  </dl>
  {#if sheet.warnings.length > 0}
    <div class="warnings">
      {#each sheet.warnings as warning, index (index)}<p>{warning}</p>{/each}
    </div>
  {/if}
  {#if sheet.map}
    <div class="pictures" style:gap="{MAP_GAP}pt">
      <SheetDrawing drawing={sheet.map} />
      <div>
        {#if sheet.profile}<SheetDrawing drawing={sheet.profile} />{/if}
        {@render codes(sheet.codes.slice(0, CODES_BESIDE_MAP))}
      </div>
    </div>
    {@render codes(sheet.codes.slice(CODES_BESIDE_MAP))}
  {/if}
  {#each sheet.tables as table, index (index)}<SheetTable {table} owner={sheet.title} />{/each}
  <p class="footnote">{sheet.footnote}</p>
</article>

<style>
  article {
    box-sizing: content-box;
    margin: 0 auto;
    background: white;
    color: var(--ink-text);
    font-size: 8.5pt;
    line-height: 1.25;
    overflow-wrap: anywhere;
    print-color-adjust: exact;
  }
  article:not(:last-child) {
    break-after: page;
  }
  @media screen {
    article {
      margin-block: var(--space-5);
      padding: 32pt;
      box-shadow: var(--shadow);
    }
  }
  .heading {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: baseline;
    padding-bottom: 3pt;
    border-bottom: 1.2pt solid;
  }
  h2 {
    font-size: 17pt;
    font-weight: 700;
  }
  .heading p {
    font-size: 10pt;
    text-align: right;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 5pt 8pt;
    margin: 5pt 0 8pt;
  }
  dt,
  .footnote {
    color: var(--ink-soft);
    font-size: 7.5pt;
  }
  dd {
    min-height: 12pt;
    margin: 0;
    font-size: 9.5pt;
    font-weight: 700;
  }
  .blank {
    width: 70%;
    border-bottom: 0.5pt solid;
  }
  .warnings {
    margin-bottom: 8pt;
    padding: 4pt;
    border: 1pt solid;
    color: var(--ink-alert);
  }
  .warnings :first-child {
    font-weight: 700;
  }
  .pictures {
    display: flex;
  }
  .codes {
    display: flex;
    flex-wrap: wrap;
  }
  figcaption {
    margin-top: 4pt;
  }
  figure {
    margin: 9pt 0 0;
    font-size: 7.5pt;
    break-inside: avoid;
  }
  .footnote {
    margin-top: 8pt;
    break-before: avoid;
  }
</style>
