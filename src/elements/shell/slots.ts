import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';

/** Children that have an obvious place in the shell need no `slot` attribute. */
const IMPLIED: Record<string, string | undefined> = {
  'strato-menu': 'menu',
  'strato-breadcrumb': 'breadcrumb',
  'strato-login': 'login',
};

/** Assigns the admin's children to its slots by hand, which is how they get there without being touched. */
export class AdminSlots implements ReactiveController {
  #observer?: MutationObserver;

  constructor(private readonly host: ReactiveElement & { embedded?: boolean }) {
    host.addController(this);
  }

  /** The children in a slot. Without a shell, only the login form has a place of its own. */
  nodes(name: string): (Element | Text)[] {
    const slotOf = (node: Node) => {
      if (!(node instanceof Element)) return node instanceof Text ? '' : undefined;
      const slot = node.slot || IMPLIED[node.localName] || '';
      return this.host.embedded && slot !== 'login' ? '' : slot;
    };
    return [...this.host.childNodes].filter((node) => slotOf(node) === name) as (Element | Text)[];
  }

  /** A slot whose default is made only while the page gives nothing for it. */
  render(name: string, fallback: unknown): unknown {
    return html`<slot name=${name}>${this.nodes(name).length ? nothing : fallback}</slot>`;
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => {
      this.hostUpdated();
      this.host.requestUpdate();
    });
    this.#observer.observe(this.host, { childList: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdated(): void {
    for (const slot of this.host.renderRoot.querySelectorAll('slot')) {
      const [wanted, assigned] = [this.nodes(slot.name), slot.assignedNodes()];
      if (wanted.length !== assigned.length || wanted.some((node, index) => node !== assigned[index]))
        slot.assign(...wanted);
    }
  }
}
