/** How wide a column's values are, in characters. */
import type { DataRecord } from '../../data/contract/types.js';
import { choicesOf, type FieldDefinition } from '../../data/schema/field-definition.js';
import { getPath } from '../../data/values/paths.js';

/** Types whose stored text says nothing of how they are drawn. */
const DRAWN: Record<string, number> = {
  boolean: 3,
  date: 11,
  datetime: 19,
  image: 6,
  rating: 11,
  color: 10,
  avatar: 24,
};

/** The length of all but the longest tenth of the values. */
export function lengthOf(field: FieldDefinition, rows: readonly DataRecord[]): number {
  if (field.choices) return Math.max(...choicesOf(field).map(({ name }) => String(name).length), 0) + 4;
  if (field.reference || field.renderer || field.element?.firstElementChild) return 18;
  const lengths = rows.slice(0, 30).map((row) => `${getPath(row, field.source) ?? ''}`.length);
  return DRAWN[field.type] ?? lengths.sort((a, b) => b - a)[Math.floor(lengths.length / 10)] ?? 14;
}
