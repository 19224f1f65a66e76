import { readWeekdays } from '../../../app/formats/lists/cells/keywords.ts';
import { refuse, type Notation } from '../../ui/notations.ts';

const NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export function weekdayName(weekday: number): string {
  return NAMES[weekday - 1];
}

const short = (weekday: number): string => weekdayName(weekday).slice(0, 3);

/** `Mon Wed Fri`, or `Mon-Fri`. */
export const weekdays: Notation<number[]> = {
  format(days) {
    const unbroken = days.length > 2 && days.every((day, index) => day === days[0] + index);
    return unbroken ? `${short(days[0])}-${short(days[days.length - 1])}` : days.map(short).join(' ');
  },
  parse: (text) => readWeekdays(text) ?? refuse(text, 'Type days such as Mon Wed Fri, or Mon-Fri.'),
};
