import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { valuesIn } from '../../controllers/fill.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import { fillPattern, shallowEqual } from '../../data/values/paths.js';
import { loadWithin } from '../../loading/discover.js';
import { viewStyles } from '../../ui/view.styles.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';

/**
 * A page of your own, at a path of your own. `path="/"` is the dashboard. Content in a `<template>` child is
 * made only while the page is open, and its `record-id="{name}"` attributes take the path's parameters.
 *
 * @slot - The content.
 * @csspart heading - The heading.
 */
export class StratoPage extends StratoElement {
  static override styles = viewStyles;

  /** Its address, which may have parameters: `/reports/:year`, `/help/*`. */
  @property() path?: string;
  /** Its name in the menu, the breadcrumb and the tab: text or a message key. */
  @property() label?: string;
  /** A heading to draw above the content. It may hold the path's parameters: `Report for {year}`. */
  @property() heading?: string;
  /** The menu's icon: a shipped icon's name, an image's URL or an emoji. */
  @property() icon?: string;
  /** Its app location, such as `settings.user`. By default, its path with dots. */
  @property() location?: string;
  /** The resource that its content is about, and that `access` is checked on. */
  @property() resource?: string;
  /** An action that `canAccess` must allow. */
  @property() access?: string;
  /** It fills the window, with no menu or header. */
  @property({ type: Boolean, attribute: 'no-shell' }) noShell?: boolean;
  /** It has no item in the automatic menu. */
  @property({ type: Boolean, attribute: 'no-menu' }) noMenu?: boolean;
  /** Anyone may see it, without signing in. */
  @property({ type: Boolean, attribute: 'disable-authentication' }) disableAuthentication?: boolean;

  #params?: Record<string, string>;

  constructor() {
    super();
    new ChildrenController(this);
    new StoreController(this, () => this.scope.admin?.router);
    new EffectController(
      this,
      () => [this.scope.admin],
      () => {
        const { admin } = this.scope;
        return () => admin?.pages.set(this, undefined);
      },
    );
    new ScopeProvider(this, () => {
      this.#register();
      this.#match();
      return { dormant: !this.#params, params: this.#params, resource: this.resource, route: undefined };
    });
  }

  /** The path's parameters, while the page is open. */
  get params(): Readonly<Record<string, string>> | undefined {
    return this.#params;
  }

  get #holdsPublicTrash(): boolean {
    return this.querySelector(':scope > strato-deleted-records[disable-authentication]:only-child') !== null;
  }

  protected override get isLive(): boolean {
    const { admin, dormant } = this.scope;
    return super.isLive || (admin !== undefined && !dormant && this.isConnected && this.#holdsPublicTrash);
  }

  #register(): void {
    const {
      path,
      label,
      icon,
      location,
      noShell,
      noMenu,
      access: action,
      disableAuthentication: isPublic,
    } = this;
    if (!this.isConnected || !this.scope.admin) return;
    if (path === undefined) return this.warn('needs a path, such as path="/reports".');
    const access = action ? { action, resource: this.resource ?? path.replace(/^\//, '') } : undefined;
    const definition = {
      path: path.replace(/^\/?/, '/'),
      label,
      icon,
      location,
      noShell,
      noMenu,
      isPublic: isPublic || this.#holdsPublicTrash,
      access,
    };
    this.admin.pages.set(this, { ...definition, element: this });
  }

  #match(): void {
    const route = this.isLive ? this.admin.route() : undefined;
    const isOpen = route?.kind === 'page' && route.page.element === this && this.admin.mayOpen(route);
    const params = isOpen ? route.params : undefined;
    if (!shallowEqual(params, this.#params)) this.#params = params;
    if (params) loadWithin(this);
  }

  #instantiate(template: HTMLTemplateElement): Node[] {
    // A framework that builds the template itself puts the children on the element, not in its content.
    const nodes = [...template.content.childNodes, ...template.childNodes];
    const fragment = document.createDocumentFragment();
    fragment.append(...nodes.map((node) => document.importNode(node, true)));
    for (const element of fragment.querySelectorAll('[record-id]')) {
      element.setAttribute('record-id', fillPattern(element.getAttribute('record-id')!, this.#params));
    }
    const values = { ...valuesIn(this.scope), ...this.#params };
    void this.admin.withFeature('templates', ({ settleTemplate }) =>
      settleTemplate(this.shadowRoot!, this.admin, values),
    );
    return [...fragment.childNodes];
  }

  protected render(): unknown {
    const params = this.#params;
    if (!params) return nothing;
    const template = [...this.children].find((child) => child instanceof HTMLTemplateElement);
    return html`
      ${this.heading ? html`<div class="view-header"><h1 class="heading" part="heading">${this.t(this.heading, params)}</h1></div>` : nothing}
      <slot></slot>
      ${guard([template, params], () => template && this.#instantiate(template))}
    `;
  }
}

define('strato-page', StratoPage);

declare global {
  interface HTMLElementTagNameMap {
    'strato-page': StratoPage;
  }
}
