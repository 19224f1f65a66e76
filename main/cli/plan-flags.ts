import { isLocale } from '../../app/formats/exports/csv.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { DEFAULT_RULES, type Rules } from '../../app/model/rules.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../app/model/settings.ts';
import { MINUTE } from '../../app/model/units.ts';
import { numberFlag, type Flags, type FlagValues } from './command.ts';

const GOALS = ['cost', 'vehicles', 'even-hours'] as const;

export const DAY_FLAGS = {
  'service-minutes': { value: 'M', help: 'Time at a stop for which the list gives none (default: 0)' },
  speed: { value: 'KMH', help: `The speed of estimated travel (default: ${DEFAULT_SETTINGS.kmPerHour})` },
  goal: { value: GOALS.join('|'), help: 'Lowest cost (the default), fewest vehicles, or even working hours' },
  evenness: {
    value: 'N',
    help: `0 to 100: how much even hours count against cost (default: ${DEFAULT_RULES.evenness})`,
  },
  'late-cost': { value: 'C', help: 'Allow late visits, at this cost per minute' },
  'split-large-orders': { help: 'Cut an order that no vehicle can carry into parts' },
  'no-second-visits': { help: "Keep an order's delivery and pickup on one visit" },
  'no-pickup-only-routes': { help: 'Give every route at least one delivery' },
  paper: { value: 'A4|Letter', help: 'The size of the route sheets (default: A4)' },
  'csv-locale': { value: 'TAG', help: 'Write routes.csv as Excel expects it there: de-DE gives ; and decimal commas' },
} as const satisfies Flags;

type DayFlags = FlagValues<typeof DAY_FLAGS>;

function choiceFlag<Choice extends string>(name: string, text: string | undefined, choices: readonly Choice[]): Choice {
  const choice = text === undefined ? choices[0] : choices.find((each) => each.toLowerCase() === text.toLowerCase());
  if (choice) return choice;
  throw new Refusal(`--${name} takes ${choices.join(' or ')}, not "${text}".`);
}

export function rulesOf(flags: DayFlags): Rules {
  const evenness = numberFlag('evenness', flags.evenness, { least: 0, most: 100, whole: false });
  const goal = choiceFlag('goal', flags.goal ?? (evenness === undefined ? 'cost' : 'even-hours'), GOALS);
  if (evenness !== undefined && goal !== 'even-hours') throw new Refusal('--evenness goes with --goal even-hours.');
  return {
    ...DEFAULT_RULES,
    goal,
    evenness: evenness ?? DEFAULT_RULES.evenness,
    lateCostPerMinute: numberFlag('late-cost', flags['late-cost'], { least: 0, most: 1e6, whole: false }) ?? null,
    splitLargeOrders: flags['split-large-orders'],
    secondVisits: !flags['no-second-visits'],
    pickupOnlyRoutes: !flags['no-pickup-only-routes'],
  };
}

export function settingsOf(flags: DayFlags): Settings {
  const minutes = numberFlag('service-minutes', flags['service-minutes'], { least: 0, most: 1440, whole: false });
  return {
    ...DEFAULT_SETTINGS,
    defaultService: (minutes ?? 0) * MINUTE,
    kmPerHour: numberFlag('speed', flags.speed, { least: 1, most: 200, whole: false }) ?? DEFAULT_SETTINGS.kmPerHour,
    paper: choiceFlag('paper', flags.paper, ['A4', 'Letter'] as const),
  };
}

export function localeOf({ 'csv-locale': tag }: DayFlags): string | undefined {
  if (tag === undefined || isLocale(tag)) return tag;
  throw new Refusal(`--csv-locale takes a language tag such as de-DE or en-US, not "${tag}".`);
}
