import { errorText } from '../../data/contract/errors.js';
import type { IfDeclared, ResourceName, ValuesOf } from '../../data/contract/resources.js';
import type { Values } from '../../data/contract/types.js';
import { flattenErrors, type FormErrors } from './form-errors.js';
import type { FormError } from './form-errors.js';
import { Unparsed } from './unparsed.js';
import type { ValidationContext, Validator } from './validators.js';

export interface SchemaResult {
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** A schema of Zod, Valibot or any other library that follows https://standardschema.dev. */
export interface StandardSchema {
  '~standard': { validate(value: unknown): SchemaResult | Promise<SchemaResult> };
}

/** A method's type, so that a validator for one declared field fits it. */
type Check = IfDeclared<
  { check(...given: Parameters<Validator>): ReturnType<Validator> }['check'],
  Validator
>;

/** One validator or schema, or a list that stops at its first failure. */
export type Validation = Check | StandardSchema | readonly (Check | StandardSchema)[];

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

/** One validator that runs several in order and gives the first failure. They may come as arguments or as a list. */
export function composeValidators(...validation: (Validation | null | undefined | false)[]): Validator {
  const all = validation.flat().filter(Boolean) as (Validator | StandardSchema)[];
  const composed: Validator = (value, values, context) =>
    runValidators(all, value, values, context ?? { source: '' });
  return all.some((one) => 'isRequired' in one) ? Object.assign(composed, { isRequired: true }) : composed;
}

/** A function that gives errors shaped like the values, or a Standard Schema. */
export type FormValidation<Name extends ResourceName = ResourceName> =
  StandardSchema | { check(values: ValuesOf<Name>): Values | void | Promise<Values | void> }['check'];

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
