import { refuse, type Notation } from '../../ui/notations.ts';

const NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const WORDS: Record<string, string> = { daily: 'mon-sun', weekdays: 'mon-fri' };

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
  parse(text) {
    const numberOf = (word: string): number =>
      (word.length > 1 && NAMES.findIndex((name) => name.toLowerCase().startsWith(word)) + 1) ||
      refuse(text, 'Type days such as Mon Wed Fri, or Mon-Fri.');
    const lower = text.toLowerCase();
    const spans = (Object.hasOwn(WORDS, lower) ? WORDS[lower] : lower).replace(/\s*[-–]\s*/g, '-').split(/[\s,;.]+/);
    const days = spans.filter(Boolean).flatMap((span) => {
      const [first, last = first] = span.split('-').map(numberOf);
      return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, later) => ((first + later - 1) % 7) + 1);
    });
    return [...new Set(days)].sort();
  },
};
