/** What the servers that describe their own tables have in common, once their columns are fields. */
import type { Choice, FieldDefinition, ResourceDefinition } from '../schema/field-definition.js';
import { guessRepresentation } from '../schema/guess-fields.js';
import { humanize } from '../values/inflection.js';

const BULKY = /^(textarea|rich-text|markdown|json|array|file)$/;
const MAX_COLUMNS = 8;

export const choiceOf = (id: string): Choice => ({
  id,
  name: /^[a-z][a-z_ -]{2,}$/.test(id) ? humanize(id) : id,
});

/** A database says only that it is text. Its name may say more. */
export const textTypeOf = (source: string, maxLength = Infinity): string =>
  maxLength > 255 &&
  /(^|_)(description|summary|notes?|body|content|comments?|bio(graphy)?|message)$/i.test(source)
    ? 'textarea'
    : 'text';

const defined = (field: FieldDefinition) =>
  Object.fromEntries(Object.entries(field).filter(([, value]) => value != null)) as FieldDefinition;

export function describedResource(
  name: string,
  all: FieldDefinition[],
  may = { create: true, edit: true, delete: true },
  key = ['id'],
): ResourceDefinition {
  // The record's `id` stands for its key, so a column of that name cannot be shown beside it.
  const shown = all.filter(({ source }) => source !== 'id' || key.join() === 'id');
  let columns = 0;
  const fields = shown.map((field) => {
    const isHidden =
      field.views?.list !== false &&
      (field.hiddenByDefault || BULKY.test(field.type) || ++columns > MAX_COLUMNS);
    return defined({ ...field, hiddenByDefault: isHidden || undefined });
  });
  const sources = Object.fromEntries(fields.map(({ source }) => [source, '']));
  const named = fields.find(
    ({ source, type }) => /^(text|email)$/.test(type) && /(name|^subject|^email|^slug|^code)$/i.test(source),
  );
  const isNamed = ['name', 'title', 'label'].some((source) => source in sources);
  const byKey = key.join() === 'id' ? undefined : key.map((field) => `{${field}}`).join(' / ');
  return {
    name,
    fields,
    views: { list: {}, show: {}, ...(may.create && { create: {} }), ...(may.edit && { edit: {} }) },
    noDelete: !may.delete,
    recordRepresentation: guessRepresentation(sources) ?? (isNamed ? undefined : (named?.source ?? byKey)),
  };
}
