import { formatCount, formatDistance, formatDuration } from '../../model/display.ts';
import type { PlannableOrder } from '../../model/split-orders.ts';
import type { Display } from '../../model/settings.ts';
import type { Itinerary } from '../exports/itinerary.ts';
import { joined } from './wording.ts';

/** The vehicle's rules that a driver should know, by their labels. A rule that is not in use stays out. */
export function ruleFacts({ vehicle, route }: Itinerary, display: Display): Record<string, string> {
  const { freeSpace, skills, limits, costs } = vehicle;
  const overtime = route.duration - (costs.overtime?.after ?? Infinity);
  const facts = {
    Loading: freeSpace === 100 ? 'Deliveries first' : freeSpace > 0 ? `${freeSpace}% free when mixed` : '',
    Equipment: skills.join(', '),
    'At most': joined(
      limits.shift !== null && `${formatDuration(limits.shift)} shift`,
      limits.driving !== null && `${formatDuration(limits.driving)} driving`,
      limits.distance !== null && formatDistance(limits.distance, display),
      limits.stops !== null && formatCount(limits.stops, 'stop'),
    ),
    Overtime: overtime > 0 ? formatDuration(overtime) : '',
  };
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== ''));
}

/** `Needs fridge · Priority 75`, or nothing. */
export function orderRules({ skills, priority }: PlannableOrder): string {
  return joined(skills.length > 0 && `Needs ${skills.join(', ')}`, priority > 0 && `Priority ${priority}`);
}
