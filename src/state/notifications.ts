import type { MessageArgs } from '../i18n/types.js';
import { Observable } from './observable.js';

export interface NotificationAction {
  /** A message key or text. */
  label: string;
  /** Its `aria-keyshortcuts`. */
  keys?: string;
  run(): void;
}

export interface NotifyOptions {
  type?: 'info' | 'success' | 'warning' | 'error';
  messageArgs?: MessageArgs;
  /** The message came from a record or a server: it is shown as it is, never translated. */
  verbatim?: boolean;
  /** A second line, shown as it is. */
  detail?: string;
  /** Milliseconds until it goes; `null` keeps it. Errors stay by default. */
  autoHideDuration?: number | null;
  /** Buttons. Pressing one also dismisses the notification. */
  actions?: NotificationAction[];
  /** Called when the user closes it. */
  onClose?(): void;
}

export interface Notification extends NotifyOptions {
  message: string;
}

const DEFAULT_DURATION = 5000;

export class Notifications extends Observable {
  items: readonly Notification[] = [];
  /** While this holds, the pointer or the focus is on one, and no timer takes any away. */
  isAttended = (): boolean => false;
  readonly #timers = new Map<Notification, ReturnType<typeof setTimeout>>();

  /** Returns a function that takes the notification away. */
  add(message: string, options: NotifyOptions = {}): () => void {
    const item = { ...options, message };
    const dismiss = () => this.dismiss(item);
    const { autoHideDuration = item.type === 'error' ? null : DEFAULT_DURATION } = options;
    const wait = () =>
      this.#timers.set(
        item,
        setTimeout(() => (this.isAttended() ? wait() : dismiss()), autoHideDuration!),
      );
    if (autoHideDuration) wait();
    // A repeated failure, as from polling, does not pile up.
    const text = ({ message, detail, messageArgs }: Notification) =>
      JSON.stringify([message, detail, messageArgs]);
    const isRepeat = (other: Notification) => !other.actions && !item.actions && text(other) === text(item);
    this.items = [...this.items.filter((other) => !isRepeat(other)), item];
    this.changed();
    return dismiss;
  }

  dismiss(item: Notification): void {
    clearTimeout(this.#timers.get(item));
    this.#timers.delete(item);
    this.items = this.items.filter((other) => other !== item);
    this.changed();
  }

  clear(): void {
    for (const item of this.items) this.dismiss(item);
  }

  /** Drops the notifications that would go by themselves, and their timers. */
  clearPassing(): void {
    for (const item of [...this.#timers.keys()]) this.dismiss(item);
  }
}
