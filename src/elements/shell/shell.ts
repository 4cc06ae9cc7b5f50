import layers from 'lucide/dist/esm/icons/layers.mjs';
import panel from 'lucide/dist/esm/icons/panel-left.mjs';
import search from 'lucide/dist/esm/icons/search.mjs';
import x from 'lucide/dist/esm/icons/x.mjs';
import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { EffectController } from '../../controllers/effect-controller.js';
import type { AdminState } from '../../state/admin-state.js';
import { takesEscape } from '../../ui/escape.js';
import { icon } from '../../ui/icon.js';
import './activity.js';
import './breadcrumb.js';
import './menu.js';
import { pageStyles } from './shell.styles.js';
import type { AdminSlots } from './slots.js';
import './theme-toggle.js';

const NARROW = '(max-width: 760px)';

/** The frame around the content: sidebar or drawer, header, footer. It draws in the admin's shadow root. */
export class Shell implements ReactiveController {
  #isNarrow = false;
  #needsFocus = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly admin: AdminState,
    private readonly slots: AdminSlots,
  ) {
    new EffectController(
      host,
      () => [admin.settings.embedded],
      () => (admin.settings.embedded ? undefined : this.#start()),
    );
    host.addController(this);
  }

  /** A screen reader's user hears that the page has changed, and the keyboard goes on from the content. */
  enterPage(): void {
    this.#needsFocus = true;
  }

  hostUpdated(): void {
    if (!this.#needsFocus) return;
    this.#needsFocus = false;
    this.#drawer?.close();
    this.#main?.scrollTo(0, 0);
    this.#main?.focus({ preventScroll: true });
  }

  /** `isBare` leaves out the frame. The content keeps its place either way, so it is never drawn anew. */
  render(content: unknown, isBare: boolean): unknown {
    const hasFooter = this.slots.nodes('footer').length > 0;
    return html`<div class="shell ${isBare ? 'bare' : ''}">
      ${isBare ? nothing : [this.#renderSkipLink(), this.#renderSidebar()]}
      <div class="column">
        ${isBare ? nothing : this.#renderHeader()}
        <main part="main" tabindex="-1">${content}</main>
        ${hasFooter && !isBare ? html`<footer class="footer" part="footer"><slot name="footer"></slot></footer>` : nothing}
      </div>
    </div>`;
  }

  get #main(): HTMLElement | null {
    return this.host.renderRoot.querySelector('main');
  }

  get #drawer(): HTMLDialogElement | null {
    return this.host.renderRoot.querySelector('dialog.sidebar');
  }

  get #isOpen(): boolean {
    return this.admin.preferences.get('sidebar.open') !== false;
  }

  #start(): () => void {
    const stop = new AbortController();
    const media = matchMedia(NARROW);
    const onResize = () => {
      this.#isNarrow = media.matches;
      this.host.requestUpdate();
    };
    const onKey = (event: KeyboardEvent) => {
      if (
        event.key?.toLowerCase() !== 'k' ||
        !(event.ctrlKey || event.metaKey) ||
        event.shiftKey ||
        event.defaultPrevented
      )
        return;
      event.preventDefault();
      void this.#openPalette();
    };
    media.addEventListener('change', onResize, stop);
    document.addEventListener('keydown', onKey, stop);
    this.#isNarrow = media.matches;
    const sheet = pageStyles.styleSheet!;
    if (!document.adoptedStyleSheets.includes(sheet))
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return () => stop.abort();
  }

  #openPalette(): Promise<void> {
    return this.admin.withFeature('strato-palette', () => {
      const { renderRoot } = this.host;
      if (this.admin.auth.admitted && !renderRoot.querySelector('strato-palette'))
        renderRoot.append(document.createElement('strato-palette'));
    });
  }

  #renderSkipLink(): unknown {
    const label = this.admin.t('ra.navigation.skip_nav');
    const skip = (event: Event) => {
      event.preventDefault();
      this.#main?.focus();
    };
    return html`<nav aria-label=${label}>
      <a class="skip button" href="#main" @click=${skip}>${label}</a>
    </nav>`;
  }

  #renderSidebar(): unknown {
    const { admin } = this;
    const close = () => this.#drawer?.close();
    const heading = admin.t(admin.settings.heading ?? 'strato.shell.admin');
    const content = html`
      <div class="brand" part="brand">
        <slot name="logo"><span class="mark">${icon(layers)}</span></slot>
        <span class="brand-name">${heading}</span>
        ${this.#isNarrow ? html`<button class="button quiet square" aria-label=${admin.t('ra.action.close_menu')} @click=${close}>${icon(x)}</button>` : nothing}
      </div>
      ${this.slots.render('menu', html`<strato-menu></strato-menu>`)}
    `;
    // A click on the backdrop has the dialog as its target; a click on a link ends the drawer's job too.
    const onClick = (event: Event) =>
      (event.target === event.currentTarget ||
        event.composedPath().some((node) => node instanceof HTMLAnchorElement)) &&
      close();
    return html`
      ${
        this.#isNarrow
          ? html`<dialog
              class="sidebar"
              part="sidebar"
              aria-label=${heading}
              @click=${onClick}
              @keydown=${(event: KeyboardEvent) => takesEscape(event) && close()}
            >
              ${content}
            </dialog>`
          : html`<aside class="sidebar" part="sidebar" aria-label=${heading} ?hidden=${!this.#isOpen}>
              ${content}
            </aside>`
      }
    `;
  }

  #renderHeader(): unknown {
    const { admin } = this;
    const isExpanded = !this.#isNarrow && this.#isOpen;
    const toggle = () =>
      this.#isNarrow ? this.#drawer?.showModal() : admin.preferences.set('sidebar.open', !isExpanded);
    const jump = admin.t('strato.shell.jump');
    const keys = /Mac|iP/.test(navigator.platform) ? '⌘K' : 'Ctrl K';
    return html`<header part="header">
      <button
        class="button quiet square"
        aria-expanded=${isExpanded}
        aria-label=${admin.t(isExpanded ? 'ra.action.close_menu' : 'ra.action.open_menu')}
        @click=${toggle}
      >
        ${icon(panel, 'directional')}
      </button>
      <div class="trail">
        ${this.slots.render('breadcrumb', html`<strato-breadcrumb></strato-breadcrumb>`)}
      </div>
      <button
        class="button jump ${this.#isNarrow ? 'quiet square' : ''}"
        aria-label=${jump}
        aria-keyshortcuts="Control+K Meta+K"
        ?hidden=${!admin.auth.admitted}
        @click=${() => this.#openPalette()}
      >
        ${icon(search)}${this.#isNarrow ? nothing : html`${jump}<kbd aria-hidden="true" data-keys=${keys}></kbd>`}
      </button>
      ${admin.gateway.connection?.parameters?.length && admin.auth.admitted ? html`<strato-api-params></strato-api-params>` : nothing}
      <strato-activity ?compact=${this.#isNarrow}></strato-activity>
      ${this.slots.render('header-actions', html`<strato-theme-toggle></strato-theme-toggle>`)}
      ${admin.auth.provider || admin.auth.identity ? html`<strato-user-menu></strato-user-menu>` : nothing}
    </header>`;
  }
}
