import type { InputOptions } from '../../controllers/input-controller.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { codecOf } from '../../field-types/codecs/codec.js';
import { Unparsed } from '../../field-types/registry.js';
import { validatorsOf } from '../../state/form/validate-field.js';
import { Translator } from '../../state/translator.js';

/** What follows from an input's properties alone. */
export interface InputSetup {
  field: FieldDefinition;
  options: InputOptions;
  isRequired: boolean;
}

const markupLanguage = new Translator();

/** Markup holds stored values, so these types read a default as another does: `0.5`, not `50` per cent. */
const READ_AS: Record<string, string> = { percent: 'number', datetime: 'text', 'reference-array': 'tags' };

function readDefault(field: FieldDefinition): unknown {
  const text = field.defaultValue ?? field.valueAttribute;
  if (typeof text !== 'string') return text;
  if (text === '') return field.type === 'boolean' ? field.defaultValue === '' : undefined;
  const { parse } = codecOf({
    type: field.translatable && text.startsWith('{') ? 'json' : (READ_AS[field.type] ?? field.type),
  });
  return parse?.(text, { field, i18n: markupLanguage }) ?? text;
}

export function setUpInput(field: FieldDefinition, warn: (text: string) => void): InputSetup {
  const validate = validatorsOf(field);
  const value = readDefault(field);
  if (value instanceof Unparsed) warn(`the default "${value.text}" is not a value of type "${field.type}".`);
  const options = {
    source: field.source,
    validate,
    standalone: Boolean(field.standalone),
    disabled: Boolean(field.disabled || field.readonly),
    sensitive: Boolean(field.sensitive) || /^(password|file|image|avatar)$/.test(field.type),
    defaultValue: value instanceof Unparsed ? undefined : value,
  };
  return { field, options, isRequired: validate.some((one) => 'isRequired' in one) };
}
