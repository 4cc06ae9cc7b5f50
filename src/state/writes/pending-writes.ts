import { Observable, type Subscribable } from '../observable.js';
import type { ConflictMode, Effect } from './effects.js';
import type { Write } from './write.js';

interface Queue extends Subscribable {
  readonly pending: readonly Write[];
  effects(resource: string): readonly Effect[];
  flush(): Promise<boolean>;
}

const NONE: readonly never[] = [];

/** The write queue as readers see it, and its settings. The queue itself comes with whatever can start a write. */
export class PendingWrites extends Observable {
  undoDelay = 5000;
  /** For the updates that do not say. */
  onConflict?: ConflictMode;
  /** While this holds, undo delays start again instead of ending, as when a modal covers Undo. */
  isHeld: () => boolean = () => false;
  /** A script's write is about to join the queue. */
  arriving?: Promise<unknown>;
  #queue?: Queue;

  follow(queue: Queue): void {
    this.#queue = queue;
    queue.subscribe(() => this.changed());
  }

  get pending(): readonly Write[] {
    return this.#queue?.pending ?? NONE;
  }

  /** The pending changes to lay over a resource's server data. The array stays the same until they change. */
  effects(resource: string): readonly Effect[] {
    return this.#queue?.effects(resource) ?? NONE;
  }

  /** Sends everything now. Resolves when the provider has answered, with whether it took it all. */
  async flush(): Promise<boolean> {
    if (this.arriving) await this.arriving.catch(() => {});
    return this.#queue?.flush() ?? true;
  }
}
