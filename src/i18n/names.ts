/** The messages behind labels that the author did not write. */
import { foreignKeyStem, humanize, singular } from '../data/values/inflection.js';

/** The source text of a field's default label, or `undefined` where the referenced resource's name is used. */
export function fieldNameText(source: string, reference?: string): string | undefined {
  if (!reference) return humanize(source);
  const stem = foreignKeyStem(source);
  if (!source || source === 'id' || stem === singular(reference)) return undefined;
  return humanize(stem !== undefined && source.endsWith('s') ? stem.replace(/s?$/, 's') : (stem ?? source));
}

/** The source text of `resources.<name>.name`. */
export function resourceNameText(name: string): string {
  const plural = humanize(name);
  return `{smart_count, plural, one {${singular(plural)}} other {${plural}}}`;
}
