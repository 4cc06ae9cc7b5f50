import { html } from 'lit';
import { plainText } from './plain-text.js';
import type { FieldType } from './registry.js';

export const email: FieldType = {
  control: { type: 'email' },
  display(value) {
    const address = plainText(value);
    return html`<a href="mailto:${encodeURIComponent(address).replace('%40', '@')}">${address}</a>`;
  },
};
