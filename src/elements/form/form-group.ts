import { css, html, nothing } from 'lit';
import { define } from '../base/define.js';
import { GroupElement } from './group-element.js';

/**
 * Some inputs of a form, taken together. It has `dirty` and `invalid`, as properties and as custom states.
 *
 * @slot - Inputs and fields, in any markup.
 * @csspart label - The heading.
 * @csspart fields - The grid of inputs.
 * @cssprop --strato-form-columns - How many columns the grid has where they fit.
 */
export class StratoFormGroup extends GroupElement {
  static override styles = [
    GroupElement.styles,
    css`
      #label {
        margin-block: 4px 12px;
        font-size: 1.07em;
        font-weight: 600;
      }
    `,
  ];

  protected render(): unknown {
    return html`<div role="group" aria-labelledby=${this.label ? 'label' : nothing}>
      ${this.label ? html`<div id="label" part="label">${this.t(this.label)}</div>` : nothing}
      <div class="fields" part="fields"><slot></slot></div>
    </div>`;
  }
}

define('strato-form-group', StratoFormGroup);

declare global {
  interface HTMLElementTagNameMap {
    'strato-form-group': StratoFormGroup;
  }
}
