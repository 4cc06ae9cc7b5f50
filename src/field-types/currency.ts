import type { FieldDefinition } from '../data/schema/field-definition.js';
import { displayNumber, number } from './number.js';
import type { FieldType } from './registry.js';

export const currencyOptions = ({ currency: code }: FieldDefinition): Intl.NumberFormatOptions =>
  typeof code === 'string' && /^[a-z]{3}$/i.test(code)
    ? { style: 'currency', currency: code }
    : { minimumFractionDigits: 2 };

export const currency: FieldType = {
  ...number,
  display: (value, context) => displayNumber(value, context, currencyOptions(context.field)),
};
