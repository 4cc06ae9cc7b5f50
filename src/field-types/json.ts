import { html } from 'lit';
import type { FieldType } from './registry.js';
import { styled } from './value.styles.js';

export const json: FieldType = {
  wide: true,
  filter: 'none',
  display: (value, { layout }) =>
    layout === 'cell'
      ? html`<code ${styled()} class="value-code"
          >${JSON.stringify(value).replace(/^(.{80}).+/su, '$1…')}</code
        >`
      : html`<pre ${styled()} class="value-code" dir="ltr">${JSON.stringify(value, null, 2)}</pre>`,
};
