/** A schema's bounds and patterns, as the options of a field. */
import type { Values } from '../contract/types.js';
import { Unmappable } from './document.js';
import type { Schema } from './schema.js';

type Check = (value: unknown) => { message: string; args?: Values } | false;

/** Generators spell out the range of a 32-bit or 64-bit column, which is no help to a user. */
const boundIn = (value: unknown): number | undefined =>
  typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;

const check =
  (passes: (value: number) => boolean, message: string, args?: Values): Check =>
  (value) =>
    value != null && value !== '' && !passes(Number(value)) && { message, args };

/** Within the error of a division, so that 0.07 is a multiple of 0.01. */
function isMultiple(value: number, step: number): boolean {
  const quotient = value / step;
  return Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 4 * Number.EPSILON;
}

export function numberLimits(schema: Schema): Values {
  const { exclusiveMinimum, exclusiveMaximum } = schema;
  const isInteger = schema.type === 'integer';
  let [min, max] = [boundIn(schema.minimum), boundIn(schema.maximum)];
  // OpenAPI 3.0 flags the bound as exclusive; later drafts give the bound itself.
  const above = exclusiveMinimum === true ? min : boundIn(exclusiveMinimum);
  const below = exclusiveMaximum === true ? max : boundIn(exclusiveMaximum);
  const step = boundIn(schema.multipleOf);
  const checks: Check[] = [];
  if (isInteger) {
    if (above !== undefined) min = Math.max(min ?? -Infinity, Math.floor(above) + 1);
    if (below !== undefined) max = Math.min(max ?? Infinity, Math.ceil(below) - 1);
    checks.push(check(Number.isInteger, 'strato.validation.integer'));
  } else {
    if (above !== undefined) checks.push(check((n) => n > above, 'strato.validation.above', { min: above }));
    if (below !== undefined) checks.push(check((n) => n < below, 'strato.validation.below', { max: below }));
    if (min === above) min = undefined;
    if (max === below) max = undefined;
  }
  if (step) checks.push(check((n) => isMultiple(n, step), 'strato.validation.multiple_of', { step }));
  return { min, max, validate: checks.length ? checks : undefined };
}

/** The digits after the point of a decimal that travels as text. */
export function decimalPlaces({ pattern, multipleOf }: Schema): number | undefined {
  const inPattern = /\\\.\\d\{0,(\d+)\}/.exec(String(pattern))?.[1];
  const places = inPattern ? Number(inPattern) : /^0\.(0*1)$/.exec(String(multipleOf))?.[1]?.length;
  return places !== undefined && places <= 10 ? places : undefined;
}

/** A schema's pattern may match anywhere in the text, whereas a field's must match all of it. */
export function wholePattern(given: string): string {
  // Python's spellings, which its generators pass on as they are.
  const pattern = given.replace(/\\.|\(\?P</g, (token) => PYTHON[token] ?? token);
  try {
    new RegExp(pattern, /\\p\{/i.test(pattern) ? 'u' : '');
  } catch {
    throw new Unmappable(`${given} is not a JavaScript regular expression`);
  }
  return /^\^[^|]*[^\\|]\$$/.test(pattern) ? pattern.slice(1, -1) : `[^]*(?:${pattern})[^]*`;
}

const PYTHON: Record<string, string> = { '\\A': '^', '\\Z': '$', '\\z': '$', '(?P<': '(?<' };

export const textLimits = ({ minLength, maxLength }: Schema): Values => ({
  minlength: (boundIn(minLength) ?? 0) > 1 ? minLength : undefined,
  maxlength: boundIn(maxLength),
});

export const listLimits = ({ minItems, maxItems }: Schema): Values => ({
  minItems: boundIn(minItems) || undefined,
  maxItems: boundIn(maxItems),
});
