import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ChildrenController, declaredChildren } from '../../controllers/children-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import { namedIcon } from '../../ui/named-icon.js';
import { renderTabs, tabStyles } from '../../ui/tabs.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';
import { StratoTab } from './tab.js';

/**
 * Shows one of its `<strato-tab>` children at a time, outside a form.
 *
 * @slot - `<strato-tab>` elements.
 * @csspart tabs - The row of tabs.
 * @csspart tab - One tab.
 */
export class StratoTabs extends ConditionalElement {
  static override styles = [
    tabStyles,
    css`
      :host {
        min-inline-size: 0;
      }
      [role='tablist'] {
        margin-block-end: 20px;
      }
    `,
  ];

  /** The accessible name of the row of tabs: text or a message key. */
  @property() label?: string;
  /** The query parameter that holds the current tab. `tab` by default; give a second set of tabs another. */
  @property() name?: string;
  /** The current tab is not kept in the address. */
  @property({ type: Boolean, attribute: 'no-sync-location' }) noSyncLocation?: boolean;

  @state() private chosen?: string;

  constructor() {
    super();
    new ChildrenController(this);
    new StoreController(this, () => this.scope.admin?.router);
    new ScopeProvider(this, () => ({}));
  }

  protected render(): unknown {
    const { router, settings } = this.admin;
    const { name: key = 'tab' } = this;
    const all = declaredChildren(this).filter((child) => child instanceof StratoTab);
    const tabs = all.filter(({ isOffered }) => isOffered);
    const names = tabs.map((tab) => tab.name ?? String(all.indexOf(tab) + 1));
    const isSynced = !this.noSyncLocation && !settings.embedded && !this.scope.list;
    const wanted = isSynced ? new URLSearchParams(router.location.search).get(key) : this.chosen;
    const current = Math.max(names.indexOf(wanted ?? ''), 0);
    for (const tab of all) tab.isCurrent = tab === tabs[current];
    const choose = (index: number) =>
      isSynced
        ? router.setQuery({ [key]: index ? names[index] : undefined }, { replace: true })
        : (this.chosen = names[index]);
    const labels = tabs.map(
      ({ icon, label }) => html`${icon ? namedIcon(icon) : nothing}${this.t(label ?? '')}`,
    );
    return html`${tabs.length ? renderTabs(this.label && this.t(this.label), labels, current, choose) : nothing}<slot
      ></slot>`;
  }
}

define('strato-tabs', StratoTabs);

declare global {
  interface HTMLElementTagNameMap {
    'strato-tabs': StratoTabs;
  }
}
