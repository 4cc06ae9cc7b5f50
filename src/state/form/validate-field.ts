/** The validators that follow from a field's definition. */
import { choicesOf, type FieldDefinition } from '../../data/schema/field-definition.js';
import { languagesOf, perLanguage } from '../../data/schema/translatable.js';
import { idOf } from '../../data/values/ids.js';
import { dayOf, momentOf } from '../../data/values/moments.js';
import { getPath, isPlainObject } from '../../data/values/paths.js';
import { wallOf, zoneOf } from '../../data/values/time-zones.js';
import { sameId, type Values } from '../../data/contract/types.js';
import { withoutAdmin } from '../translator.js';
import { errorMessage } from './form-errors.js';
import { runValidators, type StandardSchema, type Validation, type Verdict } from './run-validators.js';
import * as is from './validators.js';
import type { ValidationContext, Validator } from './validators.js';

const CLOSED_CHOICES = /^(select|radio|autocomplete|checkbox-group|badge|status)$/;

function isUrl(value: unknown): boolean {
  try {
    return Boolean(new URL(String(value)));
  } catch {
    return false;
  }
}

/** As in HTML, the pattern must match the whole text. One that does not compile is reported when it is used. */
const matches =
  (pattern: string): Validator =>
  (value, ...rest) =>
    is.rule(
      (text) => new RegExp(`^(?:${pattern})$`, /\\p\{/i.test(pattern) ? 'u' : '').test(String(text)),
      'ra.validation.regex',
      {
        pattern,
      },
    )(value, ...rest);

/** What is stored already stays acceptable, so that an odd old value does not block a change to another. */
const unlessStored =
  (validator: Validator): Validator =>
  (value, values, context) =>
    sameId(getPath(context.record, context.source), value) ? undefined : validator(value, values, context);

function inChoices(field: FieldDefinition): Validator {
  const all = choicesOf(field);
  const options = all.map(({ name }) => name).join(', ');
  const isList = field.multiple || field.type === 'checkbox-group';
  const idsIn = (value: unknown) =>
    is.isEmpty(value)
      ? []
      : isList && typeof value === 'string'
        ? value.split(/\s*,\s*/)
        : [value].flat().map(idOf);
  return (value, values, context) => {
    const stored = idsIn(getPath(context.record, context.source));
    const ids = [...all.map(({ id }) => id), ...stored];
    return is.choices(ids, { message: 'ra.validation.oneOf', args: { options } })(
      idsIn(value),
      values,
      context,
    );
  };
}

/** A limit applies to the day or the time that the input shows. */
function asShown(value: unknown, field: FieldDefinition, limit: unknown): unknown {
  if (field.type === 'date') return dayOf(value) ?? value;
  const wall =
    field.type === 'datetime' && momentOf(limit)?.offset === undefined && wallOf(value, zoneOf(field));
  return wall ? `${wall.day}T${wall.clock || '00:00:00'}` : value;
}

/** Each language's text is checked, and the message says which has failed. */
const inEachLanguage = (field: FieldDefinition): Validator[] =>
  perLanguage({ ...field, validate: undefined }).map((part, index) => {
    const language = languagesOf(field)[index]!;
    const validators = validatorsOf(part);
    const check: Validator = (value, values, context) => {
      const text = isPlainObject(value) ? value[language] : index ? undefined : value;
      const result = runValidators(validators, text, values, {
        ...context,
        source: `${context.source}.${language}`,
      });
      const named = (error: Verdict) =>
        error && {
          text: `${language.toUpperCase()}: ${errorMessage(error, context.admin?.i18n ?? withoutAdmin)}`,
        };
      return result instanceof Promise ? result.then(named) : named(result);
    };
    return part.required ? Object.assign(check, { isRequired: true }) : check;
  });

function bound(field: FieldDefinition, name: 'min' | 'max'): Validator {
  const limit = field[name] as number | string;
  const shown = field.type === 'percent' ? `${+(Number(limit) * 100).toPrecision(15)}%` : limit;
  const check =
    name === 'min'
      ? is.minValue(limit, { message: 'ra.validation.minValue', args: { min: shown } })
      : is.maxValue(limit, { message: 'ra.validation.maxValue', args: { max: shown } });
  return (value, ...rest) => check(asShown(value, field, limit), ...rest);
}

/** The attributes' checks, then the author's own, then `unique`, which costs a request. */
export function validatorsOf(field: FieldDefinition): (Validator | StandardSchema)[] {
  const own = [(field.validate as Validation | undefined) ?? []].flat();
  if (languagesOf(field).length) return [...inEachLanguage(field), ...own];
  // An inherited type blocks no save by itself.
  const type = field.isLenient ? 'text' : field.type;
  const has = (name: string) => field[name] != null && field[name] !== '';
  const [min, max] = [Number(field.minItems), Number(field.maxItems)];
  const count = (value: unknown) => (value as unknown[]).length;
  return [
    field.required && is.required(),
    has('minlength') && is.minLength(Number(field.minlength)),
    has('maxlength') && is.maxLength(Number(field.maxlength)),
    has('min') && bound(field, 'min'),
    has('max') && bound(field, 'max'),
    min > 0 &&
      (((value) =>
        count(value ?? []) < min && { message: 'strato.validation.min_items', args: { min } }) as Validator),
    has('maxItems') && is.rule((value) => count(value) <= max, 'strato.validation.max_items', { max }),
    has('pattern') && matches(String(field.pattern)),
    type === 'email' && unlessStored(is.email()),
    type === 'url' && unlessStored(is.rule(isUrl, 'strato.validation.url')),
    CLOSED_CHOICES.test(type) &&
      field.choices &&
      !field.allowCreate &&
      !field.onCreate &&
      !field.parse &&
      inChoices(field),
    ...own,
    Boolean(field.unique) && is.unique(typeof field.unique === 'object' ? field.unique! : {}),
  ].filter(Boolean) as (Validator | StandardSchema)[];
}

/** Checks a value as the field's input would, with no form. */
export const validateField = async (
  field: FieldDefinition,
  value: unknown,
  values: Values = {},
  context: Partial<ValidationContext> = {},
): Promise<Verdict> =>
  runValidators(validatorsOf(field), value, values, { source: field.source, ...context });
