/** A journal entry as it may be stored. */
import { holdsFile } from '../../data/http/files.js';
import type { Operation } from '../writes/effects.js';
import { WRITE_KINDS } from '../writes/operations.js';
import type { Entry } from './items.js';
import { difference, isSecret, scrub } from './scrub.js';
import { storableTyped } from './typed.js';

/** An update keeps only the fields that it changes, and the others none of the record. */
function trimmed(operation: Operation): Operation {
  const { previousData, ...params } = operation.params ?? {};
  if (!previousData || operation.method !== 'update') return { ...operation, params };
  const { base, values } = difference(previousData, params.data ?? {}, Object.keys(params.data ?? {}));
  return {
    ...operation,
    isPartial: true,
    params: { ...params, data: values, previousData: { ...base, id: previousData.id } },
  };
}

/** With `isOpaque`, code has reshaped the data and may have put a secret anywhere in it. */
export function storable(entry: Entry, isOpaque = false): Entry {
  const { secrets, typed, errors, reason, ...rest } = entry;
  let isIncomplete = entry.isIncomplete || isOpaque;
  const missing = new Set(entry.missing);
  const store = (operation: Operation): Operation => {
    const { method } = operation;
    // Nothing says what the arguments of a custom method are.
    if (!WRITE_KINDS[method]) return ((isIncomplete = true), { method, resource: '', params: {} });
    const { params, earlier, ...kept } = trimmed(operation);
    for (const [key, value] of Object.entries(params.data ?? {})) if (holdsFile(value)) missing.add(key);
    const sent = isOpaque ? { ...params, data: {}, previousData: undefined } : params;
    const own = scrub(sent, secrets, () => (isIncomplete = true));
    return { ...kept, params: own, ...(earlier && { earlier: store(earlier) }) };
  };
  const operations = entry.operations.map(store);
  return {
    ...rest,
    secrets,
    operations,
    isIncomplete,
    missing: [...missing],
    typed: typed && storableTyped(typed, secrets),
    // A server may quote the value that it refuses.
    errors: scrub(
      errors?.filter(([path]) => (path || !isIncomplete) && !isSecret(secrets, path)),
      [],
    ),
    reason: isIncomplete ? undefined : reason,
  };
}
