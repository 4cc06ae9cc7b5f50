import { instantOf, momentOf } from '../../data/values/moments.js';
import { wallOf } from '../../data/values/time-zones.js';
import { getPath, setPath } from '../../data/values/paths.js';
import { sameId, type DataRecord, type ListResult, type Values } from '../../data/contract/types.js';
import type { Message, MessageArgs } from '../../i18n/types.js';
import type { AdminState } from '../admin-state.js';
import type { FormError } from './form-errors.js';

export interface ValidationContext {
  /** The value's path in `record`. */
  source: string;
  admin?: AdminState;
  resource?: string;
  /** The record as it is stored, if it is. */
  record?: DataRecord;
  /** Aborted when the answer is no longer wanted. */
  signal?: AbortSignal;
  /** The user is still typing, so a costly check may wait. */
  typing?: boolean;
}

export type ValidationResult = FormError | undefined | null | false | void;

export interface Validator {
  (value: unknown, values: Values, context: ValidationContext): ValidationResult | Promise<ValidationResult>;
  /** Its input is marked as required. */
  isRequired?: boolean;
}

/** Text, a key, `{ message, args }`, or a function that gives one of those. */
export type ValidatorMessage =
  | Message
  | ((failure: {
      args: MessageArgs;
      value: unknown;
      values: Values;
      translate(message: Message, args?: MessageArgs): string;
    }) => Message);

export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0);

/** A validator that always fails. */
const fail =
  (message: ValidatorMessage, args: MessageArgs = {}): Validator =>
  (value, values, context) => {
    const translate = (key: Message, own?: MessageArgs) => context?.admin?.t(key, own) ?? String(key);
    const said = typeof message === 'function' ? message({ args, value, values, translate }) : message;
    if (typeof said !== 'string') return { message: said.message, args: { ...args, ...said.args } };
    return Object.keys(args).length ? { message: said, args } : said;
  };

/** An empty value passes, since only `required` speaks of emptiness. */
export const rule =
  (passes: (value: unknown) => boolean, message: ValidatorMessage, args?: MessageArgs): Validator =>
  (value, ...rest) =>
    isEmpty(value) || passes(value) ? undefined : fail(message, args)(value, ...rest);

const lengthOf = (value: unknown) => (Array.isArray(value) ? value : [...String(value)]).length;

/**
 * Compares numbers, times of day, or dates and times. A bound that is a day covers all of that day, and one
 * without an offset is in the user's zone.
 */
function beyond(value: unknown, bound: number | string): number {
  const limit = /^\d{4}\D/.test(String(bound)) ? momentOf(bound) : undefined;
  if (!limit) {
    const difference = Number(value) - Number(bound);
    const text = String(bound);
    return Number.isNaN(Number(bound))
      ? String(value).slice(0, text.length).localeCompare(text, 'en')
      : difference;
  }
  if (limit.offset !== undefined) return Number(instantOf(value)) - Number(instantOf(bound));
  const wall = wallOf(value);
  // The seconds that an input does not show must not put a value over a limit given to the minute.
  const length = limit.clock ? (/:\d\d:/.test(String(bound)) ? 18 : 15) : 10;
  const [a, b] = [wall, limit].map((one) => `${one?.day}${one?.clock || '00:00:00'}`.slice(0, length));
  return !wall ? NaN : a === b ? 0 : a! < b! ? -1 : 1;
}

export function required(message: ValidatorMessage = 'ra.validation.required'): Validator {
  const validator: Validator = (value, ...rest) =>
    isEmpty(value) ? fail(message)(value, ...rest) : undefined;
  validator.isRequired = true;
  return validator;
}

export const minLength = (min: number, message: ValidatorMessage = 'ra.validation.minLength'): Validator =>
  rule((value) => lengthOf(value) >= min, message, { min });

export const maxLength = (max: number, message: ValidatorMessage = 'ra.validation.maxLength'): Validator =>
  rule((value) => lengthOf(value) <= max, message, { max });

export const minValue = (
  min: number | string,
  message: ValidatorMessage = 'ra.validation.minValue',
): Validator => rule((value) => beyond(value, min) >= 0, message, { min });

export const maxValue = (
  max: number | string,
  message: ValidatorMessage = 'ra.validation.maxValue',
): Validator => rule((value) => beyond(value, max) <= 0, message, { max });

export const number = (message: ValidatorMessage = 'ra.validation.number'): Validator =>
  rule((value) => Number.isFinite(Number(String(value).trim() || NaN)), message);

export const email = (message: ValidatorMessage = 'ra.validation.email'): Validator =>
  rule((value) => /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(String(value)), message);

export const regex = (pattern: RegExp, message: ValidatorMessage = 'ra.validation.regex'): Validator =>
  rule((value) => String(value).search(pattern) >= 0, message, { pattern: pattern.source });

export const choices = (
  list: readonly unknown[],
  message: ValidatorMessage = 'ra.validation.oneOf',
): Validator =>
  rule((value) => [value].flat().every((one) => list.some((choice) => sameId(choice, one))), message, {
    list,
    options: list.join(', '),
  });

export interface UniqueOptions {
  message?: ValidatorMessage;
  /** Narrows the records that count, as to one tenant's. */
  filter?: Values | ((values: Values) => Values);
  /** Milliseconds to wait for typing to stop. 1000 by default. Saving does not wait. */
  debounce?: number;
  /** By default, the form's. */
  resource?: string;
}

/** No other record has the value. */
export const unique =
  ({
    message = 'ra.validation.unique',
    filter,
    debounce = 1000,
    resource: own,
  }: UniqueOptions = {}): Validator =>
  (value, values, context) => {
    const { admin, source, signal, resource = '' } = context;
    const self = (own ?? resource) === resource ? context.record : undefined;
    if (!admin || isEmpty(value) || (!filter && sameId(getPath(self, source), value))) return undefined;
    const pause = new Promise((resolve) => {
      const timer = setTimeout(resolve, context.typing ? debounce : 0);
      signal?.addEventListener('abort', () => resolve(clearTimeout(timer)));
    });
    return pause.then(async () => {
      if (signal?.aborted) return undefined;
      const { data, total = 0 } = await admin.gateway.call<ListResult>('getList', own ?? resource, {
        filter: setPath({ ...(typeof filter === 'function' ? filter(values) : filter) }, source, value),
        pagination: { page: 1, perPage: 1 },
        sort: { field: 'id', order: 'ASC' },
      });
      if (total < 2 && data.every(({ id }) => sameId(id, self?.id))) return undefined;
      const field = admin.resources.fieldLabel(resource, { source });
      return fail(message, { source, value, field })(value, values, context);
    });
  };
