import { html } from 'lit';
import { safeUrl } from '../ui/dom.js';
import { plainText } from './display.js';
import type { FieldType } from './registry.js';

export const url: FieldType = {
  control: { type: 'url' },
  display(value) {
    const address = plainText(value);
    const href = safeUrl(address);
    return href ? html`<a href=${href} target="_blank" rel="noopener noreferrer">${address}</a>` : address;
  },
};
