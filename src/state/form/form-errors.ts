/** Errors by path, from the shapes in which validators, schemas and servers give them. */
import { errorStatus, type HttpError } from '../../data/contract/errors.js';
import { withFieldErrors } from '../../data/http/field-errors.js';
import { isPlainObject } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import type { Message } from '../../i18n/types.js';
import type { Translator } from '../translator.js';

/** A message to translate, or `{ text }` to show as it is. */
export type FormError = Message | { text: string };

/** The empty path stands for the form as a whole. */
export type FormErrors = [path: string, error: FormError][];

export const errorMessage = (error: FormError, i18n: Translator): string =>
  typeof error === 'object' && 'text' in error ? error.text : i18n.t(error);

const WHOLE_FORM = /(^|\.)(non_field_errors|__all__|root\.serverError)$/;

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
    return errors.flatMap((one, index) => flattenErrors(one, isServer, join(path, index)));
  }
  if (!isPlainObject(errors)) return [];
  // At the top, `message` is the name of a field.
  const isMessage = path && Object.keys(errors).every((key) => /^(message|args|code|type)$/.test(key));
  if (isMessage && typeof errors.message === 'string') {
    return errors.args ? [[at, errors as FormError]] : flattenErrors(errors.message, isServer, path);
  }
  return Object.entries(errors).flatMap(([key, one]) => flattenErrors(one, isServer, join(path, key)));
}

/** What a refusal says of the values. Other people's providers pass a 400 or 422 body on as the server wrote it. */
export function serverErrors(error: unknown): FormErrors {
  const errorsOf = (refusal: unknown) => (refusal as { body?: Values } | undefined)?.body?.errors;
  const isRaw = !isPlainObject(errorsOf(error)) && [400, 422].includes(errorStatus(error)!);
  return flattenErrors(errorsOf(isRaw ? withFieldErrors(error as HttpError) : error), true);
}
