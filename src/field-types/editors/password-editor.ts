import eyeOff from 'lucide/dist/esm/icons/eye-off.mjs';
import eye from 'lucide/dist/esm/icons/eye.mjs';
import { html } from 'lit';
import { icon } from '../../ui/icon.js';
import type { Editor } from '../editor.js';
import { renderText } from './text-editor.js';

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
