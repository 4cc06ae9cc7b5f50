import cross from 'lucide/dist/esm/icons/x.mjs';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import { addressWith, type RouterLocation } from '../../state/routing/router.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { focusedElement } from '../../ui/dom.js';
import { takesEscape } from '../../ui/escape.js';
import { icon } from '../../ui/icon.js';
import { color, radius } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { stamp } from '../base/stamp.js';
import { StratoElement } from '../base/strato-element.js';
import { inSlot } from './list-children.js';

/** @internal Edits the record that the address names, beside its list. */
export class StratoListDrawer extends StratoElement {
  static override styles = [
    buttonStyles,
    css`
      :host {
        position: sticky;
        inset-block-start: 0;
        flex: 0 0 clamp(324px, 38%, 480px);
        min-inline-size: 0;
        max-block-size: calc(100dvh - 100px);
        overflow: auto;
      }
      @container (max-width: 760px) {
        :host {
          flex-basis: 100%;
          max-block-size: none;
        }
      }
      :host(:not(:state(open))) {
        display: none;
      }
      [role='dialog'] {
        border: 1px solid ${color.border};
        border-radius: calc(${radius} + 2px);
        background: ${color.surface};
        color: ${color.text};
        outline: none;
      }
      .top {
        display: flex;
        align-items: center;
        gap: 8px;
        padding: 8px 16px;
        padding-inline-end: 8px;
        border-block-end: 1px solid ${color.border};
      }
      h2 {
        flex: 1;
        margin: 0;
        font-size: 1.07em;
        font-weight: 600;
        overflow-wrap: anywhere;
      }
      .body {
        padding: 16px;
      }
      .body > ::part(card) {
        padding: 0;
        border: 0;
      }
      .body > ::part(header) {
        justify-content: start;
      }
    `,
  ];

  /** The list, whose `drawer` slot or resource declares the content. */
  @property({ attribute: false }) owner!: Element;

  readonly #states = this.attachInternals().states;
  readonly #references = new ReferencesController(this);
  #shown?: string;
  #opener?: Element | null;

  constructor() {
    super();
    new StoreController(this, () => this.scope.admin?.router);
    new EffectController(
      this,
      () => [this.isLive],
      () => {
        const { router } = this.scope.admin ?? {};
        // To a form, another record in the drawer is the same as another page.
        const isSame = (to: RouterLocation, from: RouterLocation) =>
          to.path !== from.path || !this.#shown || this.#idIn(to) === this.#shown;
        return this.isLive ? router!.guard((to, from) => isSame(to, from) || router!.mayLeave()) : undefined;
      },
    );
  }

  get #key(): string {
    return this.scope.list!.options.drawerKey!;
  }

  #idIn({ search }: RouterLocation): string | undefined {
    return new URLSearchParams(search).get(this.#key) || undefined;
  }

  #close(): void {
    this.admin.router.setQuery({ [this.#key]: undefined });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (takesEscape(event)) this.#close();
  }

  /** A copy of the view that is declared, or else a generated one. */
  #createView(resource: string, id: string, view: 'edit' | 'show'): Element {
    const given = inSlot(this.owner, 'drawer').map(stamp);
    for (const element of given) element.removeAttribute('slot');
    const declared = this.owner.closest('strato-resource')?.querySelector(`:scope > strato-${view}`);
    const isOwn = declared && !given.length && this.owner.closest('strato-resource')!.name === resource;
    const whole = given[0]?.matches('strato-edit, strato-show') ? given[0] : undefined;
    const element = whole ?? (isOwn ? stamp(declared) : document.createElement(`strato-${view}`));
    if (!whole) element.append(...given);
    element.querySelector('strato-record-pager')?.remove();
    const { router } = this.admin;
    const redirect = () => addressWith(router.location, { [this.#key]: undefined });
    const recordId = this.admin.queries.peek(resource, id)?.id ?? id;
    return Object.assign(element, { resource, recordId, heading: '', redirect });
  }

  protected override updated(): void {
    const id = this.isLive ? this.#idIn(this.admin.router.location) : undefined;
    if (id === this.#shown) return;
    const { opened } = this.scope.list!;
    opened.clear();
    this.#states[id ? 'add' : 'delete']('open');
    this.#shown = id;
    if (!id) return (this.#opener as HTMLElement | null)?.focus();
    opened.set([id], true);
    this.#opener = focusedElement();
    this.renderRoot.querySelector<HTMLElement>('[role=dialog]')!.focus();
  }

  protected render(): unknown {
    const { admin } = this;
    const id = this.#idIn(admin.router.location);
    const resource = this.scope.resource!;
    if (!id) return nothing;
    const record = admin.queries.peek(resource, id) ?? this.#references.read(resource, id).record;
    const mayEdit = admin.resources.get(resource)?.views.edit !== undefined || !admin.resources.get(resource);
    const isAllowed = mayEdit && admin.auth.can({ action: 'edit', resource, ...(record && { record }) });
    const view = isAllowed === undefined ? undefined : isAllowed ? 'edit' : 'show';
    const close = this.t('ra.action.close');
    return html`<div
      role="dialog"
      part="drawer"
      tabindex="-1"
      aria-labelledby="heading"
      @keydown=${this.#onKeyDown}
    >
      <div class="top">
        <h2 id="heading">${admin.resources.represent(resource, record ?? { id })}</h2>
        <button class="button quiet square" aria-label=${close} title=${close} @click=${this.#close}>
          ${icon(cross)}
        </button>
      </div>
      <div class="body">${guard([id, view], () => view && this.#createView(resource, id, view))}</div>
    </div>`;
  }
}

define('strato-list-drawer', StratoListDrawer);

declare global {
  interface HTMLElementTagNameMap {
    'strato-list-drawer': StratoListDrawer;
  }
}
