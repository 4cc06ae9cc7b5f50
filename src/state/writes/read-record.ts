import { RESOURCELESS_METHODS } from '../../data/contract/call-provider.js';
import { findRecord } from '../../data/contract/find-record.js';
import type { Identifier } from '../../data/contract/types.js';
import type { Operation } from './effects.js';
import type { Call } from './write.js';

/** The record that an operation is about, or `undefined` if it surely does not exist. */
export function readRecord(call: Call, { method, resource, params: { meta } }: Operation, id: Identifier) {
  const suffix = RESOURCELESS_METHODS.has(method) ? 'Deleted' : '';
  return findRecord(
    {
      getOne: (...args) => call(`getOne${suffix}`, ...args),
      getList: (...args) => call(`getList${suffix}`, ...args),
    },
    resource,
    { id, ...(meta && { meta }) },
  );
}
