/**
 * Between records and places on the calendar. A place is wall-clock time, held in a `Date`'s UTC fields, so the
 * library knows nothing of zones and the field's codec alone decides what is stored.
 */
import type { DataRecord, Values } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { dayOf, wallDate } from '../../data/values/moments.js';
import { getPath } from '../../data/values/paths.js';
import { wallOf, zoneOf } from '../../data/values/time-zones.js';
import { dayBound } from '../../data/values/write-moment.js';
import { fromText, inStoredForm } from '../../field-types/codecs/codec.js';
import type { Translator } from '../../state/translator.js';

export const DAY = 86_400_000;

export interface Ends {
  start: FieldDefinition;
  end?: FieldDefinition;
}

/** Milliseconds of wall-clock time. `end` is exclusive, and absent if the record has none that comes later. */
export interface Span {
  start: number;
  end?: number;
}

export const isAllDay = ({ start }: Ends): boolean => start.type === 'date';

function placeOf(value: unknown, field: FieldDefinition): number | undefined {
  const wall = field.type === 'date' ? { day: dayOf(value) } : wallOf(value, zoneOf(field));
  return wall?.day ? +wallDate({ ...wall, fraction: '' }) : undefined;
}

/** A last day belongs to the span, so its end is the midnight after. */
const overhang = (field: FieldDefinition) => (field.type === 'date' ? DAY : 0);

export function spanOf(record: DataRecord, ends: Ends): Span | undefined {
  const start = placeOf(getPath(record, ends.start.source), ends.start);
  const stored = ends.end && placeOf(getPath(record, ends.end.source), ends.end);
  const end = stored === undefined ? undefined : stored + overhang(ends.end!);
  return start === undefined ? undefined : { start, end: end !== undefined && end > start ? end : undefined };
}

/** The value for a place, in the form of `previous`, or an `Unparsed` for a time that the clocks skip. */
function valueAt(place: number, field: FieldDefinition, previous: unknown, i18n: Translator): unknown {
  const context = { field: { ...field, step: undefined }, previous, i18n };
  const text = new Date(place).toJSON().slice(0, field.type === 'date' ? 10 : 16);
  return inStoredForm(fromText(text, context), context);
}

/** Another record's value lends its form to a new one, but neither its time of day nor its seconds. */
const formOf = (field: FieldDefinition, sample: unknown) =>
  dayOf(sample) &&
  dayBound(dayOf(sample)!, 'first', { isInstant: field.type !== 'date', sample, timeZone: zoneOf(field) });

/** The values that change when a record is moved by some milliseconds. It keeps its length on the clock. */
export function moved(record: DataRecord, ends: Ends, by: number, i18n: Translator): Values {
  const entries = [ends.start, ends.end ?? []].flat().flatMap((field) => {
    const stored = getPath(record, field.source);
    const place = placeOf(stored, field);
    return place === undefined ? [] : [[field.source, valueAt(place + by, field, stored, i18n)]];
  });
  return Object.fromEntries(entries) as Values;
}

/** The value that changes when a record is given another end. */
export function resized(
  record: DataRecord,
  { start, end }: Required<Ends>,
  to: number,
  i18n: Translator,
): Values {
  const previous =
    getPath(record, end.source) ||
    (start.type === end.type ? formOf(end, getPath(record, start.source)) : undefined);
  return { [end.source]: valueAt(end.type === 'date' ? to - 1 : to, end, previous, i18n) };
}

/** The values that a record for a selected span starts with. Whole days of a timed field run from 9 to 10. */
export function started(
  span: Required<Span>,
  isWholeDays: boolean,
  ends: Ends,
  samples: unknown[],
  i18n: Translator,
): Values {
  const entries = [ends.start, ends.end ?? []].flat().map((field, isEnd) => {
    const hours = field.type === 'date' ? (isEnd ? -1 : 0) : isWholeDays ? (isEnd ? -14 : 9) * 3_600_000 : 0;
    return [
      field.source,
      valueAt((isEnd ? span.end : span.start) + hours, field, formOf(field, samples[isEnd]), i18n),
    ];
  });
  return Object.fromEntries(entries) as Values;
}
