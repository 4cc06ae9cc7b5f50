import eyeOff from 'lucide/dist/esm/icons/eye-off.mjs';
import eye from 'lucide/dist/esm/icons/eye.mjs';
import { html } from 'lit';
import { icon } from '../ui/icon.js';
import type { Editor } from './editor.js';
import { renderText } from './editors/text-editor.js';
import type { FieldType } from './registry.js';

/** Neither its text nor its length is shown or exported. */
export const password: FieldType = { filter: 'none', display: () => '••••••••', export: () => '' };

export const passwordEditor: Editor = {
  create(input) {
    let isVisible = false;
    const toggle = () => {
      isVisible = !isVisible;
      input.host.requestUpdate();
    };
    return () => {
      isVisible &&= input.text !== '' || input.host.matches(':focus-within');
      const label = isVisible ? 'ra.input.password.toggle_visible' : 'ra.input.password.toggle_hidden';
      return html`<div class="adorned">
        ${renderText(input, isVisible ? 'text' : 'password')}
        <button
          class="adornment mini"
          type="button"
          aria-label=${input.i18n.t(label)}
          ?disabled=${input.disabled}
          @click=${toggle}
        >
          ${icon(isVisible ? eyeOff : eye)}
        </button>
      </div>`;
    };
  },
};
