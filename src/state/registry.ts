import { deepEqual } from '../data/paths.js';
import { Observable } from './observable.js';

/** Definitions contributed by elements, in the order of the page. */
export class Registry<Definition> extends Observable {
  all: readonly Definition[] = [];
  readonly #byOwner = new Map<Element, Definition>();

  set(owner: Element, definition: Definition | undefined): void {
    if (deepEqual(this.#byOwner.get(owner), definition)) return;
    if (definition) this.#byOwner.set(owner, definition);
    else this.#byOwner.delete(owner);
    this.all = [...this.#byOwner]
      .sort(([a], [b]) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
      .map(([, entry]) => entry);
    this.changed();
  }
}
