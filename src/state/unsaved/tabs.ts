/** What an admin shares with the origin's other tabs, and with the page that comes after it. */
import { Observable } from '../observable.js';

/** What the tabs tell one another. */
export interface Signal {
  scope: string;
  /** The resources that a write has changed. `undefined` stands for all. */
  changed?: (string | undefined)[];
  /** The entries are not as they were. */
  isNews?: boolean;
  /** Asks whether a page is still seeing to the entry with this key. */
  ask?: string;
  answer?: string;
}

/** The localStorage key that says that the journal may hold something, and the name of the tabs' channel. */
const UNSENT_MARK = 'strato:1:unsent';

export function isMarked(): boolean {
  try {
    return localStorage.getItem(UNSENT_MARK) !== null;
  } catch {
    return false;
  }
}

export function mark(isSet: boolean): void {
  try {
    if (isSet) localStorage.setItem(UNSENT_MARK, '1');
    else localStorage.removeItem(UNSENT_MARK);
  } catch {
    // The next page then finds the journal once it is idle.
  }
}

type Channel = Pick<BroadcastChannel, 'onmessage' | 'postMessage' | 'close'>;

/** In a sandboxed frame there are no other tabs to tell. */
function openChannel(): Channel {
  try {
    return new BroadcastChannel(UNSENT_MARK);
  } catch {
    return { onmessage: null, postMessage() {}, close() {} };
  }
}

/** The channel between the admins that have the same data. Listeners hear when it opens and closes. */
export class Tabs extends Observable {
  /** They hear what the others tell. */
  readonly hearers = new Set<(signal: Signal) => void>();
  #channel?: Channel;
  #known?: string;
  #source?: [given: string | undefined, resolved: string];

  constructor(private readonly settings: () => { storeKey?: string; source?: string; tenant?: string }) {
    super();
  }

  /** It is open while the admin is in a page. */
  get isOpen(): boolean {
    return this.#channel !== undefined;
  }

  /** The admin's `store-key`, the address of its data, and its tenant there. */
  get scope(): string {
    const { storeKey, source, tenant } = this.settings();
    // A relative address would change its meaning with the route.
    if (!this.#source || this.#source[0] !== source) {
      this.#source = [source, source ? new URL(source, document.baseURI).href.replace(/[?#].*/, '') : ''];
    }
    return `${storeKey ?? ''} ${this.#source[1]}${tenant ? ` ${tenant}` : ''}`;
  }

  /** The settings may have changed. Under another scope, the journal has other entries to offer. */
  rescope(): void {
    const { scope } = this;
    if (scope !== (this.#known ?? scope) && this.isOpen)
      for (const hear of this.hearers) hear({ scope, isNews: true });
    this.#known = scope;
  }

  open(): void {
    this.#channel = openChannel();
    this.#channel.onmessage = ({ data }: MessageEvent<Signal>) => {
      if (data.scope === this.scope) for (const hear of this.hearers) hear(data);
    };
    this.changed();
  }

  close(): void {
    this.#channel = void this.#channel?.close();
    this.changed();
  }

  tell(signal: Omit<Signal, 'scope'>): void {
    // An admin that has been removed no longer has a channel, and may still have news for its successor.
    const channel = this.#channel ?? openChannel();
    channel.postMessage({ ...signal, scope: this.scope });
    if (!this.#channel) channel.close();
  }
}
