import { REPLY_SHAPES } from '../../data/contract/call-provider.js';
import type { ListResult, Result } from '../../data/contract/types.js';
import type { Services } from '../services.js';
import { applyEffects } from '../writes/effects.js';
import { resourceOf, type QueryRequest } from './queries.js';

type QueryContext = Pick<Services, 'queries' | 'writes'>;

/** One read for a script. As on screen, pending writes are laid over the reply. */
export async function runQuery<Reply = Result>(admin: QueryContext, request: QueryRequest): Promise<Reply> {
  const { select, onSuccess, onError, onSettled } = request.options ?? {};
  let reply;
  try {
    reply = (await admin.queries.fetch(request as QueryRequest<never>)) as ListResult;
  } catch (error) {
    onError?.(error);
    onSettled?.(undefined, error);
    throw error;
  }
  if (REPLY_SHAPES[request.method]) reply = applyEffects(reply, admin.writes.effects(resourceOf(request)));
  const result = select ? select(reply) : reply;
  onSuccess?.(result?.data);
  onSettled?.(result?.data, null);
  return result as Reply;
}
