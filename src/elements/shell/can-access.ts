import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { RecordOf } from '../../data/contract/resources.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';

/**
 * Shows its children if `canAccess` allows. Until then they fetch nothing.
 *
 * @slot - What is protected.
 * @slot denied - What to show instead.
 */
export class StratoCanAccess extends StratoElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** The action: `list`, `show`, `create`, `edit`, `delete` or one of your own. */
  @property() action?: string;
  /** The resource. By default, the one in scope. */
  @property() resource?: string;
  /** The record. By default the one in scope, if the resource is too. */
  @property({ type: Object }) record?: RecordOf;

  constructor() {
    super();
    new ScopeProvider(this, () => {
      const fallback = [...this.children].find((child) => child.slot === 'denied');
      return { dormant: !this.#isAllowed, awake: this.#isAllowed === false ? fallback : undefined };
    });
  }

  get #isAllowed(): boolean | undefined {
    const { action, resource = this.scope.resource ?? '' } = this;
    if (!this.isLive) return undefined;
    if (!action) return void this.warn('needs an action, such as action="edit".');
    const record = this.record ?? (resource === this.scope.resource ? this.scope.record : undefined);
    return this.admin.auth.can({ action, resource, ...(record && { record }) });
  }

  protected render(): unknown {
    if (this.#isAllowed === undefined) return nothing;
    return this.#isAllowed ? html`<slot></slot>` : html`<slot name="denied"></slot>`;
  }
}

define('strato-can-access', StratoCanAccess);

declare global {
  interface HTMLElementTagNameMap {
    'strato-can-access': StratoCanAccess;
  }
}
