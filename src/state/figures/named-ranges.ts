/** Ranges of days that have a name, such as `this-week`. */
import { addPeriods, endOfPeriod, startOfPeriod, type Period } from '../../data/aggregate/periods.js';
import { wallOf } from '../../data/values/time-zones.js';
import type { DayRange } from '../list/day-range.js';
import type { Translator } from '../translator.js';

export interface NamedRange extends DayRange {
  label: string;
}

export const RANGE_NAMES =
  'today, yesterday, tomorrow, this-week, last-month, next-quarter, this-year and the like, last-30-days, next-7-days, earlier, later';

const STEPS: Record<string, number> = { last: -1, this: 0, next: 1 };

const DAYS: Record<string, string> = { yesterday: 'last-day', today: 'this-day', tomorrow: 'next-day' };

/** The day on which a week starts in a locale: 1 is Monday and 7 is Sunday. */
export function firstDayOfWeek(locale: string): number {
  type Week = { firstDay: number };
  const known = new Intl.Locale(locale) as { getWeekInfo?(): Week; weekInfo?: Week };
  return (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1;
}

function rangeNamed(name: string, today: string, i18n: Translator): NamedRange | undefined {
  const [, side, days] = /^(last|next)-([1-9]\d{0,3})-days$/.exec(name) ?? [];
  if (side) {
    const other = addPeriods(today, 'day', STEPS[side]! * (Number(days) - 1));
    const label = i18n.t(`strato.range.${side}_days`, { smart_count: Number(days) });
    return side === 'last' ? { label, first: other, last: today } : { label, first: today, last: other };
  }
  const [, step, unit] = /^(last|this|next)-(day|week|month|quarter|year)$/.exec(DAYS[name] ?? name) ?? [];
  if (!step) return undefined;
  const [period, { locale }] = [unit as Period, i18n];
  const first = addPeriods(startOfPeriod(today, period, firstDayOfWeek(locale)), period, STEPS[step]!);
  const label = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' })
    .format(STEPS[step]!, period)
    .replace(/^./u, (letter) => letter.toLocaleUpperCase(locale));
  return { label, first, last: endOfPeriod(first, period) };
}

/** `earlier` and `later` are what lies beyond all the others. An unknown name gives `undefined`. */
export function rangesNamed(
  names: readonly string[],
  i18n: Translator,
  timeZone?: string,
): (NamedRange | undefined)[] {
  const today = wallOf(new Date(), timeZone)!.day;
  const ranges = names.map((name) => rangeNamed(name, today, i18n));
  const days = ranges.flatMap((range) => (range ? [range.first!, range.last!] : [])).sort();
  const ends: Record<string, DayRange> = {
    earlier: { last: addPeriods(days[0] ?? today, 'day', -1) },
    later: { first: addPeriods(days.at(-1) ?? today, 'day', 1) },
  };
  return names.map((name, index) =>
    Object.hasOwn(ends, name) ? { label: i18n.t(`strato.range.${name}`), ...ends[name] } : ranges[index],
  );
}
