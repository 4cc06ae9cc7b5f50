/** Errors by path, from the shapes in which validators, schemas and servers give them. */
import { errorStatus } from '../../data/errors.js';
import { isPlainObject } from '../../data/paths.js';
import type { Values } from '../../data/types.js';
import { failedCheck, type StandardSchema } from './run-validators.js';
import type { FormError } from './validators.js';

/** The empty path stands for the form as a whole. */
export type FormErrors = [path: string, error: FormError][];

/** A function that gives errors shaped like the values, or a Standard Schema. */
export type FormValidation = StandardSchema | ((values: Values) => Values | void | Promise<Values | void>);

const WHOLE_FORM = /(^|\.)(non_field_errors|__all__|root\.serverError|root|base)$/;

const join = (path: string, key: unknown) => (path ? `${path}.${String(key)}` : String(key));

/** With `isServer`, text is shown as it came, unless it is one of the standard validation keys. */
export function flattenErrors(errors: unknown, isServer = false, path = ''): FormErrors {
  const at = path.replace(/\[(\d+)\]/g, '.$1').replace(WHOLE_FORM, '');
  if (typeof errors === 'string') {
    return errors
      ? [[at, isServer && !/^ra\.validation\.\w+$/.test(errors) ? { text: errors } : errors]]
      : [];
  }
  if (Array.isArray(errors)) {
    if (errors.every((one) => typeof one === 'string'))
      return flattenErrors(errors.join(' '), isServer, path);
    return errors.flatMap((one: Values | undefined, index) => {
      const named = typeof one?.message === 'string' ? (one.field ?? one.path) : undefined;
      const own = join(path, named ? [named].flat().join('.') : index);
      return flattenErrors(named ? one!.message : one, isServer, own);
    });
  }
  if (!isPlainObject(errors)) return [];
  // At the top, `message` is the name of a field.
  const isMessage = path && Object.keys(errors).every((key) => /^(message|args|code|type)$/.test(key));
  if (isMessage && typeof errors.message === 'string') {
    return errors.args ? [[at, errors as FormError]] : flattenErrors(errors.message, isServer, path);
  }
  return Object.entries(errors).flatMap(([key, one]) => flattenErrors(one, isServer, join(path, key)));
}

/** What a refusal says of the values: `body.errors`, or a 400 or 422 body that lists messages by field. */
export function serverErrors(error: unknown): FormErrors {
  const body = (error as { body?: unknown } | undefined)?.body;
  if (!isPlainObject(body)) return [];
  if (body.errors) return flattenErrors(body.errors, true);
  if (![400, 422].includes(errorStatus(error)!)) return [];
  const lists = Object.entries(body).filter(([, value]) => typeof value === 'object');
  return flattenErrors(Object.fromEntries(lists), true);
}

export async function validateValues(
  validation: FormValidation | undefined,
  values: Values,
): Promise<FormErrors> {
  try {
    if (!validation) return [];
    if (!('~standard' in validation)) return flattenErrors(await validation(values));
    const { issues = [] } = await validation['~standard'].validate(values);
    return issues.map(({ path = [], message }) => [
      path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
      { text: message },
    ]);
  } catch (error) {
    return [['', failedCheck(error)]];
  }
}
