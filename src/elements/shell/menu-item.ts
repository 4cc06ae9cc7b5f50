import chevron from 'lucide/dist/esm/icons/chevron-down.mjs';
import fileText from 'lucide/dist/esm/icons/file-text.mjs';
import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { announceChange, ChildrenController } from '../../controllers/children-controller.js';
import { fillAddress } from '../../controllers/fill.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { pathTo } from '../../state/routing/routes.js';
import { safeUrl } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { namedIcon } from '../../ui/named-icon.js';
import { color, radius } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

/**
 * A link in the menu, or, with items inside it, a group that folds. An item that leads where the user may not
 * go is left out, and so is a group with nothing left in it.
 *
 * @slot - The items of a group, or what follows the label, such as a `<strato-count>`.
 * @slot icon - Replaces the icon.
 * @csspart item - The link, or the group's button.
 */
export class StratoMenuItem extends ChromeElement {
  static override styles = css`
    .row {
      display: flex;
    }
    .item {
      display: flex;
      flex: 1;
      align-items: center;
      gap: 10px;
      min-inline-size: 0;
      min-block-size: 32px;
      margin-block-end: 2px;
      padding: 4px 10px;
      border: 0;
      border-radius: ${radius};
      background: none;
      color: ${color.text};
      font: inherit;
      text-align: start;
      cursor: pointer;
      outline-offset: -2px;
    }
    .item:hover {
      background: ${color.hover};
      text-decoration: none;
    }
    .item .icon {
      color: ${color.muted};
    }
    .item[aria-current],
    .item[aria-current] .icon {
      color: ${color.accent};
      font-weight: 500;
    }
    .item[aria-current] {
      background: ${color.accentSoft};
    }
    a + .item {
      flex: none;
    }
    .label {
      flex: 1;
      overflow-wrap: anywhere;
    }
    .item:not([aria-current]) .extra {
      color: ${color.muted};
    }
    [aria-expanded='false'] .fold {
      rotate: -90deg;
    }
    [aria-expanded='false'] .fold:dir(rtl) {
      rotate: 90deg;
    }
    .group {
      margin-inline-start: 17px;
      padding-inline-start: 8px;
      border-inline-start: 1px solid ${color.border};
    }
    @media (forced-colors: active) {
      .item[aria-current] {
        text-decoration: underline;
      }
    }
  `;

  /** A resource, whose list, label and icon it takes. */
  @property() resource?: ResourceName;
  /** An address in the admin, or a URL. A page lends its label and icon. */
  @property() to?: string;
  /** Text or a message key. */
  @property() label?: string;
  /** A shipped icon's name, an image's URL or an emoji. */
  @property() icon?: string;
  /** A group starts folded, unless it holds the current page. */
  @property({ type: Boolean }) collapsed?: boolean;

  /** The user's own choice for this group. */
  @state() private expanded?: boolean;

  constructor() {
    super();
    new ChildrenController(this);
    new StoreController(this, () => this.scope.admin?.router);
  }

  get #address(): string | undefined {
    return this.to ? fillAddress(this, this.to) : this.resource ? pathTo(this.resource, 'list') : undefined;
  }

  get #items(): StratoMenuItem[] {
    return [...this.querySelectorAll('strato-menu-item')].filter((item) => #address in item);
  }

  get #isOpenable(): boolean {
    const address = this.#address;
    if (address === undefined || !this.isLive) return false;
    const route = this.admin.route(address);
    return route ? this.admin.mayOpen(route) === true : !this.resource && this.admin.auth.admitted;
  }

  /** A resource's item is current in all of its views; an item with a query only at that query. */
  get #isCurrent(): boolean {
    const [path, query] = this.#address?.split('?') ?? [];
    const { location } = this.admin.router;
    const here = this.admin.route();
    const isThere =
      here?.kind === 'resource' && !query
        ? path ===
          pathTo((here.parentId && this.admin.resources.get(here.resource)?.parent) || here.resource, 'list')
        : path === location.path;
    const current = new URLSearchParams(location.search);
    return isThere && [...new URLSearchParams(query)].every(([name, value]) => current.get(name) === value);
  }

  protected override updated(): void {
    announceChange(this);
  }

  protected render(): unknown {
    const { admin } = this;
    const items = this.#items.filter((item) => item.#isOpenable);
    const address = this.#isOpenable ? this.#address : undefined;
    if (address === undefined && !items.length) return nothing;

    const route = address === undefined ? undefined : admin.route(address);
    const page = route?.kind === 'page' ? route.page : undefined;
    const resource = this.resource ?? (route?.kind === 'resource' ? route.resource : undefined);
    const label = this.label
      ? this.t(this.label)
      : page
        ? admin.pageLabel(page)
        : resource
          ? admin.resources.label(resource)
          : address;
    const name = this.icon ?? page?.icon ?? admin.resources.get(resource)?.icon;
    const glyph = name || address ? namedIcon(name, resource ? undefined : fileText) : nothing;
    const content = html`<slot name="icon">${glyph}</slot
      ><span class="label">${label}</span>
      ${this.#items.length ? nothing : html`<slot class="extra"></slot>`}`;

    const isExpanded = this.expanded ?? (!this.collapsed || items.some((item) => item.#isCurrent));
    const isHost = address !== undefined && admin.isHostAddress(address);
    return html`
      <div class="row">
        ${
          address === undefined
            ? nothing
            : html`<a
                class="item"
                part="item"
                href=${(isHost ? safeUrl(address) : admin.router.href(address)) ?? nothing}
                data-route=${isHost ? nothing : address}
                aria-current=${this.#isCurrent ? 'page' : nothing}
                >${content}</a
              >`
        }
        ${
          items.length
            ? html`<button
                class="item"
                part="item"
                aria-label=${label ?? nothing}
                aria-expanded=${isExpanded}
                @click=${() => (this.expanded = !isExpanded)}
              >
                ${address === undefined ? content : nothing}${icon(chevron, 'fold')}
              </button>`
            : nothing
        }
      </div>
      ${items.length ? html`<div class="group" role="group" aria-label=${label ?? nothing} ?hidden=${!isExpanded}><slot></slot></div>` : nothing}
    `;
  }
}

define('strato-menu-item', StratoMenuItem);

declare global {
  interface HTMLElementTagNameMap {
    'strato-menu-item': StratoMenuItem;
  }
}
