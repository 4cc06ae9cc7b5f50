import arrowDown from 'lucide/dist/esm/icons/arrow-down.mjs';
import arrowUp from 'lucide/dist/esm/icons/arrow-up.mjs';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { IconNode } from '../../ui/icon.js';
import { ActionButton } from '../actions/action-button.js';
import { nameList } from '../base/attributes.js';
import { define } from '../base/define.js';
import './sort-menu.js';
import { sortKeyOf } from './table-header.js';
import { toggleMenu } from './tools.js';

/**
 * Sorts the list in scope where there are no column headers, as with cards. In a list it goes into the toolbar.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The button.
 * @csspart label - Its text.
 */
export class StratoSortButton extends ActionButton {
  /** The sources to sort by, separated by commas. By default, those that the list shows. */
  @property({ converter: nameList }) fields?: string[];

  protected readonly labelKey = 'strato.sort.label';
  protected override readonly defaultVariant = 'quiet';

  constructor() {
    super();
    new StoreController(this, () => this.scope.list);
  }

  protected get glyph(): IconNode {
    return this.scope.list?.params.order === 'DESC' ? arrowDown : arrowUp;
  }

  protected override get labelText(): string {
    const { resources } = this.admin;
    const { list } = this.scope;
    const { sort: source } = list!.params;
    const field = resources
      .get(this.resourceName)
      ?.fields.find((one) => sortKeyOf(this.admin, list!, one) === source);
    if (!field && !this.fields?.includes(source)) return super.labelText;
    return `${super.labelText}: ${resources.fieldLabel(this.resourceName, field ?? { source })}`;
  }

  protected render(): unknown {
    // Among a list's fields it is only the pattern for the one in the toolbar.
    if (!this.scope.list || (!this.slot && this.parentElement?.localName === 'strato-list')) return nothing;
    return html`<button
      class=${this.buttonClass}
      part="button"
      title=${this.tooltip}
      aria-label=${this.labelText}
      aria-haspopup="dialog"
      @click=${toggleMenu(this.admin, 'strato-sort-menu', { sources: this.fields })}
    >
      ${this.renderContent()}
    </button>`;
  }
}

define('strato-sort-button', StratoSortButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-sort-button': StratoSortButton;
  }
}
