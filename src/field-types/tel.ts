import { html } from 'lit';
import { plainText } from './plain-text.js';
import type { FieldType } from './registry.js';

export const tel: FieldType = {
  control: { type: 'tel' },
  display: (value) =>
    html`<a href="tel:${plainText(value).replace(/[^\d+]/g, '')}" dir="ltr">${plainText(value)}</a>`,
};
