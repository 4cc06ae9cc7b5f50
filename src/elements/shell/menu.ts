import { html, nothing } from 'lit';
import { ChildrenController } from '../../controllers/children-controller.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';
import './menu-item.js';

/**
 * The main menu. With no children it has the dashboard, each resource's list, and the other pages.
 *
 * @slot - `<strato-menu-item>` elements, or any markup.
 * @csspart nav - The navigation landmark.
 */
export class StratoMenu extends ChromeElement {
  readonly #children = new ChildrenController(this);

  protected render(): unknown {
    const item = (to: string) => html`<strato-menu-item .to=${to} exportparts="item"></strato-menu-item>`;
    return html`<nav part="nav" aria-label=${this.t('strato.shell.menu')}>
      <slot></slot>${this.#children.hasContent ? nothing : this.admin.destinations().map(item)}
    </nav>`;
  }
}

define('strato-menu', StratoMenu);

declare global {
  interface HTMLElementTagNameMap {
    'strato-menu': StratoMenu;
  }
}
