/** Sends an update: its changed paths, laid on a whole copy of the record that is as fresh as can be had. */
import { errorStatus, errorText, type HttpError } from '../../data/contract/errors.js';
import type { DataRecord, ProviderTraits, Result, Values } from '../../data/contract/types.js';
import { isLost } from './compare.js';
import { clashesOf, ConflictError, isSame, movedOnto } from './conflict.js';
import type { Operation } from './effects.js';
import { changesOf } from './operations.js';
import type { Line } from './write.js';

/** How often a merge is tried while the record keeps changing under it. */
const MERGE_TRIES = 3;

/** Whether only the changed values will be written. An object in which one has changed goes whole. */
const sendsOnlyChanges = (operation: Operation, traits: ProviderTraits) =>
  traits.supportPartialUpdate === true && changesOf(operation).every((path) => path.length === 1);

/** Whether sending it as it is could erase values that the user never had in hand. */
export const needsWholeCopy = (operation: Operation, traits: ProviderTraits): boolean =>
  operation.isPartial === true && !sendsOnlyChanges(operation, traits);

function needsFreshCopy(operation: Operation, traits: ProviderTraits): boolean {
  const { resource, params, onConflict } = operation;
  if (!params.previousData || onConflict === 'overwrite') return false;
  if (onConflict === 'merge') return true;
  return (
    !sendsOnlyChanges(operation, traits) && traits.guardsUpdate?.(resource, params.previousData) !== true
  );
}

const read = async ({ call }: Line, { resource, params: { id, meta } }: Operation) =>
  (await call<Result<DataRecord>>('getOne', resource, { id, ...(meta && { meta }) })).data;

/** The copy to lay the update on. With none, it goes as it was made. */
async function copyFor(line: Line, operation: Operation): Promise<DataRecord | undefined> {
  const { resource, params } = operation;
  const traits = line.traits(resource);
  const isNeeded = needsWholeCopy(operation, traits);
  if (!isNeeded && !needsFreshCopy(operation, traits)) return undefined;
  const recent = () => (isNeeded ? line.recent(resource, params.id!) : undefined);
  const canGo = () => operation.onConflict !== 'merge' && (!isNeeded || recent() !== undefined);
  const leaving = line.leaving();
  if (!leaving && canGo()) return recent();
  const reading = read(line, operation);
  try {
    // A page that is going cannot wait for a reply.
    return await (leaving
      ? Promise.race([reading, leaving.then(() => (canGo() ? recent() : reading))])
      : reading);
  } catch (error) {
    const status = errorStatus(error);
    // Where a record cannot be read by itself, its row in the list is all there is of it.
    if (status !== 401 && (canGo() || status === 405 || status === 501)) return recent();
    // Only a read has failed, so there is no doubt about the write.
    throw isLost(error) ? new Error(errorText(error), { cause: error }) : error;
  }
}

export async function update(line: Line, operation: Operation): Promise<Result> {
  const { method, resource, params, onConflict } = operation;
  const merges = onConflict !== 'overwrite' && params.previousData !== undefined;
  let current = await copyFor(line, operation);
  for (let tries = 1; ; tries++) {
    if (merges && current && clashesOf(operation, current).length)
      throw new ConflictError(operation, current);
    const copy = current ?? (operation.isPartial ? params.previousData : undefined);
    const sent = copy ? movedOnto(operation, copy).params : params;
    try {
      return await line.call(method, resource, sent);
    } catch (error) {
      const status = errorStatus(error);
      const base = sent.previousData;
      const isRefusal = status === 409 && ((error as HttpError).body as Values | null)?.errors;
      if (!base || isRefusal || (status !== 409 && status !== 412)) throw error;
      const now: DataRecord = await read(line, operation).catch(() => Promise.reject(error));
      current = now;
      // A 409 also stands for a duplicate or a locked record, about which there is nothing to choose.
      if (status === 409 && Object.keys(base).every((key) => isSame(base[key], now[key]))) throw error;
      if (!merges || tries === MERGE_TRIES) throw new ConflictError(operation, now, error as HttpError);
    }
  }
}
