import { html } from 'lit';
import { Unparsed, type FieldType } from './registry.js';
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
  format: (value) => JSON.stringify(value, null, 2),
  parse(text) {
    try {
      return JSON.parse(text) as unknown;
    } catch {
      return new Unparsed(text, 'strato.validation.json');
    }
  },
  export: (value) => JSON.stringify(value),
};
