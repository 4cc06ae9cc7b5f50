import { html } from 'lit';
import { property } from 'lit/decorators.js';
import { RecordController } from '../../controllers/record-controller.js';
import { isId, type DataRecord, type Identifier } from '../../data/contract/types.js';
import type { QueryOptions } from '../../state/queries/queries.js';
import { renderLoading } from '../../ui/states.js';
import { renderResourceActions } from '../actions/resource-actions.js';
import { ViewElement } from '../base/view-element.js';

/** A view of one record that it loads: the base of show and edit. */
export abstract class RecordView extends ViewElement {
  /** The record's id. By default, the one in the address. */
  @property({ attribute: 'record-id' }) recordId?: Identifier;
  /** Options for the `getOne` query. */
  @property({ type: Object, attribute: 'query-options' }) queryOptions?: QueryOptions<DataRecord>;

  protected readonly query: RecordController = new RecordController(this, () => {
    const id = this.#id;
    return this.isAllowed && isId(id) && { resource: this.resourceName, id, options: this.queryOptions };
  });

  get #id(): Identifier | undefined {
    return this.recordId ?? (this.isRouted ? this.scope.route?.id : undefined);
  }

  /** Until the record has loaded, a list's copy of it is good enough for the heading. */
  protected override get subject(): DataRecord | undefined {
    return (
      this.query.data ?? (isId(this.#id) ? this.admin.queries.peek(this.resourceName, this.#id) : undefined)
    );
  }

  protected abstract renderActions(): unknown;

  protected abstract renderRecord(): unknown;

  protected renderView(): unknown {
    const { data, error } = this.query;
    const described = this.isRouted && renderResourceActions(this.admin.resources.get(this.resourceName));
    const pending = error
      ? this.renderError(error, () => this.query.refetch())
      : renderLoading(this.t('ra.page.loading'));
    return html`
      ${this.renderHeader(described ? [described, this.renderActions()] : this.renderActions())}
      <div class="view-body">
        <div class="card padded" part="card">${data ? this.renderRecord() : pending}</div>
        <slot name="aside"></slot>
      </div>
    `;
  }
}
