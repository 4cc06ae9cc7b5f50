import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../base/define.js';
import { ListMenu } from '../list/list-menu.js';

export interface Destination {
  label: string;
  /** A rule stands above it. */
  startsGroup?: boolean;
  go(): void;
}

/** @internal The places that a card or a tree's item can go. */
export class StratoMoveMenu extends ListMenu {
  @property({ attribute: false }) destinations: readonly Destination[] = [];

  override toggleAt(anchor: HTMLElement): void {
    super.toggleAt(anchor);
    this.role = 'menu';
  }

  protected render(): unknown {
    return this.destinations.map(({ label, startsGroup, go }, index) => {
      const choose = () => {
        this.hidePopover();
        go();
      };
      return html`${startsGroup && index ? html`<hr />` : nothing}<button
          class="item"
          role="menuitem"
          @click=${choose}
        >
          <bdi>${label}</bdi>
        </button>`;
    });
  }
}

define('strato-move-menu', StratoMoveMenu);

declare global {
  interface HTMLElementTagNameMap {
    'strato-move-menu': StratoMoveMenu;
  }
}
