import monitor from 'lucide/dist/esm/icons/monitor.mjs';
import moon from 'lucide/dist/esm/icons/moon.mjs';
import sun from 'lucide/dist/esm/icons/sun.mjs';
import { css, html } from 'lit';
import { PreferenceController } from '../../controllers/preference-controller.js';
import type { Theme } from '../../state/services.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

const ICONS = { light: sun, dark: moon, system: monitor };

/**
 * Goes round the system's theme, the other one, and the system's fixed in place. The choice is remembered.
 *
 * @csspart button - The button.
 */
export class StratoThemeToggle extends ChromeElement {
  static override styles = [
    buttonStyles,
    css`
      :host {
        display: inline-flex;
      }
    `,
  ];

  readonly #chosen = new PreferenceController<Theme | undefined>(this, 'theme', undefined);

  /** From `system`, the first press always changes what is seen. */
  #advance(): void {
    const isDark = matchMedia('(prefers-color-scheme: dark)').matches;
    const order: Theme[] = isDark ? ['system', 'light', 'dark'] : ['system', 'dark', 'light'];
    this.#chosen.value = order[(order.indexOf(this.admin.theme) + 1) % order.length];
  }

  protected render(): unknown {
    const { theme } = this.admin;
    return html`<button
      class="button quiet square"
      part="button"
      aria-label=${this.t('ra.action.toggle_theme')}
      title=${this.t(`strato.theme.${theme}`)}
      @click=${this.#advance}
    >
      ${icon(ICONS[theme])}
    </button>`;
  }
}

define('strato-theme-toggle', StratoThemeToggle);

declare global {
  interface HTMLElementTagNameMap {
    'strato-theme-toggle': StratoThemeToggle;
  }
}
