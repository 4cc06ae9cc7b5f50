import type { Values } from '../../data/types.js';
import type { Message } from '../../i18n/types.js';

export type ValidationResult = Message | undefined | null | false | void;

export type Validator = (value: unknown, values: Values) => ValidationResult | Promise<ValidationResult>;

export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0);

/** An empty value passes, since only `required` speaks of emptiness. */
const rule =
  (passes: (value: unknown) => boolean, message: string, args?: Values): Validator =>
  (value) =>
    isEmpty(value) || passes(value) ? undefined : args ? { message, args } : message;

export const required =
  (message = 'ra.validation.required'): Validator =>
  (value) =>
    isEmpty(value) ? message : undefined;

export const minLength = (min: number, message = 'ra.validation.minLength'): Validator =>
  rule((value) => String(value).length >= min, message, { min });

export const maxLength = (max: number, message = 'ra.validation.maxLength'): Validator =>
  rule((value) => String(value).length <= max, message, { max });

export const minValue = (min: number, message = 'ra.validation.minValue'): Validator =>
  rule((value) => Number(value) >= min, message, { min });

export const maxValue = (max: number, message = 'ra.validation.maxValue'): Validator =>
  rule((value) => Number(value) <= max, message, { max });

export const email = (message = 'ra.validation.email'): Validator =>
  rule((value) => /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(String(value)), message);
