import { copyPaths } from '../../data/paths.js';
import { sameId, type DataRecord, type Identifier } from '../../data/types.js';
import { applyToRecord, type Operation } from './effects.js';
import { changesOf, effectOf, idsOf, WRITE_KINDS } from './operations.js';

/**
 * Later writes were made on top of an update that will not happen after all, and may carry its values. This
 * takes them out, in place. `before` gives a record as it is without the update.
 */
export function rebase(
  later: readonly { operations: Operation[] }[],
  dropped: Operation,
  before: (id: Identifier) => DataRecord | undefined,
): void {
  if (WRITE_KINDS[dropped.method] !== 'update' || !later.length) return;
  const undone = changesOf(dropped);
  for (const id of idsOf(dropped)) {
    let record = dropped.params.previousData ?? before(id);
    const withoutIt = (operation: Operation): Operation => {
      if (!record || operation.resource !== dropped.resource) return operation;
      const { params } = operation;
      const base = record;
      // What one later write changes is what the next was made on.
      record = applyToRecord(base, effectOf(operation));
      if (!params?.previousData || !sameId(params.id, id)) return operation;
      const { data, previousData } = params;
      const carried = undone.filter(([key]) => data && key! in data);
      const own = data && { data: copyPaths(copyPaths(data, base, carried), data, changesOf(operation)) };
      return {
        ...operation,
        params: { ...params, ...own, previousData: copyPaths(previousData, base, undone) },
      };
    };
    for (const write of later) write.operations = write.operations.map(withoutIt);
  }
}
