import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { RecordController } from '../../controllers/record-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { RecordOf, ResourceName } from '../../data/contract/resources.js';
import { isId, type Identifier } from '../../data/contract/types.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';

/**
 * Puts a record in scope for the fields and buttons inside it. It draws nothing of its own.
 *
 * @slot - Anything that reads a record.
 */
export class StratoRecord extends ConditionalElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** The record's resource. By default, the one in scope. */
  @property() resource?: ResourceName;
  /** The record itself. */
  @property({ type: Object }) record?: RecordOf;
  /** The id of a record to load. */
  @property({ attribute: 'record-id' }) recordId?: Identifier;

  readonly #loaded = new RecordController(this, () => {
    const resource = this.resource ?? this.scope.resource;
    if (this.record || !resource || !isId(this.recordId)) return undefined;
    return this.admin.can('show', resource) && { resource, id: this.recordId };
  });

  constructor() {
    super();
    new ScopeProvider(this, () => ({
      resource: this.resource ?? this.scope.resource,
      record: this.record ?? this.#loaded.data,
      route: undefined,
    }));
  }

  protected render(): unknown {
    return html`<slot></slot>`;
  }
}

define('strato-record', StratoRecord);

declare global {
  interface HTMLElementTagNameMap {
    'strato-record': StratoRecord;
  }
}
