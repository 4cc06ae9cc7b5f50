import { choicesOf, type FieldDefinition } from '../../data/schema/field-definition.js';
import { guessFields } from '../../data/schema/guess-fields.js';
import { perLanguage } from '../../data/schema/translatable.js';
import { getPath } from '../../data/values/paths.js';
import type { ListResult } from '../../data/contract/types.js';
import { fieldTypes } from '../../field-types/registry.js';
import type { Services } from '../../state/services.js';

export interface ImportFields {
  /** With their labels and choices in the user's language, and as `model` a stored value whose form new ones take. */
  fields: FieldDefinition[];
  /** The resource has no records to show what else it holds, so a column that matches no field is read too. */
  keepUnknown: boolean;
}

const SAMPLE = { pagination: { page: 1, perPage: 50 }, sort: { field: 'id', order: 'ASC' }, filter: {} };

/** What a file can fill: the given fields; or else the resource's and the list's, and what its records hold besides. */
export async function importFields(
  admin: Pick<Services, 'can' | 'gateway' | 'resources' | 't'>,
  resource: string,
  declared: readonly FieldDefinition[],
  columns: readonly FieldDefinition[] = [],
): Promise<ImportFields> {
  const { resources } = admin;
  const canList = admin.can('list', resource);
  const sample = canList ? (await admin.gateway.call<ListResult>('getList', resource, SAMPLE)).data : [];
  const guessed = guessFields(
    sample,
    resources.all.map(({ name }) => name),
  );
  const known = declared.length
    ? declared
    : [...(resources.get(resource)?.fields ?? []), ...columns, ...guessed];
  const all = [
    ...known.flatMap((field) =>
      perLanguage(field.translatable ? { ...field, label: resources.fieldLabel(resource, field) } : field),
    ),
    { source: 'id', type: 'text' },
  ].filter(({ source, type }) => source && !type.startsWith('reference-many'));
  const fields = all
    .filter(
      (field: FieldDefinition) =>
        all.find(({ source }) => `${field.source}.`.startsWith(`${source}.`)) === field,
    )
    .filter(({ access }: FieldDefinition) => !access || admin.can(access, resource))
    .map((field: FieldDefinition) => {
      const { source, type, choices } = field;
      // A field is text unless it says otherwise, so the records know better; a column of nulls knows nothing.
      const seen = guessed.find((other) => other.source === source)?.type;
      const isOpen =
        source === 'id'
          ? type === 'text' && seen !== 'text'
          : guessed.includes(field) && type === 'text' && !sample.some((row) => getPath(row, source));
      const isStated = !field.element || (field.element as { type?: string }).type !== undefined;
      const isSeen = type === 'text' && !isStated && (seen === 'number' || seen === 'boolean');
      const values = sample.map((row) => getPath(row, source));
      return {
        ...field,
        type: isOpen ? 'any' : isSeen ? seen : type,
        keepsZeros: isSeen,
        readAs: fieldTypes.own(type)?.parse ? 'text' : undefined,
        model:
          type === 'text' && !isSeen
            ? undefined
            : values.find((one) => one != null && one !== '' && (one as unknown[]).length !== 0),
        label: resources.fieldLabel(resource, field) || source,
        choices: choices && choicesOf(field).map((choice) => ({ ...choice, name: admin.t(choice.name) })),
      };
    });
  const isGuarded = known.some(({ access }) => access);
  return { fields, keepUnknown: !declared.length && !sample.length && !isGuarded };
}
