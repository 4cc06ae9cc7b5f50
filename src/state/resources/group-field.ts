import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { singular } from '../../data/values/inflection.js';
import type { Resources } from './resources.js';

const bare = (name: string) => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** The field that records are grouped by: as declared, or else `genre_id` as a reference if `genres` is a resource. */
export function groupFieldOf(
  resources: Resources,
  resource: string,
  source = '',
): FieldDefinition | undefined {
  const stem = /^(.+)(_id|Id)$/.exec(source)?.[1];
  const reference = stem && resources.all.find(({ name }) => bare(singular(name)) === bare(stem))?.name;
  return (
    resources.field(resource, source) ?? (reference ? { type: 'reference', source, reference } : undefined)
  );
}
