import { dayOf, instantOf, momentOf } from '../../data/values/moments.js';
import { instantsAt, wallOf, zoneOf } from '../../data/values/time-zones.js';
import { dayLike, momentLike } from '../../data/values/write-moment.js';
import type { Codec, TypeContext } from '../context.js';
import { plainText } from '../plain-text.js';
import { Unparsed } from '../registry.js';

export const date: Codec = {
  format: (value) => dayOf(value) ?? plainText(value),
  parse: (text) => dayOf(text.trim()) ?? new Unparsed(text, 'strato.validation.date'),
  keep(value, context) {
    // A file may bring a time with the day, which counts if the stored value has one.
    if (momentOf(value)?.clock && momentOf(context.previous)?.clock)
      return momentLike(value, context.previous, 'UTC');
    const day = dayOf(value);
    return day ? dayLike(day, context.previous) : value;
  },
};

const showsSeconds = ({ field }: TypeContext) => Number(field.step) % 60 > 0;

export const datetime: Codec = {
  format(value, context) {
    const wall = wallOf(value, zoneOf(context.field));
    const clock = (wall?.clock || '00:00:00').slice(0, showsSeconds(context) ? 8 : 5);
    return wall ? `${wall.day}T${clock.replace(/(?<=:\d\d):00$/, '')}` : plainText(value);
  },
  parse(text, context) {
    const { previous, field } = context;
    const typed = momentOf(text.trim());
    if (!typed || Number.isNaN(typed.offset)) return new Unparsed(text, 'strato.validation.date');
    if (typed.offset !== undefined) return instantOf(text.trim())!.toJSON();
    const stored = wallOf(previous, zoneOf(field));
    const hasSeconds = showsSeconds(context) || /:\d\d:/.test(text) || !stored?.clock;
    const minutes = (typed.clock || '00:00').slice(0, 5);
    const clock = minutes + ((hasSeconds ? typed.clock : stored.clock).slice(5) || ':00');
    const fraction = typed.fraction || stored?.fraction || '000';
    const form = momentOf(previous);
    if (form?.clock && form.offset === undefined) return `${typed.day}T${clock}.${fraction}`;
    const instants = instantsAt({ day: typed.day, clock }, zoneOf(field));
    // Of an hour that comes twice, the one nearer to the stored time.
    const distance = (one: Date) => Math.abs(+one - (instantOf(previous)?.getTime() ?? -8e15));
    const [instant] = instants.sort((a, b) => distance(a) - distance(b));
    return instant
      ? `${instant.toJSON().slice(0, -4)}${fraction}Z`
      : new Unparsed(text, 'strato.validation.time_gap');
  },
  keep: (value, { previous, field }) => momentLike(value, previous, zoneOf(field)),
};

const CLOCK = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?/;

export const time: Codec = {
  format: (value) => CLOCK.exec(String(value))?.[0].replace(/(?<=:\d\d):00$/, '') ?? plainText(value),
  parse(text) {
    const [, hours, rest, half] = /^(\d\d?)(:.*?)(?:\s*([ap])\.?m\.?)?$/i.exec(text.trim()) ?? [];
    const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours;
    const clock = String(hour).padStart(2, '0') + rest;
    const isClock = /^(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)?$/.test(clock.replace(CLOCK, ''));
    return isClock ? clock : new Unparsed(text, 'strato.validation.time');
  },
  keep(value, { previous }) {
    const [now, before] = [value, previous].map((one) => CLOCK.exec(String(one)));
    if (!now || !before || now[0] !== value) return value;
    return now[0] + (before[2] && !now[2] ? ':00' : '') + String(previous).slice(before[0].length);
  },
};
