import type { DataRecord, Values } from '../../data/contract/types.js';
import { getPath, setPath } from '../../data/values/paths.js';
import type { Operation } from './effects.js';

/** The update that sets values by path, such as `address.city`, on a record of which `row` may be only a part. */
export function patchOf(resource: string, row: DataRecord, values: Values): Operation {
  // Without its parents a nested value would count as a change of the whole parent.
  const withParents = (record: DataRecord, path: string) => {
    const parent = path.replace(/\.?[^.]*$/, '');
    return parent && !(path in record) && getPath(record, parent) === undefined
      ? setPath(record, parent, {})
      : record;
  };
  const previousData = Object.keys(values).reduce(withParents, row);
  const data = Object.entries(values).reduce(
    (record, [path, value]) => setPath(record, path, value),
    previousData,
  );
  return { method: 'update', resource, params: { id: row.id, data, previousData }, isPartial: true };
}
