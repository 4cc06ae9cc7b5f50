import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { isSafePath } from '../../data/values/paths.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

/** `true`, `25` and `{"a": 1}` are read as JSON; anything else is text. */
function jsonOrText(text: string | null): unknown {
  try {
    return text === null ? undefined : JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * Sets a preference before its children draw.
 *
 * @slot - What depends on the preference.
 */
export class StratoPreference extends ChromeElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** The preference's dotted path. */
  @property() path?: string;
  /** The value: JSON, or else text. */
  @property({ converter: jsonOrText }) value?: unknown;

  constructor() {
    super();
    new EffectController(
      this,
      () => [this.isLive && this.admin, this.path, this.value],
      () => {
        if (!this.isLive) return;
        if (this.path && isSafePath(this.path)) this.admin.preferences.set(this.path, this.value);
        else this.warn('needs a path, such as path="theme".');
      },
    );
    // Children get their scope only after the effect above, and still need a sign-in.
    new ScopeProvider(this, () => ({ isPublic: this.scope.isPublic }));
  }

  protected render(): unknown {
    return html`<slot></slot>`;
  }
}

define('strato-preference', StratoPreference);

declare global {
  interface HTMLElementTagNameMap {
    'strato-preference': StratoPreference;
  }
}
