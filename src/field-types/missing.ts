import { html } from 'lit';
import { features } from '../loading/features.js';
import type { Translator } from '../state/translator.js';

/** What stands where a value would, while the feature that draws it is on its way or has failed to load. */
export function renderMissing(feature: string, i18n: Translator): unknown {
  if (!features.hasFailed(feature)) return html`<span class="skeleton"></span>`;
  return html`<button type="button" @click=${() => features.request(feature)}>
      ${i18n.t('strato.shell.retry_load')}
    </button>
    <span class="muted">${i18n.t('strato.shell.load_error')}</span>`;
}
