import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { color, controlHeight, radius } from '../ui/tokens.js';
import { withStyles } from '../ui/with-styles.js';
import { plainText } from './plain-text.js';
import { editors } from './editor.js';
import { fieldTypes } from './registry.js';

const styles = css`
  .swatch {
    display: inline-block;
    inline-size: 14px;
    block-size: 14px;
    margin-inline-end: 6px;
    border-radius: 4px;
    box-shadow: inset 0 0 0 1px color-mix(in srgb, ${color.text} 20%, transparent);
    vertical-align: -2px;
    forced-color-adjust: none;
  }
  .color-input {
    display: flex;
    gap: 6px;
  }
  .color-input > .swatch {
    flex: none;
    inline-size: ${controlHeight};
    block-size: ${controlHeight};
    margin: 0;
    border-radius: ${radius};
  }
  .swatch:has(:focus-visible) {
    outline: 2px solid ${color.accent};
    outline-offset: 1px;
  }
  .swatch input {
    inline-size: 100%;
    block-size: 100%;
    opacity: 0;
    cursor: pointer;
  }
`;

const withHash = (value: unknown) =>
  typeof value === 'string' ? value.replace(/^(?=[\da-f]{3,8}$)/i, '#') : '';

/** `background-color` takes nothing but a colour, so a record's text cannot make the page fetch or show more. */
const painted = (value: unknown) =>
  ref((element) => {
    const style = (element as HTMLElement | undefined)?.style;
    if (style) for (const one of ['', withHash(value)]) style.backgroundColor = one;
  });

/** The native picker knows only `#rrggbb`, so the other digits are put back after it. */
function hexOf(value: unknown): [rgb: string, alpha: string] {
  const hex = withHash(value).replace(
    /^#(\w{3,4})$/,
    (_, digits: string) => `#${digits.replace(/./g, '$&$&')}`,
  );
  return /^#[\da-f]{6}([\da-f]{2})?$/i.test(hex)
    ? [hex.slice(0, 7).toLowerCase(), hex.slice(7)]
    : ['#000000', ''];
}

editors.set('color', {
  create: (input) => () => {
    const [rgb, alpha] = hexOf(input.value);
    const valueOf = (event: Event) => (event.target as HTMLInputElement).value;
    return html`<div ${withStyles(styles)} class="color-input">
      <span class="swatch" ${painted(input.value)}>
        <input
          type="color"
          aria-label="${input.i18n.t('strato.color.pick')}: ${input.label}"
          ?disabled=${input.disabled || input.readonly}
          .value=${live(rgb)}
          @input=${(event: Event) => input.set(valueOf(event) + alpha, { typing: true })}
          @change=${input.finish}
        />
      </span>
      <input
        ${input.control()}
        class="control"
        part="control"
        dir="ltr"
        autocomplete="off"
        spellcheck="false"
        placeholder=${input.placeholder ?? nothing}
        ?readonly=${input.readonly}
        .value=${live(input.text)}
        @input=${(event: Event) => input.setText(valueOf(event), { typing: true })}
        @change=${input.finish}
      />
    </div>`;
  },
});

fieldTypes.defineBuiltIn({
  color: {
    display: (value) =>
      html`<span ${withStyles(styles)} class="swatch" ${painted(value)}></span
        ><bdi dir="ltr">${plainText(value)}</bdi>`,
  },
});
