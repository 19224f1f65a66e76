<!-- The switches of the day's plan. Later days follow them until they get their own. -->
<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { DEFAULT_RULES, type Rules } from '../../app/model/rules.ts';
  import { formatDay } from '../state/dates.ts';
  import { day } from '../state/day.svelte.ts';
  import { editLatest } from '../state/edits.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Popover from '../ui/Popover.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import Switch from '../ui/Switch.svelte';
  import EvenHours from './EvenHours.svelte';

  const GOALS: { value: Rules['goal']; label: string }[] = [
    { value: 'cost', label: 'Lowest cost' },
    { value: 'vehicles', label: 'Fewest vehicles' },
    { value: 'even-hours', label: 'Even working hours' },
  ];
  const SWITCHES = [
    ['useAllVehicles', 'Use every vehicle', 'Each working vehicle gets at least one stop.'],
    ['pickupOnlyRoutes', 'Allow pickup-only routes', 'A vehicle may leave empty, only to collect.'],
    ['secondVisits', 'Allow second visits', 'Deliver first, and come back later for the pickup.'],
    ['splitLargeOrders', 'Split orders that are too large', 'Several vehicles share what none can carry.'],
  ] as const;
  const FIRST_LATE_COST = 1;

  const { rules } = $derived(day);
  const unusual = $derived(
    (Object.keys(rules) as (keyof Rules)[]).filter((key) => key !== 'evenness' && rules[key] !== DEFAULT_RULES[key])
      .length,
  );

  function change(what: string, fields: Partial<Rules>): void {
    void editLatest(() => ({
      label: `change "${what}"`,
      changes: [{ kind: 'rules', date: day.date, rules: { ...day.rules, ...fields } }],
    }));
  }
</script>

<Popover
  icon={SlidersHorizontal}
  text={unusual > 0 ? `Rules (${unusual})` : 'Rules'}
  heading="Rules from {formatDay(day.date)} on"
  align="end"
  width={360}
>
  <SelectField label="Goal" options={GOALS} value={rules.goal} onchange={(goal) => change('Goal', { goal })} />
  {#if rules.goal === 'even-hours'}
    <EvenHours value={rules.evenness} onchange={(evenness) => change('Even hours', { evenness })} />
  {/if}
  {#each SWITCHES as [key, label, hint] (key)}
    <Switch {label} {hint} checked={rules[key]} onchange={(on) => change(label, { [key]: on })} />
  {/each}
  <Switch
    label="Allow lateness"
    hint="A visit may start after its time window, at a price."
    checked={rules.lateCostPerMinute !== null}
    onchange={(on) => change('Allow lateness', { lateCostPerMinute: on ? FIRST_LATE_COST : null })}
  />
  {#if rules.lateCostPerMinute !== null}
    <NumberField
      label="Cost per minute late"
      unit={workspace.settings.currency}
      value={rules.lateCostPerMinute}
      onchange={(lateCostPerMinute) => change('Cost per minute late', { lateCostPerMinute })}
    />
  {/if}
</Popover>
