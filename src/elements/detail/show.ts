import { html, nothing } from 'lit';
import { SchemaController } from '../../controllers/schema-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { renderLoading } from '../../ui/states.js';
import '../actions/edit-button.js';
import { define } from '../base/define.js';
import { fieldGridStyles } from './fields.styles.js';
import { RecordView } from './record-view.js';
import { renderField } from './render-field.js';

/**
 * Loads a record and shows it. With no children it shows the resource's fields, or guesses them.
 *
 * @slot - Fields, in any markup.
 * @slot actions - Replaces the buttons beside the heading.
 * @slot heading - Replaces the heading's text.
 * @slot aside - A column beside the record.
 * @csspart header - The heading and the actions.
 * @csspart heading - The heading.
 * @csspart actions - The buttons beside the heading.
 * @csspart card - The surface under the fields.
 * @csspart fields - The grid of fields.
 */
export class StratoShow extends RecordView {
  static override styles = [RecordView.styles, fieldGridStyles];

  protected readonly view = 'show';

  readonly #schema = new SchemaController(this, () => {
    const record = this.query.data;
    return (
      record && !this.content.hasContent && { resource: this.resourceName, view: 'show', records: [record] }
    );
  });

  constructor() {
    super();
    new ScopeProvider(this, () => ({
      resource: this.resourceName,
      record: this.query.data,
      dormant: !this.isAllowed || !this.query.data,
      route: undefined,
      list: undefined,
    }));
  }

  protected renderActions(): unknown {
    return this.isRouted ? html`<strato-edit-button></strato-edit-button>` : nothing;
  }

  protected renderRecord(): unknown {
    if (!this.content.hasContent && !this.#schema.fields) return renderLoading(this.t('ra.page.loading'));
    return html`<div class="fields" part="fields">
      <slot></slot>${this.#schema.fields?.map(renderField)}
    </div>`;
  }
}

define('strato-show', StratoShow);

declare global {
  interface HTMLElementTagNameMap {
    'strato-show': StratoShow;
  }
}
