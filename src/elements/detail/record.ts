import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { RecordController } from '../../controllers/record-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { isId, type DataRecord, type Identifier } from '../../data/types.js';
import { define } from '../define.js';
import { StratoElement } from '../strato-element.js';

/**
 * Puts a record in scope for the fields and buttons inside it. It draws nothing of its own.
 *
 * @slot - Anything that reads a record.
 */
export class StratoRecord extends StratoElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** The record's resource. By default, the one in scope. */
  @property() resource?: string;
  /** The record itself. */
  @property({ type: Object }) record?: DataRecord;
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
