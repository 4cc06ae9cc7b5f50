export type Unsubscribe = () => void;

export interface Subscribable {
  subscribe(listener: () => void): Unsubscribe;
}

/** State that tells its listeners when it has changed. */
export class Observable implements Subscribable {
  readonly #listeners = new Set<() => void>();

  subscribe(listener: () => void): Unsubscribe {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  protected changed(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}
