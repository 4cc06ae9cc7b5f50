import { RESOURCELESS_METHODS } from '../../data/call-provider.js';
import { findRecord } from '../../data/find-record.js';
import type { Identifier } from '../../data/types.js';
import type { Operation } from './effects.js';
import type { Call } from './perform.js';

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
