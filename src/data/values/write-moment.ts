/** Writes a changed date or time in the form of the stored one. */
import {
  dayOf,
  epochOf,
  epochUnit,
  instantOf,
  momentOf,
  NAMED_DAY,
  wallDate,
  type Moment,
} from './moments.js';
import { addDays, instantsAt, startOfDay, wallOf } from './time-zones.js';

const CLOCK = /(?<=[T ])\d\d:\d\d(:\d\d)?(?:([.,])(\d+))?/i;

function withDay(model: string, day: string): string {
  const named = NAMED_DAY.exec(model);
  if (!named) return model.replace(/^\d{4}(\D?)\d\d\1\d\d/, (_, mark: string) => day.replaceAll('-', mark));
  const [weekday, date, month, year] = wallDate({ day }).toUTCString().split(/,? /);
  const start = named[0]
    .replace(/\d+/g, (digits) => (digits.length > 2 ? year! : date!))
    .replace(/[a-z]{3}/gi, (name, at: number, all: string) =>
      /[a-z]/i.test(all.slice(at + name.length)) ? weekday! : month!,
    );
  return start + model.slice(named[0].length);
}

/** The model's separators, zone and precision, which grows only for digits that would be lost. */
function spell({ day, clock, fraction }: Moment, model: string): string {
  return withDay(model, day).replace(CLOCK, (_, seconds?: string, mark = '.', places = '') => {
    const digits = fraction.replace(/0+$/, '').padEnd(places.length, '0');
    return digits ? clock + mark + digits : seconds || !clock.endsWith(':00') ? clock : clock.slice(0, 5);
  });
}

const likeScalar = (text: string, model: unknown) => (typeof model === 'number' ? Number(text) : text);

function writeInstant(instant: Date, model: unknown): unknown {
  const epoch = epochOf(model);
  if (epoch === undefined) return instant;
  return likeScalar(String(Math.round(instant.getTime() * 1000) / (epochUnit(epoch) * 1000)), model);
}

const isCounted = (model: unknown) => model instanceof Date || epochOf(model) !== undefined;

/** The stored value on another day. Its time of day stays. */
export function dayLike(day: string, model: unknown): unknown {
  const before = dayOf(model);
  if (!before) return day;
  if (!isCounted(model)) return likeScalar(withDay(String(model), day), model);
  const isLocal = model instanceof Date || +startOfDay(before) === +instantOf(model)!;
  if (!isLocal) return writeInstant(wallDate({ ...momentOf(model), day }), model);
  return writeInstant(instantsAt({ ...wallOf(model), day })[0] ?? startOfDay(day), model);
}

/** A date and time as the model would be written: a number, a `Date`, wall-clock time, or text at the model's offset. */
export function momentLike(value: unknown, model: unknown, timeZone?: string): unknown {
  const [moment, form] = [momentOf(value), momentOf(model)];
  if (!moment || !form?.clock || Number.isNaN(moment.offset) || Number.isNaN(form.offset)) return value;
  const wall = wallOf(value, timeZone);
  if (!wall) return value;
  if (form.offset === undefined) return spell({ ...wall, clock: wall.clock || '00:00:00' }, String(model));
  const instant = moment.offset === undefined ? instantsAt(wall, timeZone)[0] : instantOf(value);
  if (!instant) return value;
  if (isCounted(model)) return writeInstant(instant, model);
  const shifted = momentOf(new Date(+instant + form.offset * 60_000));
  if (!shifted) return value;
  // Java names the zone after the offset, and refuses the pair if the new day has another offset there.
  const text = shifted.day === form.day ? String(model) : String(model).replace(/\[.*\]$/, '');
  return spell({ ...shifted, fraction: moment.fraction }, text);
}

/** The last value of the model's precision that comes before an instant, given as the millisecond before it. */
function lastLike(value: string, model: unknown, timeZone?: string): unknown {
  const epoch = epochOf(model);
  const digits = epoch === undefined ? momentOf(model)?.fraction.length : epochUnit(epoch) > 1 ? 0 : 3;
  const nines = digits === undefined ? '.999' : digits ? `.${'9'.repeat(digits)}` : '';
  return momentLike(value.replace('.999', nines), model, timeZone);
}

/** Only ISO text and numbers can be ordered, or sent in an address. */
const orderable = (sample: unknown) =>
  sample instanceof Date || NAMED_DAY.test(String(sample)) ? undefined : sample;

export interface BoundOptions {
  /** The day is the user's, as for a `datetime`, and not the one that the stored text spells, as for a `date`. */
  isInstant: boolean;
  /** Any stored value, which shows the form that the server compares. */
  sample?: unknown;
  timeZone?: string;
}

/** The first or the last stored value that falls on a day. */
export function dayBound(
  day: string,
  end: 'first' | 'last',
  { isInstant, sample, timeZone }: BoundOptions,
): unknown {
  const form = momentOf(sample);
  if (form ? !form.clock : !isInstant) return dayLike(day, sample);
  const model = orderable(sample);
  const isLocal = isInstant
    ? !form || form.offset !== undefined
    : isCounted(sample) && +startOfDay(dayOf(sample)!) === +instantOf(sample)!;
  const start = (one: string) =>
    isLocal ? +startOfDay(one, timeZone) : +wallDate({ day: one }) - (form?.offset || 0) * 60_000;
  const text = new Date(end === 'first' ? start(day) : start(addDays(day, 1)) - 1).toJSON();
  // Wall-clock time has no zone, so it is spelled from the UTC fields that stand in for it.
  const zone = isLocal ? timeZone : 'UTC';
  return end === 'first' ? momentLike(text, model, zone) : lastLike(text, model, zone);
}

/** The first or the last stored value in the minute that a date and time falls in. */
export function minuteBound(
  value: unknown,
  end: 'first' | 'last',
  { sample, timeZone }: BoundOptions,
): unknown {
  const moment = momentOf(value)!;
  const instant = moment.offset === undefined ? instantsAt(moment, timeZone)[0] : instantOf(value);
  if (!instant) return value;
  const text = instant.toJSON().slice(0, 17) + (end === 'first' ? '00.000Z' : '59.999Z');
  return (end === 'first' ? momentLike : lastLike)(text, orderable(sample), timeZone);
}
