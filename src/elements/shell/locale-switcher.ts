import languages from 'lucide/dist/esm/icons/languages.mjs';
import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { normalizeLocale } from '../../i18n/phrase.js';
import type { LocaleItem } from '../../i18n/types.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon } from '../../ui/icon.js';
import { color } from '../../ui/tokens.js';
import { nameList } from '../base/attributes.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

/** A language's name in that language. */
function ownName(locale: string): string {
  const tag = normalizeLocale(locale);
  const name = (tag && new Intl.DisplayNames(tag, { type: 'language' }).of(tag)) || locale;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/**
 * Changes the language in place, and remembers the choice.
 *
 * @csspart button - The visible button.
 * @csspart select - The native select over it.
 */
export class StratoLocaleSwitcher extends ChromeElement {
  static override styles = [
    buttonStyles,
    css`
      :host {
        display: inline-flex;
      }
      .button {
        position: relative;
        padding: 0 8px;
      }
      .button:has(:focus-visible) {
        outline: 2px solid ${color.accent};
      }
      select {
        position: absolute;
        inset: 0;
        inline-size: 100%;
        opacity: 0;
        background: ${color.surface};
        color: ${color.text};
        font: inherit;
        cursor: pointer;
      }
      @media (max-width: 1000px) {
        .name {
          display: none;
        }
      }
    `,
  ];

  /** The locales to offer, separated by commas. By default the provider's, or else the shipped ones. */
  @property({ converter: nameList }) locales?: readonly (string | LocaleItem)[];

  @state() private offered: LocaleItem[] = [];

  constructor() {
    super();
    new EffectController(
      this,
      () => [this.scope.admin, this.scope.revision],
      () => void this.scope.admin?.i18n.locales().then((items) => (this.offered = items)),
    );
  }

  async #onChange(event: Event): Promise<void> {
    // The admin reports a failure. Drawing again puts the select back.
    await this.admin.setLocale((event.target as HTMLSelectElement).value).catch(() => {});
    this.requestUpdate();
  }

  protected render(): unknown {
    const named = (locale: string) =>
      this.offered.find((item) => item.locale === locale) ?? { locale, name: ownName(locale) };
    const items =
      this.locales?.map((item) => (typeof item === 'string' ? named(item) : item)) ?? this.offered;
    if (!items.length) return nothing;
    const key = this.i18n.localeKey;
    const find = (wanted: string | undefined) => items.find(({ locale }) => locale === wanted);
    const current = find(key) ?? find(key.split(/[-_]/)[0]) ?? named(key);
    return html`<div class="button quiet" part="button">
      ${icon(languages)}<span class="name" aria-hidden="true" translate="no">${current.name}</span>
      <select part="select" aria-label=${this.t('strato.shell.language')} @change=${this.#onChange}>
        ${[...new Set([...items, current])].map(
          ({ locale, name }) =>
            html`<option
              value=${locale}
              lang=${normalizeLocale(locale) ?? nothing}
              translate="no"
              .selected=${live(locale === current.locale)}
            >
              ${name}
            </option>`,
        )}
      </select>
    </div>`;
  }
}

define('strato-locale-switcher', StratoLocaleSwitcher);

declare global {
  interface HTMLElementTagNameMap {
    'strato-locale-switcher': StratoLocaleSwitcher;
  }
}
