import type { Entry } from './items.js';
import type { Details, Held, Journal } from './journal.js';
import { shelf } from './shelf.js';

/**
 * A journal entry whose content keeps changing while this page works on it: what is typed in a cell, or the rows
 * of an import that are under way. If the page goes first, the next one offers it.
 */
export class LiveEntry {
  readonly #held: Held;
  readonly #listening = new AbortController();
  #storing?: Promise<unknown>;
  #isStale = false;

  /** `fate` is the state in which it is offered. */
  constructor(
    private readonly journal: Journal,
    details: Details,
    private readonly fate: 'refused' | 'unknown',
  ) {
    this.#held = journal.hold(details);
    this.#held.entry.isUnsent = fate === 'refused';
    const flush = () => {
      if (this.#isStale) this.#store();
      shelf.part();
    };
    for (const type of ['pagehide', 'visibilitychange'])
      globalThis.addEventListener?.(type, flush, this.#listening);
  }

  update(changes: Partial<Entry>): void {
    Object.assign(this.#held.entry, changes);
    this.#isStale = true;
    if (!this.#storing) this.#store();
  }

  /** The work has been cut off, so the user has to decide. */
  offer(): void {
    this.#end();
    this.journal.settle(this.#held, { state: this.fate });
  }

  drop(): void {
    this.#end();
    this.journal.settle(this.#held);
  }

  #end(): void {
    this.#isStale = false;
    this.#listening.abort();
  }

  /** One write to storage at a time, however fast the changes come. */
  #store(): void {
    this.#isStale = false;
    this.#storing = this.journal.store(this.#held, { time: Date.now() }).then(() => {
      this.#storing = undefined;
      if (this.#isStale) this.#store();
    });
  }
}
