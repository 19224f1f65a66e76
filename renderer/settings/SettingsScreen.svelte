<script lang="ts">
  import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
  import { HOUR, KILOMETRE } from '../../app/model/units.ts';
  import BackupsPanel from '../backups/BackupsPanel.svelte';
  import RoadSettings from '../roads/RoadSettings.svelte';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { duration, lengthOf, plain, refuse, tags } from '../ui/notations.ts';
  import NumberField from '../ui/NumberField.svelte';
  import ParsedField from '../ui/ParsedField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import Section from './Section.svelte';
  import { setting } from './setting.ts';

  const LONGEST_CURRENCY = 5;
  const { settings } = $derived(workspace);
  const tiles = $derived(setting('tileUrl', 'Address of the map tiles'));
  const minutes = duration('min');

  function options<Value extends string>(labels: Record<Value, string>): { value: Value; label: string }[] {
    return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
  }

  function readCurrency(text: string): string {
    return text.length <= LONGEST_CURRENCY ? text : refuse(text, 'Type a symbol or a code, such as € or CHF.');
  }

  function readTileUrl(text: string): string {
    const usable =
      text === '' || (/^https?:\/\/\S+$/i.test(text) && [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(text)));
    return usable ? text : refuse(text, 'It must start with https:// or http://, and hold {z}, {x} and {y}.');
  }
</script>

<div class="settings">
  <h1>Settings</h1>
  <Section title="Display" text="How figures are written on the screen and on the sheets.">
    <div class="fields">
      <SelectField {...setting('distanceUnit', 'Distances')} options={options({ km: 'Kilometres', mi: 'Miles' })} />
      <SelectField
        {...setting('clock', 'Clock')}
        options={options({ '24h': '24 hours (14:30)', '12h': '12 hours (2:30 pm)' })}
      />
      <ParsedField {...setting('currency', 'Currency')} format={plain.format} parse={readCurrency} placeholder="None" />
      <SelectField
        {...setting('theme', 'Colours')}
        options={options({ system: 'As the system', light: 'Light', dark: 'Dark' })}
      />
      <SelectField {...setting('paper', 'Paper')} options={options({ A4: 'A4', Letter: 'Letter' })} />
    </div>
  </Section>
  <Section title="Planning" text="What is assumed where an order or a vehicle says nothing.">
    <div class="fields">
      <ParsedField
        {...setting('defaultService', 'Service time')}
        format={minutes.format}
        parse={minutes.parse}
        suffix="min"
        hint="At a stop that has none of its own"
      />
      <NumberField
        {...setting('kmPerHour', 'Average speed')}
        unit={settings.distanceUnit === 'km' ? 'km/h' : 'mph'}
        scale={lengthOf(settings) / KILOMETRE}
        decimals={1}
        min={1}
        max={200}
        hint="Where travel is estimated"
      />
      <NumberField
        {...setting('planningTime', 'Planning time')}
        unit="s"
        optional
        min={1}
        max={HOUR}
        placeholder="Automatic"
        hint="Empty: until the plan stops improving"
      />
      <ParsedField
        {...setting('units', 'Load units')}
        {...tags}
        wide
        placeholder="kg, pallets"
        hint="Each gets columns for deliveries, pickups and capacity. Units that your records use are always shown."
      />
    </div>
  </Section>
  <Section
    title="Roads and addresses"
    text="One map file gives road times, finds addresses and draws the map, all on this computer."
  >
    <RoadSettings />
  </Section>
  <Section title="Map" text="The server of the background map sees which area you view.">
    <ParsedField
      {...tiles}
      format={plain.format}
      parse={readTileUrl}
      placeholder="None"
      hint="Leave it empty to draw the map from the map file alone. That also happens when there is no network."
    />
    {#if settings.tileUrl !== DEFAULT_SETTINGS.tileUrl}
      <div><Button onclick={() => tiles.onchange(DEFAULT_SETTINGS.tileUrl)}>Use OpenStreetMap</Button></div>
    {/if}
  </Section>
  <Section title="Backups" text="Copies of all your data, to go back to or to move to another computer.">
    <BackupsPanel />
  </Section>
</div>

<style>
  .settings {
    display: grid;
    grid-template-columns: minmax(0, 980px);
    gap: var(--space-3);
    place-content: start center;
    height: 100%;
    overflow: auto;
    padding: var(--space-4) var(--space-5) var(--space-5);
  }
</style>
