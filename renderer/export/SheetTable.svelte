<script lang="ts">
  import { notesSpan, widthsOf, type Line, type Table } from '../../app/formats/sheets/sheet.ts';

  /** `owner` repeats with the header, so that a loose page says whose it is. */
  let { table, owner }: { table: Table; owner: string } = $props();
  const span = $derived(notesSpan(table.columns));
</script>

{#snippet lines(list: Line[])}
  {#each list as { text, style, colour, aside }, index (index)}
    <div class={style} style:color={colour}>
      <bdi>{text}</bdi>{#if aside}<span class="soft aside">{aside}</span>{/if}
    </div>
  {/each}
{/snippet}

<table>
  <colgroup>
    {#each widthsOf(table.columns) as width, index (index)}<col style:width="{width}pt" />{/each}
  </colgroup>
  <thead>
    <tr>
      <td colspan={table.columns.length} class="title"><span class="soft">{owner}</span>{table.title}</td>
    </tr>
    <tr>
      {#each table.columns as { title, right }, index (index)}
        <svelte:element this={title ? 'th' : 'td'} class={{ right }}>{title}</svelte:element>
      {/each}
    </tr>
  </thead>
  {#each table.rows as { cells, notes, shaded }, row (row)}
    <tbody class={{ shaded }}>
      <tr>
        {#each cells as cell, column (column)}
          <td class={{ right: table.columns[column].right }}>
            {#if cell === 'tick'}<div class="tick"></div>{:else}{@render lines(cell)}{/if}
          </td>
        {/each}
      </tr>
      {#if notes?.length}
        <tr class="notes">
          <td colspan={span.first}></td>
          <td colspan={span.end - span.first}>{@render lines(notes)}</td>
          <td></td>
        </tr>
      {/if}
    </tbody>
  {/each}
</table>

<style>
  table {
    width: 100%;
    margin-top: 4pt;
    border-collapse: collapse;
    table-layout: fixed;
  }
  tbody {
    break-inside: avoid;
  }
  th,
  td {
    padding: 3pt 4pt;
    text-align: left;
    vertical-align: top;
  }
  th {
    font-size: 7.5pt;
  }
  thead tr:last-child {
    border-bottom: 0.9pt solid var(--ink-text);
  }
  .notes td {
    padding-top: 0;
  }
  tr:has(+ .notes) td {
    padding-bottom: 0;
  }
  tbody {
    border-bottom: 0.4pt solid var(--ink-rule);
  }
  .title {
    font-size: 10.5pt;
    font-weight: 700;
  }
  .title span {
    float: right;
    font-weight: 400;
  }
  @media screen {
    .title span {
      visibility: hidden;
    }
  }
  .right {
    text-align: right;
  }
  .shaded {
    background: var(--ink-shade);
  }
  .strong,
  .alert {
    font-weight: 700;
  }
  .soft,
  .alert {
    color: var(--ink-soft);
    font-size: 8pt;
  }
  .alert {
    color: var(--ink-alert);
  }
  .aside {
    display: inline-block;
    margin-left: 5pt;
    font-weight: 400;
  }
  .tick {
    width: 10pt;
    height: 10pt;
    margin: 1pt 4pt;
    border: 0.7pt solid;
  }
</style>
