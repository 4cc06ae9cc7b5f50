import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { StoreController } from '../../controllers/store-controller.js';
import { aggregateRecords, OPERATIONS } from '../../data/aggregate/aggregate-records.js';
import type { AggregateOperation } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';
import '../dashboard/count.js';
import { figureFormat } from '../dashboard/figure-format.js';

/** @internal The figure under a column, over every record that matches. */
export class StratoSummary extends StratoElement {
  static override styles = css`
    :host {
      display: inline;
      font-weight: 600;
    }
    .muted {
      margin-inline-end: 4px;
      font-weight: 400;
    }
  `;

  @property({ attribute: false }) field!: FieldDefinition;

  constructor() {
    super();
    new StoreController(this, () => this.scope.list);
  }

  #renderFigure(operation: AggregateOperation): unknown {
    const { field, i18n } = this;
    const list = this.scope.list!;
    const { data } = list.content;
    const format = figureFormat(i18n, operation, field);
    if (!data) return nothing;
    const isWhole = list.params.page === 1 && !list.hasNextPage;
    if (!isWhole && list.matching)
      return html`<strato-count
        .aggregate=${operation}
        .source=${field.source}
        .options=${format.resolvedOptions()}
      ></strato-count>`;
    // The rows on screen need no request, and show an edit that can still be undone.
    try {
      const { value } = aggregateRecords(data, { operation, field: field.source })[0]!;
      const note = isWhole ? undefined : this.t('strato.figure.partial', { count: data.length });
      return html`<span title=${note ?? nothing}
        >${value === null ? '—' : format.format(value)}${note && '*'}</span
      >`;
    } catch (error) {
      this.warn(`summary="${operation}": ${(error as Error).message}`);
      return '?';
    }
  }

  protected render(): unknown {
    const operation = this.field.summary as AggregateOperation;
    if (!OPERATIONS.includes(operation))
      return void this.warn(`summary="${operation}" is unknown. Use ${OPERATIONS.join(', ')}.`);
    return html`<span class="muted">${this.t(`strato.figure.${operation}`)}</span>
      ${this.#renderFigure(operation)}`;
  }
}

define('strato-summary', StratoSummary);

declare global {
  interface HTMLElementTagNameMap {
    'strato-summary': StratoSummary;
  }
}
