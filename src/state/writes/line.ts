/** Opens a write's line to its provider. A request that cannot go now holds the write up. */
import { circumstances, deliveries, type WriteCircumstances } from '../../data/contract/delivery.js';
import { type BulkError } from '../../data/contract/bulk.js';
import { errorStatus } from '../../data/contract/errors.js';
import { traitsOf } from '../../data/contract/traits.js';
import type { DataProvider, DataRecord, Result } from '../../data/contract/types.js';
import type { Services } from '../services.js';
import type { WriteParams } from './effects.js';
import { hasEnded, moveTo, NotSentError } from './life-cycle.js';
import type { Hold, Line, Write } from './write.js';

export interface LineContext extends Pick<Services, 'gateway' | 'queries'> {
  /** The provider that the write was made against, which a later one must not stand in for. */
  provider?: DataProvider;
  /** Its operations are sent one after another, so the last one's request completes it. */
  isInOrder: boolean;
  leaving: Line['leaving'];
  describe(resource: string): WriteCircumstances;
  onChange(): void;
}

/** How old a copy of a record may be for an update to be laid on it, when no fresh one can be had. */
const RECENT = 60_000;

const isOffline = () => globalThis.navigator?.onLine === false;

export function openLine(write: Write, context: LineContext): Line {
  const { gateway, queries, provider, leaving, onChange } = context;

  const hold = (milliseconds?: number) =>
    new Promise<boolean>((resolve) => {
      const end = (goesOn = true) => {
        clearTimeout(timer);
        write.holds.delete(held);
        if (!write.holds.size) moveTo(write, 'sent');
        onChange();
        resolve(goesOn);
      };
      const isTimed = milliseconds !== undefined;
      const timer = isTimed ? setTimeout(() => end(), milliseconds) : undefined;
      const held: Hold = { until: isTimed ? Date.now() + milliseconds : undefined, end };
      write.holds.add(held);
      moveTo(write, 'waiting');
      onChange();
    });

  async function call<Reply>(method: string, resource: string, params: unknown): Promise<Reply> {
    const { operations, replies } = write;
    const last =
      context.isInOrder && replies.length === operations.length - 1 ? operations.at(-1) : undefined;
    const isLastStep = params && method === last?.method && (params as WriteParams).ids === last.params.ids;
    const { author, secrets } = context.describe(resource);
    if (params && typeof params === 'object')
      circumstances.set(params, { author, secrets: [...secrets, ...(operations[0]?.secrets ?? [])] });
    while (!hasEnded(write)) {
      // The first try is always made, since a provider may need no network.
      const wasOffline = isOffline();
      const handOver = (needsNetwork = true) => {
        write.isHandedOver = !needsNetwork || !isOffline();
        onChange();
      };
      if (isLastStep) deliveries.set(params, { isLeaving: () => !leaving(), handOver });
      try {
        return await gateway.call<Reply>(method, resource, params, { provider, isWrite: true });
      } catch (error) {
        if (isLastStep) write.isHandedOver = false;
        // Only a request that cannot have left the machine is safe to make again.
        const isUnsent = !errorStatus(error) && !(error as BulkError | undefined)?.succeeded?.length;
        if (!wasOffline || !isOffline() || !isUnsent) throw error;
        if (!(await hold())) break;
      }
    }
    throw new NotSentError();
  }

  return {
    call,
    leaving,
    pause: hold,
    traits: (resource) => traitsOf(provider ?? gateway.provider, resource),
    recent(resource, id) {
      const state = queries.client.getQueryState<Result<DataRecord>>([
        resource,
        'getOne',
        { id: String(id) },
      ]);
      const isRecent = state && state.dataUpdatedAt > Date.now() - RECENT && provider === gateway.provider;
      return isRecent ? state.data?.data : undefined;
    },
  };
}
