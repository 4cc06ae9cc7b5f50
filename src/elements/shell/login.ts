import { css, html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { errorText } from '../../data/errors.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { controlStyles } from '../../ui/control.styles.js';
import { color, radius } from '../../ui/tokens.js';
import { viewStyles } from '../../ui/view.styles.js';
import { define } from '../define.js';
import { ChromeElement } from './chrome-element.js';

/**
 * The login form. It gives `username` and `password` to `authProvider.login`. A `<form>` of your own inside
 * it replaces the default one, and its named values are given instead.
 *
 * @slot - A form of your own.
 * @slot footer - Text or links under the form.
 * @csspart card - The surface under the form.
 * @csspart heading - The heading.
 */
export class StratoLogin extends ChromeElement {
  static override styles = [
    buttonStyles,
    controlStyles,
    viewStyles,
    css`
      :host {
        max-inline-size: 384px;
        margin: 12vh auto 0;
        padding: 16px;
      }
      .card,
      form {
        display: grid;
        gap: 16px;
      }
      .heading + p {
        margin: 0;
      }
      label {
        display: grid;
        gap: 4px;
        font-weight: 500;
      }
      .control {
        font-weight: 400;
      }
      .error {
        margin: 0;
        padding: 8px 12px;
        border-radius: ${radius};
        background: ${color.dangerSoft};
        color: ${color.danger};
      }
    `,
  ];

  @state() private busy = false;
  @state() private error?: string;

  readonly #children = new ChildrenController(this);

  constructor() {
    super();
    this.addEventListener('submit', (event) => void this.#onSubmit(event));
  }

  /** The values are read from the form when it is sent, so whatever a password manager filled in counts. */
  async #onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.busy) return;
    const params = Object.fromEntries(new FormData(event.target as HTMLFormElement, event.submitter));
    this.busy = true;
    this.error = undefined;
    try {
      await (await this.admin.auth.session).login(params);
    } catch (error) {
      const text = errorText(error);
      this.error = text ? (this.i18n.find(text) ?? text) : this.t('ra.auth.sign_in_error');
    }
    this.busy = false;
  }

  #renderForm(): unknown {
    return html`<form @submit=${this.#onSubmit}>
      <label>
        ${this.t('ra.auth.username')}
        <input
          class="control"
          name="username"
          autocomplete="username"
          autocapitalize="none"
          spellcheck="false"
          required
        />
      </label>
      <label>
        ${this.t('ra.auth.password')}
        <input class="control" name="password" type="password" autocomplete="current-password" required />
      </label>
      <button class="button primary" aria-disabled=${this.busy}>${this.t('ra.auth.sign_in')}</button>
    </form>`;
  }

  protected render(): unknown {
    const { heading, embedded } = this.admin.settings;
    const title = this.t('ra.auth.sign_in');
    return html`<div class="card padded" part="card">
      <div>
        ${embedded ? html`<h2 class="heading" part="heading">${title}</h2>` : html`<h1 class="heading" part="heading">${title}</h1>`}
        ${heading ? html`<p class="muted">${this.t(heading)}</p>` : nothing}
      </div>
      ${this.error ? html`<p class="error" role="alert" dir="auto">${this.error}</p>` : nothing}
      <slot></slot>${this.#children.hasContent ? nothing : this.#renderForm()}
      <slot name="footer"></slot>
    </div>`;
  }
}

define('strato-login', StratoLogin);

declare global {
  interface HTMLElementTagNameMap {
    'strato-login': StratoLogin;
  }
}
