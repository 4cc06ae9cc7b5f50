/** Reads again what a stream, or the provider's `subscribe`, says has changed. */
import { DELETED_RECORDS } from '../../data/contract/call-provider.js';
import { isId, type Identifier } from '../../data/contract/types.js';
import { parseJson } from '../../data/http/exact-json.js';
import { keepOpen } from '../../data/live/stream.js';
import type { LiveCallback, LiveMethods } from '../../data/live/types.js';
import type { Services } from '../services.js';

type LiveContext = Pick<Services, 'gateway' | 'queries' | 'resources'>;

/** Without a resource, anything may have changed; without ids, any of its records. */
type Note = (resource?: string, ids?: unknown, type?: unknown) => void;

/** Changes that come within this time are read together. */
const GATHER = 150;

/** A read is never cut short by the next change, so a busy stream slows the screen down and cannot freeze it. */
function batched({ queries }: LiveContext, signal: AbortSignal): Note {
  const changed = new Map<string | undefined, Identifier[] | undefined>();
  let isBusy = false;
  async function drain(): Promise<void> {
    isBusy = true;
    while (changed.size) {
      await new Promise((resolve) => setTimeout(resolve, GATHER));
      if (signal.aborted) return;
      for (const [resource, ids] of changed) queries.invalidate(resource, ids);
      changed.clear();
      await queries.revalidate();
    }
    isBusy = false;
  }
  return (resource, ids, type) => {
    const given = Array.isArray(ids) && ids.length ? ids.filter(isId) : undefined;
    const known = changed.has(resource) ? changed.get(resource) : [];
    changed.set(resource, given && known?.concat(given));
    if (type === 'deleted' || type === 'created') changed.set(DELETED_RECORDS, undefined);
    if (!isBusy) void drain();
  };
}

function followStream(address: string, signal: AbortSignal, note: Note): void {
  let hasWarned = false;
  const onMessage = (event: Event) => {
    const { data } = event as MessageEvent<string>;
    try {
      const { resource, ids, type } = parseJson(data) as Record<string, unknown>;
      if (typeof resource === 'string') return note(resource, ids, type);
    } catch {
      // It is reported below.
    }
    if (!hasWarned)
      console.warn(`<strato-admin>: ${address} sent something other than {"resource": …}:`, data);
    hasWarned = true;
  };
  keepOpen(new URL(address, document.baseURI), signal, (stream) => {
    // Whatever changed while it was not open was not reported.
    stream.addEventListener('open', () => note());
    stream.addEventListener('message', onMessage);
  });
}

/** It subscribes to each resource that the admin has or reads, and to each record that is open. */
function followProvider(
  { queries, resources }: LiveContext,
  provider: LiveMethods,
  signal: AbortSignal,
  note: Note,
): void {
  const callbacks = new Map<string, LiveCallback>();
  const attempt = async (method: keyof LiveMethods, topic: string, callback: LiveCallback) => {
    try {
      await provider[method](topic, callback);
    } catch (error) {
      console.warn(`<strato-admin>: ${method}("${topic}") failed:`, error);
    }
  };
  const cache = queries.client.getQueryCache();
  const sync = () => {
    const wanted = new Map(signal.aborted ? [] : resources.all.map(({ name }) => [`resource/${name}`, name]));
    for (const query of signal.aborted ? [] : cache.findAll({ type: 'active' })) {
      const [resource, method, params] = query.queryKey as [unknown, string, { id?: string } | undefined];
      if (typeof resource !== 'string' || [DELETED_RECORDS, '*', ''].includes(resource)) continue;
      wanted.set(`resource/${resource}`, resource);
      if (method === 'getOne') wanted.set(`resource/${resource}/${params?.id}`, resource);
    }
    for (const [topic, resource] of wanted) {
      if (callbacks.has(topic)) continue;
      callbacks.set(topic, (event) => note(resource, event?.payload?.ids, event?.type));
      void attempt('subscribe', topic, callbacks.get(topic)!);
    }
    for (const [topic, callback] of callbacks) {
      if (wanted.has(topic)) continue;
      callbacks.delete(topic);
      void attempt('unsubscribe', topic, callback);
    }
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const later = () => (timer ??= setTimeout(() => ((timer = undefined), sync())));
  const stops = [
    resources.subscribe(later),
    cache.subscribe(({ type }) => /^observer(Added|Removed)/.test(type) && later()),
  ];
  signal.addEventListener('abort', () => {
    for (const stop of stops) stop();
    sync();
  });
  addEventListener('online', () => note(), { signal });
  sync();
}

/** Until `signal` aborts. `address` is that of the `live` attribute. */
export function followChanges(admin: LiveContext, address: string | undefined, signal: AbortSignal): void {
  if (signal.aborted) return;
  const note = batched(admin, signal);
  const { provider } = admin.gateway;
  if (address) followStream(address, signal, note);
  else if (provider && 'subscribe' in provider)
    followProvider(admin, provider as unknown as LiveMethods, signal, note);
  else console.warn('<strato-admin>: live needs an address, or a data provider with "subscribe".');
}
