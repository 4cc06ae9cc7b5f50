import { isId, type CallParams, type DataRecord } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { idOf } from '../../data/values/ids.js';
import { getPath } from '../../data/values/paths.js';
import type { LookupResult, RecordLookup } from '../queries/record-lookup.js';

/** Asks for the records that the reference fields among `fields` will show for these rows, before they are drawn. */
export const askForReferences = (
  lookup: { read(...args: Parameters<RecordLookup['read']>): LookupResult },
  fields: readonly FieldDefinition[],
  rows: readonly DataRecord[],
): LookupResult[] =>
  fields.flatMap(({ type, source, reference, queryOptions }) =>
    type === 'reference' && reference
      ? rows
          .map((row) => idOf(getPath(row, source)))
          .filter(isId)
          .map((id) => lookup.read(reference, id, (queryOptions as CallParams | undefined)?.meta))
      : [],
  );
