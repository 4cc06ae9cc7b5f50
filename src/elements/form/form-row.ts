import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { ScopeProvider, type Scope } from '../../controllers/scope.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';

/** @internal Gives the inputs of one row of an array their place in the form. */
export class StratoFormRow extends StratoElement {
  static override styles = css`
    :host {
      display: flex;
      flex: 1;
      flex-wrap: wrap;
      gap: 0 12px;
      min-inline-size: 0;
    }
  `;

  @property({ attribute: false }) extend?: () => Scope;

  constructor() {
    super();
    new ScopeProvider(this, () => ({ ...this.extend?.() }));
  }

  protected override get isLive(): boolean {
    return true;
  }

  protected render(): unknown {
    return html`<slot></slot>`;
  }
}

define('strato-form-row', StratoFormRow);

declare global {
  interface HTMLElementTagNameMap {
    'strato-form-row': StratoFormRow;
  }
}
