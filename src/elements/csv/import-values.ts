/** From a cell that has been read to the value to store. */
import { isId, sameId, type Identifier } from '../../data/contract/types.js';
import { kindOf, toCell as cellOf } from '../../data/csv/cells.js';
import { plainCell } from '../../data/csv/write.js';
import { exactNumber, fitsDouble } from '../../data/values/exact-number.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { idOf } from '../../data/values/ids.js';
import { dayOf, momentOf } from '../../data/values/moments.js';
import { dayBound, momentLike } from '../../data/values/write-moment.js';
import { codecOf, fromText, inStoredForm, toCell } from '../../field-types/codecs/codec.js';
import type { TypeContext } from '../../field-types/context.js';
import { listOf } from '../../field-types/editor.js';
import { Unparsed } from '../../field-types/registry.js';
import { isEmpty } from '../../state/form/validators.js';
import type { Resolver } from './resolve-references.js';

const sameLines = (text: string) => text.replace(/\r\n?/g, '\n');

/**
 * Whether a cell still says what an export wrote for the stored value. That value then stays as it is, even if
 * the cell shows only a part of it, or could not be read.
 */
export function isUntouched(raw: string | undefined, context: TypeContext): boolean {
  const { previous, field } = context;
  const text = sameLines(cellOf(raw).text);
  // An export leaves a password empty.
  if (!text && (isEmpty(previous) || field.type === 'password')) return true;
  const written = sameLines(plainCell(toCell(previous, context)));
  // A reference that an export could not name is its id after a `#`.
  return text === written || text === written.trim() || (Boolean(field.reference) && text === `#${written}`);
}

/** The ids that a cell's ids or names stand for. Of several records with one name, the stored one is meant. */
export function resolveIds(value: unknown, { idsFor }: Resolver, previous: unknown, name: string): unknown {
  const stored = listOf(previous).map(idOf);
  const matches = listOf(value)
    .map(idOf)
    .filter(isId)
    .map((one): unknown[] => {
      const ids: Identifier[] = idsFor(one);
      const meant = ids.length ? ids : [String(one).replace(/^#/, '')];
      const kept = stored.find((id) => meant.some((other) => sameId(other, id)));
      return kept === undefined ? ids : [kept];
    });
  const unclear = matches.find((ids) => ids.length !== 1);
  const message = unclear?.length ? 'strato.import.problem.several' : 'strato.import.problem.unknown';
  if (unclear) return new Unparsed('', { message, args: { name } });
  return Array.isArray(value) ? matches.flat() : (matches[0]?.[0] ?? value);
}

/** The value in the stored one's form, or for an empty one in that of the resource's other records. It may be an `Unparsed`. */
export function storedValue(value: unknown, context: TypeContext): unknown {
  const { field, previous } = context;
  if (value == null || value === '')
    return value === null && Array.isArray(previous) && kindOf(field) === 'list' ? [] : value;
  const kind = kindOf(field);
  const isNew = isEmpty(previous);
  // The reader leaves the types that it does not know as text, and digits that a double would lose.
  const isText = kind === 'text' && typeof value === 'string';
  const isPlain = codecOf(field).keepsSpaces && (isNew || typeof previous === 'string');
  const isWide = kind === 'number' && typeof value === 'string' && !fitsDouble(value) && !/^0\d/.test(value);
  const read = isText && !isPlain ? fromText(value, context) : isWide ? exactNumber(value) : value;
  if (field.keepsZeros && typeof read === 'string') return read;
  if (!isNew) return inStoredForm(read, context);
  // Another record lends its form, which a page's own type could not tell from its content.
  return field.readAs ? read : inStoredForm(read, { ...context, previous: formOf(field, read) });
}

/** The field's `model` without what belongs to that one record: the time on its day, or the fraction of its second. */
function formOf({ type, model }: FieldDefinition, value: unknown): unknown {
  if (type === 'time') return typeof model === 'string' ? model.replace(/\.\d+/, '') : undefined;
  const day = type === 'date' && momentOf(model)?.clock && !momentOf(value)?.clock && dayOf(model);
  return day ? momentLike(dayBound(day, 'first', { isInstant: false, sample: model }), model, 'UTC') : model;
}
