import circleAlert from 'lucide/dist/esm/icons/circle-exclamation-point.mjs';
import lock from 'lucide/dist/esm/icons/lock.mjs';
import searchX from 'lucide/dist/esm/icons/search-x.mjs';
import { html, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { LocationController } from '../../controllers/location-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { errorStatus, errorText } from '../../data/contract/errors.js';
import type { ViewName } from '../../data/schema/field-definition.js';
import type { DataRecord } from '../../data/contract/types.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { renderState } from '../../ui/states.js';
import { viewStyles } from '../../ui/view.styles.js';
import { ConditionalElement } from './conditional-element.js';

/** What the list, show, create and edit views share: a resource, a heading, an access check and errors. */
export abstract class ViewElement extends ConditionalElement {
  static override styles: CSSResultGroup = [buttonStyles, viewStyles];

  /** The resource. By default, the one that the view is in. */
  @property() resource?: ResourceName;
  /** The heading: text, a message key, or a pattern such as `Edit {name}`. Empty for none. */
  @property() heading?: string;
  /** Anyone may see it, without signing in. */
  @property({ type: Boolean, attribute: 'disable-authentication' }) disableAuthentication?: boolean;

  protected readonly content = new ChildrenController(this);
  protected abstract readonly view: ViewName;

  constructor() {
    super();
    new LocationController(this, () => this.isRouted && { record: this.subject, title: this.headingText });
  }

  protected get resourceName(): string {
    return this.resource ?? this.scope.resource ?? '';
  }

  /** Whether this is the view that the address names, rather than a part of some page. */
  protected get isRouted(): boolean {
    return this.scope.route?.view === this.view && this.resourceName === this.scope.resource;
  }

  /** `undefined` while the answer is on its way. Nothing may be fetched until it is `true`. */
  protected get isAllowed(): boolean | undefined {
    if (!this.isLive) return undefined;
    if (!this.resourceName)
      return void this.warn('has no resource. Put it in a <strato-resource>, or add resource="…".');
    const isPublic = this.disableAuthentication || this.scope.isPublic;
    return isPublic || this.admin.auth.can({ action: this.view, resource: this.resourceName });
  }

  /** The record that the heading speaks of. */
  protected get subject(): DataRecord | undefined {
    return undefined;
  }

  protected get headingText(): string {
    return this.admin.resources.heading(this.resourceName, this.view, this.subject, this.heading);
  }

  protected abstract renderView(): unknown;

  /** A view inside some page has a heading only if it was given one. */
  protected renderHeader(actions: unknown): unknown {
    const own = this.isRouted || this.heading ? this.headingText : '';
    const text = this.content.hasSlot('heading') ? html`<slot name="heading"></slot>` : own;
    const heading =
      this.isRouted && !this.admin.settings.embedded
        ? html`<h1 class="heading" part="heading">${text}</h1>`
        : html`<h2 class="heading" part="heading">${text}</h2>`;
    if (!text && actions === nothing && !this.content.hasSlot('actions')) return nothing;
    return html`<div class="view-header" part="header">
      ${text ? heading : nothing}
      <div class="actions" part="actions"><slot name="actions">${actions}</slot></div>
    </div>`;
  }

  protected renderError(error: unknown, retry: () => unknown): unknown {
    if (errorStatus(error) === 404 && this.view !== 'list') {
      return renderState({
        icon: searchX,
        title: this.t('ra.page.not_found'),
        text: this.t('ra.notification.item_doesnt_exist'),
      });
    }
    return renderState({
      kind: 'alert',
      icon: circleAlert,
      title: this.t('ra.page.error'),
      text: errorText(error) || this.t('ra.notification.http_error'),
      action: html`<button class="button" @click=${retry}>${this.t('strato.shell.retry')}</button>`,
    });
  }

  protected render(): unknown {
    if (this.isAllowed !== false) return this.isAllowed ? this.renderView() : nothing;
    return renderState({
      kind: this.isRouted ? 'page' : undefined,
      icon: lock,
      title: this.t('ra.page.access_denied'),
      text: this.t('ra.message.access_denied'),
    });
  }
}
