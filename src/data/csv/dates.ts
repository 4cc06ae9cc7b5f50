/** Dates as people write them. What servers write is read by `values/moments.ts`. */
import { asciiDigits } from '../values/number-text.js';

export type DateOrder = 'dmy' | 'mdy';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;

/** Such a date reads the same in either order. */
export const startsWithYear = (text: string): boolean => /^\d{4}/.test(text);

/** Where two-digit years belong. `past` is the latest year that is not in the future. */
export type Century = '1900' | '2000' | 'past';

/** A day as `YYYY-MM-DD`, or `YY-MM-DD` if the text left the century out, and the ISO time after it, if any. */
export interface Moment {
  day: string;
  time: string;
}

const pad = (part: string | number) => String(part).padStart(2, '0');

const TIME =
  /(?:T|,? (?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d+)?)? ?(?:([ap])\.? ?m\.?)? ?(Z|UTC|GMT)? ?(?:([+-]\d\d):?(\d\d)?)?$/i;

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

const monthTables = new Map<string, Map<string, number>>();

/** The months' names in English and in the locale, short and long, alone and as they stand in a date. */
function monthNumber(word: string, locale = 'en'): number | undefined {
  const key = (name: string) => name.toLowerCase().replace('.', '');
  if (!monthTables.has(locale)) {
    const table = new Map([['sept', 9]]);
    for (const language of [locale, 'en']) {
      for (const month of ['short', 'long'] as const) {
        for (const day of [undefined, 'numeric'] as const) {
          const format = new Intl.DateTimeFormat(language, { month, day, calendar: 'gregory' });
          for (let index = 0; index < 12; index++) {
            const name = format.formatToParts(new Date(2001, index, 15)).find(({ type }) => type === 'month');
            table.set(key(name!.value), index + 1);
          }
        }
      }
    }
    monthTables.set(locale, table);
  }
  return monthTables.get(locale)!.get(key(word));
}

function readTime(parts: RegExpExecArray): string | undefined {
  const [, hours, minutes, seconds = '00', fraction = '', half, utc, offset, offsetMinutes = '00'] = parts;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const zone = offset ? `${offset}:${offsetMinutes}` : utc ? 'Z' : '';
  return `T${pad(hour)}:${minutes}:${seconds}${fraction.replace(',', '.')}${zone}`;
}

/** Year, month and day, as text. */
function readDay(text: string, order: DateOrder, locale?: string): (string | number | undefined)[] {
  const iso =
    /^(\d{4})[-/. 年]+(\d\d?)[-/. 月]+(\d\d?)[.日]?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (iso) return iso.slice(1);
  const [, first, , second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text) ?? [];
  if (year) return order === 'dmy' ? [year, second, first] : [year, first, second];

  const words = text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b/gi, '').match(/\p{L}+|\d+/gu) ?? [];
  const [a = '', b = ''] = words.filter((word) => /\d/.test(word));
  const name = words.find((word) => !/\d/.test(word));
  if (words.length !== 3 || !name) return [];
  return a.length === 4 ? [a, monthNumber(name, locale), b] : [b, monthNumber(name, locale), a];
}

/** The date, and the time if there is one, that some text spells in this order, or `undefined`. */
export function readMoment(source: string, order: DateOrder, locale?: string): Moment | undefined {
  const text = asciiDigits(source.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(WEEKDAY, '');
  const clock = TIME.exec(text);
  const time = clock ? readTime(clock) : '';
  const [year = '', month = 0, day = 0] = readDay(clock ? text.slice(0, clock.index) : text, order, locale);
  if (time === undefined || !/^(\d\d){1,2}$/.test(String(year))) return undefined;
  const date = `${year}-${pad(month)}-${pad(day)}`;
  const full = date.length === 8 ? `20${date}` : date;
  return new Date(`${full}T00:00Z`).getUTCDate() === Number(day) ? { day: date, time } : undefined;
}

export function withCentury(day: string, century: Century): string {
  const isFuture = Number(`20${day.slice(0, 2)}`) > new Date().getFullYear();
  return (century === '1900' || (century === 'past' && isFuture) ? '19' : '20') + day;
}
