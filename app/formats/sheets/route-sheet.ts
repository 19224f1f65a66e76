import { formatClock, formatCount, formatDistance, formatDuration } from '../../model/display.ts';
import { brokenRules } from '../exports/findings.ts';
import type { Itinerary } from '../exports/itinerary.ts';
import type { PlanExport } from '../exports/plan-export.ts';
import { loadProfile } from './load-profile.ts';
import { navigationCodes } from './navigation.ts';
import { ruleFacts } from './rule-facts.ts';
import { CODE_PITCH, CODES_BESIDE_MAP, CONTENT_WIDTH, MAP_GAP, type Points, type Sheet } from './sheet.ts';
import { smallMap } from './small-map.ts';
import { stopTable } from './stop-table.ts';
import { factsOf, joined, subtitleOf, tidy, totalGoods, travelNote } from './wording.ts';

const PROFILE_WIDTH: Points = CODES_BESIDE_MAP * CODE_PITCH;
const PROFILE_HEIGHT: Points = 112;
const MAP_WIDTH: Points = CONTENT_WIDTH - PROFILE_WIDTH - MAP_GAP;
const MAP_HEIGHT: Points = 212;
const MOST_WARNINGS = 4;

/** The first few broken rules. Each of those at a stop is also written beside it. */
export function routeWarnings({ report, settings }: PlanExport, { route }: Itinerary): string[] {
  const violations = route.violations.toSorted((a, b) => (a.stop ?? -1) - (b.stop ?? -1));
  const all = brokenRules(report, { ...route, violations }, settings);
  if (all.length === 0) return [];
  const more = all.length - MOST_WARNINGS;
  return [
    `This route breaks ${all.length === 1 ? 'a rule' : 'the rules'}. Check with the dispatcher before leaving.`,
    ...all.slice(0, MOST_WARNINGS).map((text) => tidy(text, 'long')),
    ...(more > 0 ? [`And ${more} more.`] : []),
  ];
}

/** The driver's sheet. */
export function routeSheet(source: PlanExport, itinerary: Itinerary): Sheet {
  const { report, settings } = source;
  const { vehicle, route, calls } = itinerary;
  const first = route.stops[0];
  const last = route.stops[route.stops.length - 1];
  const stops = formatCount(calls.filter(({ order }) => order).length, 'stop');
  const hours = `${formatClock(first.departure, settings)} – ${formatClock(last.departure, settings)}`;
  const facts = {
    Driver: vehicle.driver,
    Depot: calls[0].name,
    Hours: `${hours} (${formatDuration(route.duration)})`,
    [report.day.roads ? 'Route' : 'Route (estimated)']: joined(
      stops,
      last.trip > 0 && formatCount(last.trip + 1, 'trip'),
      formatDistance(route.distance, settings),
    ),
    Deliver: totalGoods(report, route.stops, 'delivered'),
    Collect: totalGoods(report, route.stops, 'pickedUp'),
    ...ruleFacts(itinerary, settings),
  };
  return {
    title: tidy(itinerary.name),
    subtitle: subtitleOf(source, 'Route sheet'),
    facts: factsOf(facts),
    warnings: routeWarnings(source, itinerary),
    map: smallMap(source, [itinerary], MAP_WIDTH, MAP_HEIGHT),
    profile: loadProfile(source, route, PROFILE_WIDTH, PROFILE_HEIGHT),
    codes: navigationCodes(itinerary),
    tables: [stopTable(source, itinerary)],
    footnote: `${travelNote(report)} Scan a code to open its stops in Google Maps.`,
  };
}
