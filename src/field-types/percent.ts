import { displayNumber, number } from './number.js';
import type { FieldType } from './registry.js';

/** Stored as a fraction, shown and typed in hundredths: 0.07 is 7%. */
export const percent: FieldType = {
  ...number,
  display: (value, context) => displayNumber(value, context, { style: 'percent', maximumFractionDigits: 2 }),
};
