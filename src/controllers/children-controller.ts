import type { ReactiveController } from 'lit';
import type { FieldDefinition } from '../data/schema/field-definition.js';
import { deepEqual } from '../data/values/paths.js';
import type { Host } from './scope.js';

/** An element that stands for a field. */
export interface FieldSource extends HTMLElement {
  readonly definitions: FieldDefinition[];
}

const CHANGE = 'strato-internal-definition';

/** Tells the elements around a declaration (a field, a filter, a menu item) to read it again. */
export const announceChange = (element: Element): boolean =>
  element.dispatchEvent(new Event(CHANGE, { bubbles: true }));

const isOurs = (element: Element) => element.localName.startsWith('strato-');

/** The kit's elements under `parent`, looking through plain wrappers. */
export function declaredChildren(parent: Element): HTMLElement[] {
  return [...parent.children].flatMap((child) =>
    isOurs(child) ? (child as HTMLElement) : declaredChildren(child),
  );
}

/** The nearest of the kit's elements around this one. */
export const declaringParent = ({ parentElement: parent }: Element): Element | null =>
  parent && (isOurs(parent) ? parent : declaringParent(parent));

export const declaredFields = (parent: Element): FieldDefinition[] =>
  declaredChildren(parent).flatMap((child) => (child.slot ? [] : ((child as FieldSource).definitions ?? [])));

/** Redraws the host when its children arrive, leave, are upgraded or change. It only ever reads them. */
export class ChildrenController implements ReactiveController {
  /** The host, in an object that is replaced at each change, for handing to an element that reads its children. */
  owner: { element: Element };
  #observer?: MutationObserver;
  #fields: FieldDefinition[] = [];
  #isStale = true;
  readonly #awaited = new Set<string>();

  constructor(private readonly host: Host) {
    this.owner = { element: host };
    host.addController(this);
  }

  /** The fields among the children. The array stays the same until one of them changes. */
  get fields(): FieldDefinition[] {
    if (this.#isStale) {
      const fields = declaredFields(this.host);
      if (!deepEqual(fields, this.#fields)) this.#fields = fields;
      this.#isStale = false;
    }
    return this.#fields;
  }

  /** A field among the children is not defined yet, so `fields` is incomplete. */
  get isUpgrading(): boolean {
    const tags = declaredChildren(this.host).map((child) => child.localName);
    const missing = tags.filter((tag) => tag.endsWith('-field') && !customElements.get(tag));
    for (const tag of missing) this.whenDefined(tag);
    return missing.length > 0;
  }

  /** Whether anything other than white space is in the default slot. */
  get hasContent(): boolean {
    return [...this.host.childNodes].some((node) =>
      node instanceof Element ? !node.slot : node instanceof Text && node.data.trim() !== '',
    );
  }

  hasSlot(name: string): boolean {
    return [...this.host.children].some((child) => child.slot === name);
  }

  /** Redraws the host once this tag is defined. */
  whenDefined(tag: string): void {
    if (this.#awaited.has(tag)) return;
    this.#awaited.add(tag);
    void customElements.whenDefined(tag).then(this.#onChange);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#onChange);
    this.#observer.observe(this.host, { childList: true, subtree: true, attributeFilter: ['slot'] });
    this.host.addEventListener(CHANGE, this.#onChange);
    this.#onChange();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.host.removeEventListener(CHANGE, this.#onChange);
  }

  readonly #onChange = (event?: unknown): void => {
    if (event instanceof Event && event.target === this.host) return;
    this.#isStale = true;
    this.owner = { element: this.host };
    this.host.requestUpdate();
  };
}
