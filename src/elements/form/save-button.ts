import glyph from 'lucide/dist/esm/icons/check.mjs';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { optionsOn } from '../../controllers/form-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { Redirect } from '../../state/services.js';
import type { SaveOptions } from '../../state/form/save-options.js';
import type { IconNode } from '../../ui/icon.js';
import { ActionButton } from '../actions/action-button.js';
import { define } from '../base/define.js';

/**
 * Saves the form that it is in. A form may have several, and each one's options win over the form's. Enter
 * presses the first.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The button.
 */
export class StratoSaveButton extends ActionButton {
  /** It works even when nothing has changed. */
  @property({ type: Boolean, attribute: 'always-enable' }) alwaysEnable?: boolean;
  /** It cannot be pressed. */
  @property({ type: Boolean }) disabled?: boolean;
  /** Where this button goes after saving. `create` gives an empty form for the next record. */
  @property() redirect?: Redirect;
  /** This button's notification: text or a message key. */
  @property({ attribute: 'success-message' }) successMessage?: string;
  /** Gives the data that this button sends. */
  @property({ attribute: false }) transform?: SaveOptions['transform'];
  /** Runs in place of this button's notification and redirect. */
  @property({ attribute: false }) onSuccess?: SaveOptions['onSuccess'];
  /** Runs in place of this button's error notification. */
  @property({ attribute: false }) onError?: SaveOptions['onError'];

  protected readonly labelKey = 'ra.action.save';
  protected readonly glyph: IconNode = glyph;
  protected override readonly defaultVariant = 'primary';
  readonly #form = new StoreController(this, () => this.scope.form);

  constructor() {
    super();
    new EffectController(
      this,
      () => [this.scope.form],
      () => {
        const { submitters } = this.scope.form ?? {};
        submitters?.add(this);
        return () => submitters?.delete(this);
      },
    );
    this.addEventListener('click', () => {
      if (this.#isEnabled) void this.#form.value!.actions.submit?.(optionsOn(this));
    });
  }

  get #isEnabled(): boolean {
    const form = this.#form.value;
    return form !== undefined && !this.disabled && (form.dirty || this.alwaysEnable === true);
  }

  protected render(): unknown {
    // While saving it is only marked as disabled, so that it keeps the focus.
    const busy = this.#form.value?.saving ? 'true' : nothing;
    return html`<button
      class=${this.buttonClass}
      part="button"
      type="button"
      title=${this.tooltip}
      aria-label=${this.tooltip}
      aria-disabled=${busy}
      aria-busy=${busy}
      ?disabled=${!this.#isEnabled}
    >
      ${this.renderContent()}
    </button>`;
  }
}

define('strato-save-button', StratoSaveButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-save-button': StratoSaveButton;
  }
}
