import { displayNumber, number } from './number.js';
import type { FieldType } from './registry.js';

export const currency: FieldType = {
  ...number,
  display(value, context) {
    const { currency: code, options } = context.field;
    const isCode = typeof code === 'string' && /^[a-z]{3}$/i.test(code);
    return displayNumber(value, context, {
      ...(isCode ? { style: 'currency', currency: code } : { minimumFractionDigits: 2 }),
      ...(options as Intl.NumberFormatOptions | undefined),
    });
  },
};
