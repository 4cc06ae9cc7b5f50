/** Calendar periods. A day is written `YYYY-MM-DD` and has no time zone, so this arithmetic is free of daylight saving. */

export const PERIODS = ['day', 'week', 'month', 'quarter', 'year'] as const;

export type Period = (typeof PERIODS)[number];

const MONTHS = { month: 1, quarter: 3, year: 12 };

const dateOf = (day: string) => new Date(`${day}T00:00Z`);

/** The day that lies `count` periods later. For months, quarters and years, `day` must be the first of a month. */
export function addPeriods(day: string, period: Period, count: number): string {
  const date = dateOf(day);
  if (period === 'day' || period === 'week')
    date.setUTCDate(date.getUTCDate() + count * (period === 'week' ? 7 : 1));
  else date.setUTCMonth(date.getUTCMonth() + count * MONTHS[period]);
  return date.toISOString().slice(0, 10);
}

/** The first day of the period that holds `day`. Weeks start on `firstDay`: 1 is Monday and 7 is Sunday. */
export function startOfPeriod(day: string, period: Period, firstDay = 1): string {
  if (period === 'day') return day;
  const date = dateOf(day);
  if (period === 'week') return addPeriods(day, 'day', -((date.getUTCDay() - firstDay + 7) % 7));
  return addPeriods(`${day.slice(0, 8)}01`, 'month', -(date.getUTCMonth() % MONTHS[period]));
}

export const endOfPeriod = (start: string, period: Period): string =>
  addPeriods(addPeriods(start, period, 1), 'day', -1);
