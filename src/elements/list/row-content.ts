import { css, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { valuesIn } from '../../controllers/fill.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { DataRecord } from '../../data/contract/types.js';
import { define } from '../base/define.js';
import { stamp, stampTemplate } from '../base/stamp.js';
import { StratoElement } from '../base/strato-element.js';
import { adoptTemplateStyles, routeLinks } from '../base/template-content.js';

/** @internal Copies of an author's elements and templates, with one row's record in scope. */
export class StratoRowContent extends StratoElement {
  static override styles = css`
    :host {
      display: contents;
    }
    /* In an expanded row, plain fields stand side by side and anything else takes a line of its own. */
    :host > :not(strato-field, strato-reference-field, strato-reference-array-field) {
      flex-basis: 100%;
    }
  `;

  @property({ attribute: false }) sources: readonly Element[] = [];
  @property({ attribute: false }) record?: DataRecord;

  constructor() {
    super();
    new ScopeProvider(this, () => ({ record: this.record }));
  }

  #stamp(template: HTMLTemplateElement, record: DataRecord): DocumentFragment {
    const copy = stampTemplate(template, { ...valuesIn(this.scope), ...record });
    routeLinks(copy, this.admin);
    adoptTemplateStyles(this.shadowRoot!);
    return copy;
  }

  protected render(): unknown {
    const { record } = this;
    if (!record) return nothing;
    // An element follows the record in scope by itself, and so keeps its state when the record is refetched.
    return this.sources.map((source) =>
      source instanceof HTMLTemplateElement
        ? guard([source, record], () => [...this.#stamp(source, record).childNodes])
        : guard([source, source.outerHTML, record.id], () => stamp(source)),
    );
  }
}

define('strato-row-content', StratoRowContent);

declare global {
  interface HTMLElementTagNameMap {
    'strato-row-content': StratoRowContent;
  }
}
