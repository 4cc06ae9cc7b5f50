/** The one reader of the dates and times that servers write. */

/** A stored date or time, taken apart. */
export interface Moment {
  /** `YYYY-MM-DD`, as written. */
  day: string;
  /** `HH:MM:SS` as written, or empty for a bare day. */
  clock: string;
  /** The digits after the seconds. */
  fraction: string;
  /** Minutes east of UTC. Absent for wall-clock time, and `NaN` for a zone that has only a name. */
  offset?: number;
}

const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';

/** The day in `Fri, 01 Mar 2024` and in `Fri Mar 01 2024`. */
export const NAMED_DAY = /^(?:[a-z]{3},? )?(?:(\d\d?) ([a-z]{3})|([a-z]{3}) (\d\d?),?) (\d{4})/i;

const PARTS = /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,](\d+))?)?(\D.*)?$/i;

/** A bare day that every month has. Most stored days are, and need no more reading. */
const SURE_DAY = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/;

const pad = (part: unknown) => String(part).padStart(2, '0');

/**
 * The milliseconds in one unit of an epoch number, told by its size. Ten digits reach 2286 as seconds, and only
 * April 1970 as milliseconds.
 */
export const epochUnit = (count: number): number =>
  Math.abs(count) < 1e10 ? 1000 : Math.abs(count) < 1e14 ? 1 : 0.001;

/** The number in a value that counts from 1970. A small one is a year or a spreadsheet's day, and is not taken. */
export function epochOf(value: unknown): number | undefined {
  const text = typeof value === 'number' || typeof value === 'string' ? String(value) : '';
  return /^(0|-?\d{9,16}(\.\d+)?)$/.test(text) ? Number(text) : undefined;
}

/**
 * Reads ISO 8601 and the dialects of Postgres, MySQL, Rails, Go and Java; RFC 1123; `20240301`; seconds,
 * milliseconds or microseconds since 1970; and a `Date`. Anything else, 30 February included, is `undefined`.
 */
export function momentOf(value: unknown): Moment | undefined {
  if (typeof value === 'string' && SURE_DAY.test(value))
    return { day: value, clock: '', fraction: '', offset: undefined };
  const epoch = epochOf(value);
  const instant = epoch === undefined ? value : new Date(Math.round(epoch * epochUnit(epoch)));
  const text = String(instant instanceof Date ? instant.toJSON() : instant)
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(
      NAMED_DAY,
      (_, a, first, second, b, year) =>
        `${year}-${pad(MONTHS.indexOf((first ?? second).toLowerCase()) / 3 + 1)}-${pad(a ?? b)}`,
    );
  const [, year, month, date, minutes, seconds = ':00', fraction = '', zone] = PARTS.exec(text) ?? [];
  const day = `${year}-${month}-${date}`;
  const clock = minutes ? minutes + seconds : '';
  // `Date` would take 30 February for a day in March.
  if (wallDate({ day, clock }).getUTCDate() !== Number(date)) return undefined;
  const [, sign, hours, rest = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone ?? '') ?? [];
  const named = /^ ?(Z|UTC?|GMT)\b/i.test(zone ?? '') ? 0 : NaN;
  const offset = sign ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(rest)) : named;
  return { day, clock, fraction, offset: zone ? offset : undefined };
}

/** The date whose UTC fields are the written ones. Formatted in UTC, it shows them with no shift. */
export const wallDate = ({ day, clock, fraction = '' }: Partial<Moment>): Date =>
  new Date(`${day}T${clock || '00:00:00'}.${`${fraction}000`.slice(0, 3)}Z`);

/** The instant that a value names. Wall-clock time and a bare day are taken in the browser's zone. */
export function instantOf(value: unknown): Date | undefined {
  const moment = momentOf(value);
  if (!moment || Number.isNaN(moment.offset)) return undefined;
  const wall = wallDate(moment);
  return new Date(moment.offset === undefined ? wall.toJSON().slice(0, -1) : +wall - moment.offset * 60_000);
}

export const localDay = (date: Date): string =>
  `${String(date.getFullYear()).padStart(4, '0')}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

/**
 * The calendar day that a value names, as `YYYY-MM-DD`. Text is never shifted by a zone. A `Date` is in the
 * browser's zone, and an epoch number in UTC unless it is exactly the browser's midnight.
 */
export function dayOf(value: unknown): string | undefined {
  const day = momentOf(value)?.day;
  const instant = (value instanceof Date || epochOf(value) !== undefined) && instantOf(value);
  const isLocal = instant && (value instanceof Date || instant.toTimeString().startsWith('00:00:00'));
  return isLocal ? localDay(instant) : day;
}
