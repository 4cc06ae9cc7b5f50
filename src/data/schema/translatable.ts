import type { FieldDefinition } from './field-definition.js';

export const languagesOf = (field: FieldDefinition): readonly string[] =>
  (field.translatable as string[] | undefined) ?? [];

/** A translatable field as one field for each language, of which only the first is required. Any other field alone. */
export function perLanguage(field: FieldDefinition): FieldDefinition[] {
  const parts = languagesOf(field).map((language, index) => ({
    ...field,
    translatable: undefined,
    source: `${field.source}.${language}`,
    label: field.label && `${field.label} (${language})`,
    required: field.required && index === 0,
  }));
  return parts.length ? parts : [field];
}
