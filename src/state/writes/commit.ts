import { REPLY_SHAPES } from '../../data/contract/call-provider.js';
import type { Result } from '../../data/contract/types.js';
import type { Queries } from '../queries/queries.js';
import { applyEffects, applyToRecord, type Effect } from './effects.js';

/** Writes confirmed changes into the cache, so that nothing flashes back before the refetch lands. */
export function commitEffects(queries: Queries, effects: readonly Effect[]): void {
  const { client, lookup } = queries;
  queries.hasWritten = true;
  for (const resource of new Set(effects.map((effect) => effect.resource))) {
    const own = effects.filter((effect) => effect.resource === resource);
    queries.cancel(resource);
    for (const [key, reply] of client.getQueriesData<Result | null>({ queryKey: [resource] })) {
      if (reply && REPLY_SHAPES[key[1] as string]) client.setQueryData(key, applyEffects(reply, own));
    }
    const ids = own.flatMap((effect) => [...effect.ids]);
    lookup.invalidate(resource, ids, (record) => applyToRecord(record, own));
  }
}
