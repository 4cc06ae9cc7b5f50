/** `dist/cdn/strato-admin.js` and the classic script: the package, and what a page needs of Lit to write an element. */
import { english } from '../i18n/english.js';
import messages from '../i18n/locales/en.js';

export { css, html, LitElement, nothing } from 'lit';
export * from '../index.js';

// The build gives each chunk its own messages. A page that has everything can ask for any of them at once.
Object.assign(english, messages);
