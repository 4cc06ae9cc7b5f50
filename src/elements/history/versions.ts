/** What revisions say of a record's versions. They come newest first. */
import type { Values } from '../../data/contract/types.js';
import type { Revision } from '../../data/history/types.js';
import { deepEqual } from '../../data/values/paths.js';

/** The fields that a revision changed. A whole snapshot is compared with the one before it, if that is known. */
export function changeAt(revisions: readonly Revision[], index: number): { before?: Values; after: Values } {
  const { resource, recordId, data, previousData, action } = revisions[index]!;
  const isEarlier = (one: Revision, at: number) =>
    at > index && one.resource === resource && String(one.recordId) === String(recordId);
  const before = action === 'create' ? undefined : (previousData ?? revisions.find(isEarlier)?.data);
  const changed = Object.entries(data ?? {}).filter(
    ([key, value]) => key !== 'id' && !deepEqual(value ?? null, before?.[key] ?? null),
  );
  return { before, after: Object.fromEntries(changed) };
}

/** The values that take one record back to just after a revision. Past the last, to before them all. */
export function versionAt(revisions: readonly Revision[], index: number): Values {
  const undone = revisions.slice(0, index).map(({ previousData }) => previousData);
  const { id: _id, ...values } = Object.assign({}, ...undone, revisions[index]?.data) as Values;
  return values;
}
