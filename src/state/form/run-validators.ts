import { errorText } from '../../data/errors.js';
import type { Values } from '../../data/types.js';
import { Unparsed, type FormError, type ValidationContext, type Validator } from './validators.js';

export interface SchemaResult {
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** A schema of Zod, Valibot or any other library that follows https://standardschema.dev. */
export interface StandardSchema {
  '~standard': { validate(value: unknown): SchemaResult | Promise<SchemaResult> };
}

/** One validator or schema, or a list that stops at its first failure. */
export type Validation = Validator | StandardSchema | readonly (Validator | StandardSchema)[];

export type Verdict = FormError | undefined;

/** A check that could not be made must not pass. */
export const failedCheck = (error: unknown): FormError =>
  errorText(error) ? { text: errorText(error) } : 'ra.notification.http_error';

const firstIssue = ({ issues }: SchemaResult): Verdict => issues?.[0] && { text: issues[0].message };

/** The first failure. It is a promise only if a validator gave one, so that native forms can ask at once. */
export function runValidators(
  validation: Validation | undefined,
  value: unknown,
  values: Values,
  context: ValidationContext,
): Verdict | Promise<Verdict> {
  if (value instanceof Unparsed) return value.error;
  const [first, ...rest] = [validation ?? []].flat().filter(Boolean);
  if (!first || context.signal?.aborted) return undefined;
  const isSchema = '~standard' in first;
  const next = (result: unknown) =>
    (isSchema ? firstIssue(result as SchemaResult) : (result as Verdict)) ||
    runValidators(rest, value, values, context);
  try {
    const result = isSchema ? first['~standard'].validate(value) : first(value, values, context);
    return result instanceof Promise ? result.then(next, failedCheck) : next(result);
  } catch (error) {
    return failedCheck(error);
  }
}
