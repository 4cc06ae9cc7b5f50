/** Between instants and the wall clock of a time zone. Without a zone, or with an unknown one, it is the browser's. */
import { instantOf, momentOf, wallDate, type Moment } from './moments.js';

const DAY = 86_400_000;

const formats = new Map<string | undefined, Intl.DateTimeFormat | undefined>();

function formatIn(timeZone: string): Intl.DateTimeFormat | undefined {
  if (!formats.has(timeZone)) {
    try {
      formats.set(timeZone, new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));
    } catch {
      formats.set(timeZone, undefined);
    }
  }
  return formats.get(timeZone);
}

/** Milliseconds east of UTC. Before railways, a zone's offset has seconds. */
function offsetAt(time: number, timeZone?: string): number {
  const format = timeZone && formatIn(timeZone);
  if (!format) {
    const local = new Date(time);
    const wall = new Date(0);
    wall.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
    return (
      wall.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds(), local.getMilliseconds()) -
      time
    );
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** What a clock in the zone shows for a value. Wall-clock time is as it was written, even if the zone skips it. */
export function wallOf(value: unknown, timeZone?: string): Moment | undefined {
  const moment = momentOf(value);
  if (moment?.offset === undefined || !moment.clock) return moment && { ...moment, offset: undefined };
  const time = instantOf(value)?.getTime();
  const wall = time === undefined ? undefined : momentOf(new Date(time + offsetAt(time, timeZone)));
  return wall && { ...wall, fraction: moment.fraction, offset: undefined };
}

/** The instants at which the zone's clocks show this, in order: none when they go forward, two when they go back. */
export function instantsAt(wall: Partial<Moment>, timeZone?: string): Date[] {
  const time = +wallDate(wall);
  const offsets = new Set([-DAY, DAY].map((step) => offsetAt(time + step, timeZone)));
  return [...offsets]
    .filter((offset) => offsetAt(time - offset, timeZone) === offset)
    .map((offset) => new Date(time - offset));
}

export const addDays = (day: string, count: number): string =>
  new Date(+wallDate({ day }) + count * DAY).toJSON().slice(0, 10);

/** Where the clocks skip midnight, the day starts when they have jumped. */
export function startOfDay(day: string, timeZone?: string): Date {
  const time = +wallDate({ day });
  return instantsAt({ day }, timeZone)[0] ?? new Date(time - offsetAt(time - DAY, timeZone));
}

/** The zone that a field's `options` name. */
export const zoneOf = (field: object): string | undefined =>
  (field as { options?: Intl.DateTimeFormatOptions }).options?.timeZone;
