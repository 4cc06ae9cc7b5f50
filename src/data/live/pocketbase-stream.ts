/** PocketBase's realtime API as `subscribe`: one stream of events, which a request tells what to carry. */
import { absoluteUrl } from '../http/addresses.js';
import type { Endpoint } from '../http/endpoint.js';
import { keepOpen } from './stream.js';
import type { LiveCallback, LiveEvent, LiveMethods } from './types.js';

const TYPES = { create: 'created', update: 'updated', delete: 'deleted' } as const;

/** `resource/books` is `books/*`, and `resource/books/5` is `books/5`. */
const nameOf = (topic: string) => topic.replace(/^resource\//, '').replace(/^[^/]+$/, '$&/*');

export function pocketBaseStream(api: Pick<Endpoint, 'url' | 'client'>): LiveMethods {
  const callbacks = new Map<string, Set<LiveCallback>>();
  /** The names that this connection has been told of. */
  const told = new Set<string>();
  let open: { stop: AbortController; stream?: EventTarget; clientId?: string } | undefined;
  let telling: Promise<unknown> = Promise.resolve();
  let isDue = false;

  const emit = (name: string, event: LiveEvent) =>
    callbacks.get(name)?.forEach((callback) => callback(event));
  const onMessage = (event: Event) => {
    const { action, record } = JSON.parse((event as MessageEvent<string>).data) as {
      action: keyof typeof TYPES;
      record: { id: string };
    };
    emit(event.type, { type: TYPES[action], payload: { ids: [record.id] } });
  };

  async function send(): Promise<void> {
    isDue = false;
    const { clientId, stream } = open ?? {};
    if (!clientId) return;
    const subscriptions = [...callbacks.keys()];
    const added = subscriptions.filter((name) => !told.has(name));
    for (const name of added) stream!.addEventListener(name, onMessage);
    const body = JSON.stringify({ clientId, subscriptions });
    await api.client.request(api.url('realtime'), {
      method: 'POST',
      body,
      headers: { 'Content-Type': 'application/json' },
    });
    told.clear();
    for (const name of subscriptions) told.add(name);
    // Whatever changed before this moment was not reported.
    for (const name of added) if (name.endsWith('/*')) emit(name, { type: 'updated' });
  }

  /** Each request replaces the whole list, so they go one at a time. */
  function tell(): void {
    if (isDue) return;
    isDue = true;
    telling = telling
      .then(send)
      .catch((error: unknown) => console.warn('PocketBase refused live updates:', error));
  }

  function start(): void {
    const own: NonNullable<typeof open> = (open = { stop: new AbortController() });
    keepOpen(absoluteUrl(api.url('realtime')), own.stop.signal, (stream) => {
      own.clientId = undefined;
      stream.addEventListener('PB_CONNECT', (event) => {
        Object.assign(own, { stream }, JSON.parse((event as MessageEvent<string>).data));
        told.clear();
        tell();
      });
    });
  }

  return {
    async subscribe(topic, callback) {
      const name = nameOf(topic);
      callbacks.set(name, (callbacks.get(name) ?? new Set()).add(callback));
      if (open) tell();
      else start();
    },
    async unsubscribe(topic, callback) {
      const name = nameOf(topic);
      if (callbacks.get(name)?.delete(callback) && !callbacks.get(name)!.size) callbacks.delete(name);
      // A connection belongs to the user who first spoke for it, so the next user needs a new one.
      if (callbacks.size) tell();
      else open = void open?.stop.abort();
    },
  };
}
