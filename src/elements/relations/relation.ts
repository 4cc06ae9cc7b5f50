import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { DataRecord } from '../../data/contract/types.js';
import { define } from '../base/define.js';
import { stamp } from '../base/stamp.js';
import { StratoElement } from '../base/strato-element.js';

/** @internal Draws a relation from its definition, as a table cell or a generated view needs. */
export class StratoRelation extends StratoElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  @property({ attribute: false }) field!: FieldDefinition;
  @property({ attribute: false }) record?: DataRecord;
  @property({ attribute: false }) resource?: string;
  @property({ attribute: false }) inCell?: boolean;

  constructor() {
    super();
    new ScopeProvider(this, () => ({ record: this.record, resource: this.resource ?? this.scope.resource }));
  }

  /** A copy of the declaring element has the author's children. */
  #create(): Element {
    const { field, inCell } = this;
    const tag = `strato-${field.type}-field`;
    const element = field.element?.localName === tag ? stamp(field.element) : document.createElement(tag);
    element.removeAttribute('slot');
    return Object.assign(element, { field, inCell, label: '' });
  }

  protected render(): unknown {
    const options = JSON.stringify(this.field, (key, value: unknown) =>
      key === 'element' ? undefined : value,
    );
    return guard([options, this.field.element?.innerHTML, this.inCell], () => this.#create());
  }
}

define('strato-relation', StratoRelation);

declare global {
  interface HTMLElementTagNameMap {
    'strato-relation': StratoRelation;
  }
}
