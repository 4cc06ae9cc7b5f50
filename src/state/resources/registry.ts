import { deepEqual } from '../../data/values/paths.js';
import { Observable } from '../observable.js';

/** Definitions contributed by elements: the author's in the order of the page, then the generated ones. */
export class Registry<Definition> extends Observable {
  all: readonly Definition[] = [];
  readonly #byOwner = new Map<Element, Definition>();

  constructor(private readonly host: EventTarget) {
    super();
  }

  /** Those that the author declared. */
  get declared(): Definition[] {
    return [...this.#byOwner]
      .filter(([owner]) => !this.#isGenerated(owner))
      .map(([, definition]) => definition);
  }

  set(owner: Element, definition: Definition | undefined): void {
    if (deepEqual(this.#byOwner.get(owner), definition)) return;
    if (definition) this.#byOwner.set(owner, definition);
    else this.#byOwner.delete(owner);
    const order = (a: Element, b: Element) =>
      Number(this.#isGenerated(a)) - Number(this.#isGenerated(b)) ||
      (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);
    this.all = [...this.#byOwner].sort(([a], [b]) => order(a, b)).map(([, entry]) => entry);
    this.changed();
  }

  #isGenerated(owner: Element): boolean {
    return (owner.getRootNode() as Partial<ShadowRoot>).host === this.host;
  }
}
