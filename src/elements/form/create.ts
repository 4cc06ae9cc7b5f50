import { html, nothing } from 'lit';
import { ScopeProvider } from '../../controllers/scope.js';
import { define } from '../define.js';
import { ViewElement } from '../view-element.js';
import './form.js';

/**
 * Creates a record from the form inside it. With no children it generates the form.
 *
 * @slot - A `<strato-form>`.
 * @slot actions - Buttons beside the heading.
 */
export class StratoCreate extends ViewElement {
  protected readonly view = 'create';

  constructor() {
    super();
    new ScopeProvider(this, () => ({
      resource: this.resourceName,
      dormant: !this.isAllowed,
      record: undefined,
      route: undefined,
      list: undefined,
    }));
  }

  protected renderView(): unknown {
    return html`
      ${this.renderHeader(nothing)}
      <div class="card padded" part="card">
        ${this.content.hasContent ? html`<slot></slot>` : html`<strato-form></strato-form>`}
      </div>
    `;
  }
}

define('strato-create', StratoCreate);

declare global {
  interface HTMLElementTagNameMap {
    'strato-create': StratoCreate;
  }
}
