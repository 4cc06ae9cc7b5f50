import { sameId, type Identifier } from '../../data/contract/types.js';
import type { Lock, LockMethods, LockParams } from '../../data/live/types.js';
import { Observable } from '../observable.js';

/** How often the lock is looked at, and so how soon a takeover or a release is noticed. */
const PULSE = 5000;
/** A lock is taken again when it has less than this left. A background tab's timers may be a minute late. */
const MARGIN = 90_000;

/** Holds a record's lock for as long as it is open, or waits for whoever has it. */
export class RecordLock extends Observable {
  /** Someone else's lock. */
  other?: Lock;
  /** Why it is not known who has it. */
  error?: unknown;
  #isHeld = false;
  #isStopped = false;
  #work: Promise<unknown>;
  readonly #timer = setInterval(() => this.#isBusy || this.#then(() => this.#look()), PULSE);
  #isBusy = false;

  /** `after` is the release of the lock before this one, which may be of the same record. */
  constructor(
    private readonly provider: LockMethods,
    private readonly resource: string,
    private readonly params: LockParams,
    after?: Promise<unknown>,
  ) {
    super();
    this.#work = after ?? Promise.resolve();
    this.#then(() => this.#look());
  }

  takeOver(): void {
    const { provider, resource, params, other } = this;
    this.#then(async () => {
      if (other) await provider.unlock(resource, { id: params.id, identity: other.identity });
      await this.#look();
    });
  }

  /** Lets go. While nothing is under way the request starts at once, as the page may be going. */
  stop(): Promise<unknown> {
    this.#isStopped = true;
    clearInterval(this.#timer);
    const release = async () => this.#isHeld && this.provider.unlock(this.resource, this.params);
    // A lock that cannot be let go runs out.
    return (this.#isBusy ? this.#work.then(release) : release()).catch(() => {});
  }

  #isMine = (identity: Identifier) => sameId(identity, this.params.identity);

  async #look(): Promise<void> {
    const { provider, resource, params } = this;
    const read = async () => (await provider.getLock(resource, { id: params.id }))?.data ?? undefined;
    let lock = await read();
    const isDue = (mine: Lock) => !this.#isHeld || Date.parse(mine.expiresAt ?? '') < Date.now() + MARGIN;
    if (!this.#isStopped && (!lock || (this.#isMine(lock.identity) && lock.expiresAt && isDue(lock)))) {
      lock = await provider.lock(resource, params).then(
        () => undefined,
        // Someone may have been quicker.
        async (error: unknown) => (await read()) ?? Promise.reject(error),
      );
    } else if (!lock) {
      return;
    }
    this.#isHeld = !lock || this.#isMine(lock.identity);
    this.other = this.#isHeld ? undefined : lock;
  }

  #then(task: () => Promise<void>): void {
    this.#isBusy = true;
    const work: Promise<unknown> = this.#work
      .then(() => (this.#isStopped ? undefined : task()))
      .then(
        () => (this.error = undefined),
        (error: unknown) => (this.error = error ?? new Error()),
      )
      .then(() => {
        this.#isBusy = this.#work !== work;
        this.changed();
      });
    this.#work = work;
  }
}
