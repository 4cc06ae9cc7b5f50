import logOut from 'lucide/dist/esm/icons/log-out.mjs';
import user from 'lucide/dist/esm/icons/user.mjs';
import { css, html, nothing } from 'lit';
import { notifyFailure } from '../../state/notify-failure.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { takesEscape } from '../../ui/escape.js';
import { icon } from '../../ui/icon.js';
import { color, radius, shadow } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

/** @internal The header's account button: who is signed in, and the way out. */
export class StratoUserMenu extends ChromeElement {
  static override styles = [
    buttonStyles,
    css`
      .avatar {
        display: grid;
        place-items: center;
        inline-size: 24px;
        block-size: 24px;
        border-radius: 50%;
        background: ${color.accentSoft};
        color: ${color.accent};
        object-fit: cover;
      }
      .account {
        padding: 0 4px;
      }
      .stated {
        display: flex;
        align-items: center;
        gap: 6px;
        font-weight: 500;
      }
      [popover] {
        inset: auto;
        min-inline-size: 180px;
        padding: 4px;
        border: 1px solid ${color.border};
        border-radius: calc(${radius} + 2px);
        background: ${color.surface};
        box-shadow: ${shadow};
        color: ${color.text};
      }
      [popover] .button {
        justify-content: start;
        inline-size: 100%;
      }
      p {
        margin: 8px 13px;
      }
      @media (max-width: 1000px) {
        .account bdi {
          display: none;
        }
      }
    `,
  ];

  constructor() {
    super();
    this.addEventListener('keydown', (event) => {
      const menu = this.renderRoot.querySelector<HTMLElement>(':popover-open');
      if (menu && takesEscape(event)) menu.hidePopover();
    });
  }

  #place(event: Event): void {
    const { style } = event.target as HTMLElement;
    const { bottom, left, right } = this.getBoundingClientRect();
    style.insetBlockStart = `${bottom + 4}px`;
    style.insetInlineEnd = `${this.matches(':dir(rtl)') ? left : document.documentElement.clientWidth - right}px`;
  }

  async #logout(): Promise<void> {
    const { admin } = this;
    this.renderRoot.querySelector<HTMLElement>('[popover]')?.hidePopover();
    await (await admin.session()).logout().catch((error: unknown) => notifyFailure(admin, error));
  }

  protected render(): unknown {
    const { auth } = this.admin;
    if (auth.status === 'checking') return nothing;
    if (!auth.admitted) {
      const login = async () => (await this.admin.session()).requireLogin();
      return html`<button class="button" @click=${login}>${this.t('ra.auth.sign_in')}</button>`;
    }
    const { fullName, avatar } = auth.identity ?? {};
    const who = html`${avatar ? html`<img class="avatar" src=${avatar} alt="" />` : html`<span class="avatar">${icon(user)}</span>`}
    ${fullName ? html`<bdi>${fullName}</bdi>` : nothing}`;
    // The page's own server has signed the user in, and has its own way out.
    if (!auth.provider) return html`<span class="account stated" title=${fullName ?? nothing}>${who}</span>`;
    const label = this.t('ra.auth.user_menu');
    return html`
      <button
        class="button quiet account"
        popovertarget="menu"
        aria-label=${fullName ? `${label}: ${fullName}` : label}
      >
        ${who}
      </button>
      <div id="menu" popover @beforetoggle=${this.#place}>
        ${fullName ? html`<p class="muted" dir="auto">${fullName}</p>` : nothing}
        <button class="button quiet" @click=${this.#logout}>
          ${icon(logOut, 'directional')}${this.t('ra.auth.logout')}
        </button>
      </div>
    `;
  }
}

define('strato-user-menu', StratoUserMenu);
