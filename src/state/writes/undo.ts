/** The notification with Undo, and the keys that press it. */
import type { Notifications } from '../notifications.js';
import type { WriteQueue } from './write-queue.js';
import type { Write } from './write.js';

/** The page's offers, oldest first. The keyboard is the page's too, so one admin's Undo answers it. */
let offers: (() => void)[] = [];

const TEXT_CONTROL = 'textarea, input:not([type=checkbox], [type=radio], [type=button], [type=submit])';

function onKeyDown(event: KeyboardEvent): void {
  const { key, code, ctrlKey, metaKey, shiftKey, altKey, repeat, defaultPrevented } = event;
  // A layout without Latin letters has its shortcuts where QWERTY has them.
  const isZ = /^[a-z]$/i.test(key) ? /z/i.test(key) : code === 'KeyZ';
  if (!isZ || !(ctrlKey || metaKey) || shiftKey || altKey || repeat || defaultPrevented) return;
  const [target] = event.composedPath();
  if (target instanceof HTMLElement && (target.isContentEditable || target.matches(TEXT_CONTROL))) return;
  event.preventDefault();
  offers.at(-1)?.();
}

export function offerUndo(
  notifications: Notifications,
  queue: WriteQueue,
  write: Write,
  text: string,
  detail?: string,
): void {
  const run = () => void queue.undo(write);
  const dismiss = notifications.add(text, {
    verbatim: true,
    detail,
    autoHideDuration: null,
    actions: [{ label: 'ra.action.undo', keys: 'Control+Z Meta+Z', run }],
    onClose: () => queue.release(write),
  });
  offers.push(run);
  globalThis.addEventListener?.('keydown', onKeyDown);
  const stop = queue.subscribe(() => {
    if (write.state === 'accepted') return;
    stop();
    dismiss();
    offers = offers.filter((offer) => offer !== run);
    if (!offers.length) globalThis.removeEventListener?.('keydown', onKeyDown);
  });
}
