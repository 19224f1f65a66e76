<script lang="ts">
  import { startImport } from '../import/importer.svelte.ts';
  import { screen } from '../state/screen.svelte.ts';
  import Button from '../ui/Button.svelte';
  import LoadSketch from './LoadSketch.svelte';
  import { addSample } from './sample.ts';
</script>

<div class="welcome">
  <div class="stack lead">
    <h1>Welcome to Loadline</h1>
    <p class="muted">Plan routes that deliver goods and bring goods back, with a load that fits on every leg.</p>
  </div>
  <LoadSketch />
  <div class="ways">
    <section class="stack">
      <h2>Look around first</h2>
      <p class="muted">
        A laundry's day around Monaco: clean linen out, used linen back. You can remove it at any time.
      </p>
      <Button variant="primary" onclick={addSample}>Try the sample day</Button>
    </section>
    <section class="stack">
      <h2>Bring your lists</h2>
      <p class="muted">Orders, customers and vehicles from Excel or CSV, with the columns that you have now.</p>
      <Button onclick={() => startImport()}>Import a list</Button>
    </section>
    <section class="stack">
      <h2>Start from nothing</h2>
      <p class="muted">Put your depot on the map and add a vehicle. Then add customers and their orders.</p>
      <Button onclick={() => (screen.current = 'fleet')}>Set up the fleet</Button>
    </section>
  </div>
  <p class="muted">Everything is stored on this computer as you work.</p>
</div>

<style>
  .welcome {
    display: grid;
    grid-template-columns: minmax(0, 840px);
    gap: var(--space-5);
    place-content: safe center;
    height: 100%;
    overflow: auto;
    padding: var(--space-5);
    text-align: center;
  }
  .lead {
    gap: var(--space-1);
    font-size: var(--text-large);
  }
  h1 {
    font-size: 28px;
  }
  .ways {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-4);
    text-align: left;
  }
  section {
    gap: var(--space-2);
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  section p {
    flex: 1;
    margin-bottom: var(--space-2);
  }
</style>
