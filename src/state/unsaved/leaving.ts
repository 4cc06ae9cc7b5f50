/** What happens to pending writes when the page is hidden, left or cut off. It listens only while there are any. */
import type { AdminState } from '../admin-state.js';
import { senderOf } from '../writes/sender.js';
import { shelf } from './shelf.js';

/** The write was given up before it was sent. */
export class NotSentError extends Error {
  override name = 'NotSentError';
}

/** `onOnline` runs when the connection is back. */
export function guardLeaving(admin: AdminState, onOnline: () => void): void {
  const { writes } = admin;
  const sender = senderOf(writes);
  let listening: AbortController | undefined;
  let waiting: { count: number; dismiss?: () => void } = { count: 0 };

  const leave = () => {
    sender.isLeaving = sender.isAway = true;
    sender.release();
    // The user may stay after all.
    setTimeout(() => (sender.isLeaving = false));
  };
  const listen = () => {
    const { signal } = (listening = new AbortController());
    const on = (type: string, listener: (event: Event) => unknown) =>
      addEventListener(type, listener, { signal, capture: true });
    const stay = () => (sender.isAway = false);
    stay();
    on('pointerdown', stay);
    on('keydown', stay);
    // Promises run between two listeners, so the second sees what the providers have made of the first.
    on('beforeunload', leave);
    on(
      'beforeunload',
      (event) => writes.pending.every((write) => write.isHandedOver) || event.preventDefault(),
    );
    on('pagehide', leave);
    on('pagehide', shelf.part);
    // The next page will offer these, so this one must not send them if it comes back from the browser's cache.
    on('pagehide', () => sender.withdraw(writes.pending, new NotSentError()));
    on('visibilitychange', () => document.hidden && sender.release());
    on('online', onOnline);
  };

  writes.subscribe(() => {
    const { pending } = writes;
    if (!pending.length) listening = void listening?.abort();
    else if (!listening && globalThis.document) listen();

    const count = pending.some(({ status }) => status === 'offline') ? pending.length : 0;
    if (count === waiting.count) return;
    waiting.dismiss?.();
    const options = { type: 'warning', autoHideDuration: null, messageArgs: { smart_count: count } } as const;
    waiting = { count, dismiss: count ? admin.notify('strato.unsaved.offline', options) : undefined };
  });
}
