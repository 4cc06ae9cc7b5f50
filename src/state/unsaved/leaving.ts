/** What happens to pending writes when the page is hidden, left or cut off. It listens only while there are any. */
import { page } from '../../data/contract/delivery.js';
import type { Services } from '../services.js';
import { busyText, NotSentError } from '../writes/life-cycle.js';
import type { WriteQueue } from '../writes/write-queue.js';
import { shelf } from './shelf.js';

/** `onOnline` runs when the connection is back. */
export function guardLeaving(
  admin: Pick<Services, 'notify' | 'i18n'>,
  queue: WriteQueue,
  onOnline: () => void,
): void {
  let listening: AbortController | undefined;
  let waiting: { text?: string; dismiss?: () => void } = {};

  const leave = () => {
    page.isAway = true;
    queue.leave();
  };
  const listen = () => {
    const { signal } = (listening = new AbortController());
    const on = (type: string, listener: (event: Event) => unknown) =>
      addEventListener(type, listener, { signal, capture: true });
    const stay = () => (queue.isAway = page.isAway = false);
    stay();
    on('pointerdown', stay);
    on('keydown', stay);
    // Promises run between two listeners, so the second sees what the providers have made of the first.
    on('beforeunload', leave);
    on(
      'beforeunload',
      (event) => queue.pending.every((write) => write.isHandedOver) || event.preventDefault(),
    );
    on('pagehide', leave);
    on('pagehide', shelf.part);
    // The next page will offer these, so this one must not send them if it comes back from the browser's cache.
    on('pagehide', () => queue.withdraw(queue.pending, new NotSentError()));
    on('visibilitychange', () => document.hidden && queue.release());
    on('online', onOnline);
  };

  queue.subscribe(() => {
    const { pending } = queue;
    if (!pending.length) listening = void listening?.abort();
    else if (!listening && globalThis.document) listen();

    const holds = pending.flatMap((write) => [...write.holds]);
    const until = holds[0]?.until;
    const text =
      holds[0] &&
      (until
        ? busyText(admin, until)
        : admin.i18n.t('strato.unsaved.offline', { smart_count: pending.length }));
    if (text === waiting.text) return;
    waiting.dismiss?.();
    const actions = until ? [{ label: 'ra.action.cancel', run: () => holds[0]!.end(false) }] : undefined;
    const options = { type: 'warning', verbatim: true, autoHideDuration: null, actions } as const;
    waiting = { text, dismiss: text ? admin.notify(text, options) : undefined };
  });
}
