import type { FieldType } from './registry.js';

export const text: FieldType = {};
