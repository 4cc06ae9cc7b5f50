import type { Identifier } from '../../data/contract/types.js';
import { Observable } from '../observable.js';

/** The ticked rows of one list. */
export class Selection extends Observable {
  readonly #ids = new Map<string, Identifier>();
  #list?: Identifier[];

  /** The array stays the same until the selection changes. */
  get ids(): Identifier[] {
    return (this.#list ??= [...this.#ids.values()]);
  }

  get size(): number {
    return this.#ids.size;
  }

  has(id: Identifier): boolean {
    return this.#ids.has(String(id));
  }

  set(ids: readonly Identifier[], selected: boolean): void {
    const before = this.size;
    for (const id of ids) {
      if (selected) this.#ids.set(String(id), id);
      else this.#ids.delete(String(id));
    }
    if (this.size === before) return;
    this.#list = undefined;
    this.changed();
  }

  clear(): void {
    this.set(this.ids, false);
  }
}
