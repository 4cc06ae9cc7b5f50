import { html } from 'lit';
import { safeUrl } from '../ui/dom.js';
import { plainText } from './plain-text.js';
import type { FieldType } from './registry.js';

export const url: FieldType = {
  control: { type: 'url' },
  display(value) {
    const address = plainText(value);
    // `www.example.com/a` names a site. `/a`, `docs/a` and `a.pdf` are our own.
    const isSite =
      /^(www\.|([\p{L}\d-]+\.)+(?!(pdf|html?|php|aspx?|png|jpe?g|gif|svg|webp|txt|csv|json|xml|docx?|xlsx?|zip)$)\p{L}{2,}(:\d+)?([/?#]|$))/iu.test(
        address,
      );
    const href = safeUrl(isSite ? `https://${address}` : address);
    return href ? html`<a href=${href} target="_blank" rel="noopener noreferrer">${address}</a>` : address;
  },
};
