import { copyPaths } from '../../data/values/changes.js';
import { deepEqual, getPath, isPlainObject } from '../../data/values/paths.js';
import { isId, sameId, type DataRecord, type Identifier, type Result } from '../../data/contract/types.js';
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

/**
 * The server has made something else of an update's values, or given its record another id. Later writes that were
 * made on those values move onto the server's, in place. Else they would clash with the user's own change.
 */
export function carryOn(
  later: readonly { operations: Operation[] }[],
  done: Operation,
  { data: saved }: Result,
): void {
  if (done.method !== 'update' || !isPlainObject(saved)) return;
  const changes = changesOf(done).filter(([key]) => key! in saved);
  const moved = <Copy extends object>(copy: Copy): Copy =>
    copyPaths(
      copy,
      saved,
      changes.filter((path) => deepEqual(getPath(copy, path), getPath(done.params.data, path))),
    );
  const isOnIt = (one: Operation) => one.resource === done.resource && sameId(one.params?.id, done.params.id);
  const follow = (operation: Operation): Operation => {
    const { params } = operation;
    const { id, data, previousData } = params;
    const copies = previousData && { previousData: moved(previousData), ...(data && { data: moved(data) }) };
    const newId = isId(saved.id) && !sameId(saved.id, id) ? saved.id : id;
    return { ...operation, params: { ...params, ...copies, id: newId } };
  };
  for (const write of later.filter(({ operations }) => operations.some(isOnIt)))
    write.operations = write.operations.map((one) => (isOnIt(one) ? follow(one) : one));
}
