import { css, html } from 'lit';
import { StoreController } from '../../controllers/store-controller.js';
import { matchResource } from '../../state/routes.js';
import { namedIcon } from '../../ui/named-icon.js';
import { color, radius } from '../../ui/tokens.js';
import { define } from '../define.js';
import { StratoElement } from '../strato-element.js';

/** The main menu: one item for each resource that has a list. */
export class StratoMenu extends StratoElement {
  static override styles = css`
    a {
      display: flex;
      align-items: center;
      gap: 10px;
      padding: 6px 10px;
      border-radius: ${radius};
      color: ${color.muted};
    }
    a[aria-current] {
      background: ${color.accentSoft};
      color: ${color.accent};
    }
  `;

  constructor() {
    super();
    new StoreController(this, () => this.scope.admin?.router);
  }

  protected render(): unknown {
    const { resources, router } = this.admin;
    return html`<nav aria-label=${this.t('strato.shell.menu')}>
      ${resources.all.map(({ name, icon }) => {
        const to = this.admin.linkTo(name, ['list']);
        const current = matchResource(name, router.location.path) ? 'page' : 'false';
        return (
          to &&
          html`<a href=${router.href(to)} data-route=${to} aria-current=${current}
            >${namedIcon(icon)}${resources.label(name)}</a
          >`
        );
      })}
    </nav>`;
  }
}

define('strato-menu', StratoMenu);

declare global {
  interface HTMLElementTagNameMap {
    'strato-menu': StratoMenu;
  }
}
