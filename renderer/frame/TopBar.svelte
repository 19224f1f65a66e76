<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import Upload from '@lucide/svelte/icons/upload';
  import ExportMenu from '../export/ExportMenu.svelte';
  import { startImport } from '../import/importer.svelte.ts';
  import DayMenu from '../records/DayMenu.svelte';
  import RulesButton from '../records/RulesButton.svelte';
  import { travelInHistory } from '../state/edits.svelte.ts';
  import { screen, type ScreenName } from '../state/screen.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import DateStepper from './DateStepper.svelte';
  import logo from './logo.svg';
  import PlanButton from './PlanButton.svelte';
  import { COMMAND_KEY } from './shortcuts.ts';

  const SCREENS: [ScreenName, string][] = [
    ['plan', 'Plan'],
    ['customers', 'Customers'],
    ['fleet', 'Fleet'],
    ['compare', 'Compare'],
    ['settings', 'Settings'],
  ];
  const HISTORY = [
    { direction: 'undo', verb: 'Undo', icon: Undo, keys: `${COMMAND_KEY}Z` },
    { direction: 'redo', verb: 'Redo', icon: Redo, keys: `${COMMAND_KEY}Y` },
  ] as const;
</script>

<header>
  <img src={logo} alt="" width="22" height="22" />
  <strong>Loadline</strong>
  <DateStepper />
  <DayMenu />
  <nav aria-label="Screens">
    {#each SCREENS as [name, label] (name)}
      <button aria-current={screen.current === name ? 'page' : undefined} onclick={() => (screen.current = name)}>
        {label}
      </button>
    {/each}
  </nav>
  <div class="history">
    {#each HISTORY as { direction, verb, icon, keys } (direction)}
      {@const step = workspace.history[direction]}
      {@const label = step ? `${verb}: ${step}` : verb}
      <Button
        variant="quiet"
        {icon}
        {label}
        title="{label} ({keys})"
        disabled={!step}
        onclick={() => travelInHistory(direction)}
      />
    {/each}
  </div>
  <Button icon={Upload} onclick={() => startImport()}>Import</Button>
  <RulesButton />
  <PlanButton />
  <ExportMenu />
</header>

<style>
  header {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    height: 46px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  strong {
    margin-right: var(--space-2);
    font-size: var(--text-large);
  }
  nav {
    display: flex;
    align-self: stretch;
    margin: 0 auto 0 var(--space-3);
  }
  nav button {
    padding: 0 var(--space-3);
    border: 0;
    outline-offset: -4px;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    cursor: pointer;
  }
  nav button:hover,
  nav [aria-current] {
    color: var(--text);
  }
  nav [aria-current] {
    box-shadow: inset 0 -2px var(--accent);
  }
  .history {
    display: flex;
  }
  @media (width < 1240px) {
    strong {
      display: none;
    }
    nav button {
      padding: 0 6px;
    }
  }
</style>
