/** The days that each view shows. All are `YYYY-MM-DD`, and no time zone touches them. */
import { wallDate } from '../../data/values/moments.js';
import { addDays } from '../../data/values/time-zones.js';
import type { Translator } from '../../state/translator.js';

export const VIEWS = ['month', 'week', 'day', 'agenda'] as const;

export type CalendarView = (typeof VIEWS)[number];

export interface Period {
  first: string;
  last: string;
}

/** 0 is Sunday. Where the browser does not know the locale's week, it is ISO's. */
export function firstDayOf(locale: string): number {
  type WeekInfo = { firstDay: number };
  const info = new Intl.Locale(locale) as Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };
  return ((info.getWeekInfo?.() ?? info.weekInfo)?.firstDay ?? 1) % 7;
}

const weekStart = (day: string, firstDay: number) =>
  addDays(day, -((wallDate({ day }).getUTCDay() - firstDay + 7) % 7));

function monthStart(day: string, step = 0): string {
  const date = wallDate({ day: `${day.slice(0, 8)}01` });
  date.setUTCMonth(date.getUTCMonth() + step);
  return date.toJSON().slice(0, 10);
}

/** A month is filled out to whole weeks. */
export function periodOf(view: CalendarView, day: string, firstDay: number): Period {
  if (view === 'day') return { first: day, last: day };
  const [first, last] = view === 'week' ? [day, day] : [monthStart(day), addDays(monthStart(day, 1), -1)];
  if (view === 'agenda') return { first, last };
  return { first: weekStart(first, firstDay), last: addDays(weekStart(last, firstDay), 6) };
}

export const stepped = (view: CalendarView, day: string, step: number): string =>
  view === 'day' || view === 'week' ? addDays(day, view === 'day' ? step : step * 7) : monthStart(day, step);

export function titleOf(view: CalendarView, day: string, { first, last }: Period, i18n: Translator): string {
  const format = (options: Intl.DateTimeFormatOptions) =>
    i18n.dateFormat({ ...options, calendar: 'gregory' }, {}, 'UTC');
  if (view === 'week')
    return format({ dateStyle: 'medium' }).formatRange(wallDate({ day: first }), wallDate({ day: last }));
  return format(view === 'day' ? { dateStyle: 'full' } : { year: 'numeric', month: 'long' }).format(
    wallDate({ day }),
  );
}
