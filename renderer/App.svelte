<script lang="ts">
  import ShellEvents from './backend/ShellEvents.svelte';
  import CompareScreen from './compare/CompareScreen.svelte';
  import Notices from './frame/Notices.svelte';
  import ScreenFailed from './frame/ScreenFailed.svelte';
  import { runShortcut } from './frame/shortcuts.ts';
  import TopBar from './frame/TopBar.svelte';
  import ImportHost from './import/ImportHost.svelte';
  import PlanScreen from './plan/PlanScreen.svelte';
  import CustomersScreen from './records/CustomersScreen.svelte';
  import FleetScreen from './records/FleetScreen.svelte';
  import RoadsHost from './roads/RoadsHost.svelte';
  import SettingsScreen from './settings/SettingsScreen.svelte';
  import { screen } from './state/screen.svelte.ts';
  import { theme } from './state/theme.svelte.ts';
  import { workspace } from './state/workspace.svelte.ts';
  import Welcome from './welcome/Welcome.svelte';

  const screens = $derived({
    plan: workspace.empty ? Welcome : PlanScreen,
    customers: CustomersScreen,
    fleet: FleetScreen,
    compare: CompareScreen,
    settings: SettingsScreen,
  });
  const Screen = $derived(screens[screen.current]);

  // Before other effects, since canvases read their colours from the page.
  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.dark ? 'dark' : 'light';
  });
</script>

<svelte:window onkeydown={runShortcut} />

<div class="app">
  {#if workspace.loaded}
    <TopBar />
    <main>
      {#key Screen}
        <svelte:boundary onerror={(error) => console.error(error)}>
          <Screen />
          {#snippet failed(error, retry)}<ScreenFailed {error} {retry} />{/snippet}
        </svelte:boundary>
      {/key}
    </main>
    <ImportHost />
    <RoadsHost />
    <ShellEvents />
  {/if}
  <Notices />
</div>

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 900px;
    height: 100%;
  }
</style>
