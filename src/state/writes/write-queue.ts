import type { Result } from '../../data/types.js';
import type { Gateway } from '../gateway.js';
import { Observable } from '../observable.js';
import type { Queries } from '../queries/queries.js';
import type { Journal, journalOf } from '../unsaved/journal.js';
import type { Recovery } from '../unsaved/recovery.js';
import type { ConflictMode, Effect, Operation } from './effects.js';
import type { mutate, startWrite } from './mutate.js';
import type { Sender } from './sender.js';

export type MutationMode = 'pessimistic' | 'optimistic' | 'undoable';

/** `replies` has one entry for each operation that the provider confirmed. */
export type WriteOutcome =
  | { status: 'confirmed' | 'undone'; replies: Result[] }
  | { status: 'failed'; replies: Result[]; error: unknown };

/** One user action: operations that are sent in order and undone together. */
export interface Write {
  operations: Operation[];
  readonly mode: MutationMode;
  /** `waiting` can still be undone; `released` is due and waits for its turn; `offline` waits for a connection. */
  status: 'waiting' | 'released' | 'sending' | 'offline' | 'settled';
  /** It will be made even if the page goes. */
  isHandedOver?: boolean;
  readonly replies: Result[];
  readonly outcome: Promise<WriteOutcome>;
}

interface Writing {
  startWrite: typeof startWrite;
  mutate: typeof mutate;
  journalOf: typeof journalOf;
}

/** The localStorage key that says that the journal may hold something, and the name of the tabs' channel. */
export const UNSENT_MARK = 'strato:1:unsent';

/** The code that writes puts itself here when it loads. */
export const onDemand: { writing?: Writing } = {};

/** The queue as a page that only reads needs it. A `Sender`, which loads with the first means to write, fills it. */
export class WriteQueue extends Observable {
  undoDelay = 5000;
  /** For the updates that do not say. */
  onConflict?: ConflictMode;
  /** While this holds, undo delays start again instead of ending, as when a modal covers Undo. */
  isHeld: () => boolean = () => false;
  pending: readonly Write[] = [];
  sender?: Sender;
  journal?: Journal;
  /** To the origin's other tabs. It is open while the admin is in a page. */
  channel?: BroadcastChannel;
  /** The dialogs belong to a higher layer, so the element says where they are. */
  loadRecovery?: () => Promise<{ openRecovery(journal: Journal): Recovery }>;
  #loading?: Promise<unknown>;

  constructor(
    readonly gateway: Gateway,
    readonly queries: Queries,
  ) {
    super();
  }

  /** The pending changes to lay over a resource's server data. The array stays the same until they change. */
  effects(resource: string): readonly Effect[] {
    return this.sender?.effects(resource) ?? NONE;
  }

  /** Runs `task` with the code that writes: at once if that is loaded, and always in the order of the calls. */
  async use<Outcome>(task: (writing: Writing) => Outcome): Promise<Awaited<Outcome>> {
    if (this.#loading || !onDemand.writing) {
      try {
        await (this.#loading ??= import('./mutate.js'));
      } finally {
        this.#loading = undefined;
      }
    }
    return await task(onDemand.writing!);
  }

  /** Sends everything now. Resolves when the provider has answered, with whether it took it all. */
  async flush(): Promise<boolean> {
    if (this.#loading) await this.#loading.catch(() => {});
    return this.sender?.flush() ?? true;
  }

  override changed(): void {
    super.changed();
  }
}

const NONE: readonly Effect[] = [];
