import type { FieldType } from './registry.js';

export const textarea: FieldType = { wide: true };
