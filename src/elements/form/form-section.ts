import chevron from 'lucide/dist/esm/icons/chevron-right.mjs';
import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { icon } from '../../ui/icon.js';
import { color } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { GroupElement } from './group-element.js';
import { renderTitle, type SectionsController } from './sections-controller.js';

/**
 * A tab, an accordion's panel or a wizard's step, as its form's `layout` says. In a simple form it is a panel
 * that opens. It has `dirty` and `invalid`, as properties and as custom states.
 *
 * @slot - Inputs and fields, in any markup.
 * @csspart header - The button that opens a panel.
 * @csspart fields - The grid of inputs.
 * @cssprop --strato-form-columns - How many columns the grid has where they fit.
 */
export class StratoFormSection extends GroupElement {
  static override styles = [
    GroupElement.styles,
    css`
      .header {
        display: flex;
        align-items: center;
        gap: 8px;
        inline-size: 100%;
        padding: 12px 0;
        border: 0;
        border-block-start: 1px solid ${color.border};
        background: none;
        color: inherit;
        font: inherit;
        font-weight: 600;
        scroll-margin: 64px;
        text-align: start;
        cursor: pointer;
      }
      :host(:first-child) .header {
        border: 0;
      }
      [aria-expanded='true'] > .directional {
        rotate: 90deg;
        scale: 1;
      }
    `,
  ];

  /** Its name in the address, as in `?tab=billing`. By default its place, from 1. */
  @property() name?: string;
  /** Before its label: the name of a shipped icon, an image's URL, or an emoji. */
  @property() icon?: string;
  /** A panel starts open. */
  @property({ type: Boolean }) open?: boolean;

  /** @internal The layout that it is part of. */
  @state() sections?: SectionsController;

  protected override get outline(): unknown[] {
    return [...super.outline, this.icon];
  }

  protected override reveal(): unknown {
    this.#setOpen(true);
    return this.updateComplete;
  }

  #setOpen(isOpen: boolean): void {
    this.open = isOpen;
    if (!isOpen) return;
    this.sections?.show(this);
    // A panel that closes above this one pulls it up, perhaps out of sight.
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector('.header')?.scrollIntoView({ block: 'nearest' }),
    );
  }

  protected render(): unknown {
    const { layout, current } = this.sections ?? {};
    const label = this.t(this.label ?? '');
    const isPanel = layout !== 'tabs' && layout !== 'wizard';
    const isOpen = isPanel ? this.open === true : current === this;
    const header = html`<button
      class="header"
      part="header"
      type="button"
      aria-expanded=${isOpen}
      aria-controls="body"
      @click=${() => this.#setOpen(!isOpen)}
    >
      ${icon(chevron, 'directional muted')} ${renderTitle(this, this.i18n)}
    </button>`;
    return html`${isPanel ? header : nothing}
      <div
        id="body"
        class="fields"
        part="fields"
        role=${layout === 'tabs' ? 'tabpanel' : 'group'}
        aria-label=${label}
        ?hidden=${!isOpen}
      >
        <slot></slot>
      </div>`;
  }
}

define('strato-form-section', StratoFormSection);

declare global {
  interface HTMLElementTagNameMap {
    'strato-form-section': StratoFormSection;
  }
}
