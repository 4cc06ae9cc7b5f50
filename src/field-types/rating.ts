import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldDefinition } from '../data/schema/field-definition.js';
import { color } from '../ui/tokens.js';
import { withStyles } from '../ui/with-styles.js';
import type { TypeContext } from './context.js';
import { plainText } from './plain-text.js';
import { editors, unlessReadonly } from './editor.js';
import { fieldTypes } from './registry.js';

const styles = css`
  .stars {
    display: inline-flex;
    align-items: center;
    gap: 1px;
    vertical-align: -0.15em;
  }
  .star {
    --ink: var(--strato-rating, light-dark(#d98a00, #f0be5a));
    --rest: color-mix(in srgb, ${color.muted} 28%, transparent);
    display: block;
    inline-size: 1.07em;
    block-size: 1.07em;
    background: var(--rest);
    clip-path: polygon(
      50% 2%,
      65% 33%,
      99% 38%,
      74% 62%,
      80% 96%,
      50% 80%,
      20% 96%,
      26% 62%,
      1% 38%,
      35% 33%
    );
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  .star.full {
    background: var(--ink);
  }
  .star.half {
    background: linear-gradient(var(--toward, 90deg), var(--ink) 50%, var(--rest) 0);
  }
  .star:dir(rtl) {
    --toward: -90deg;
  }
  .stars label {
    position: relative;
    padding: 5px 2px;
    border-radius: 4px;
    font-size: 20px;
  }
  .stars input[type='radio'] {
    position: absolute;
    z-index: 1;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    opacity: 0;
  }
  .stars label:has(:focus-visible) {
    outline: 2px solid ${color.accent};
  }
  .stars:has(:disabled) {
    opacity: 0.6;
  }
`;

const countOf = ({ max }: FieldDefinition) => Math.min(Math.ceil(Number(max)) || 5, 20);

const steps = (field: FieldDefinition) => Array.from({ length: countOf(field) }, (_, index) => index + 1);

const nameOf = (value: number, { i18n, field }: TypeContext) =>
  i18n.t('strato.rating.value', { value: i18n.numberFormat().format(value), max: countOf(field) });

const star = (step: number, value: number) =>
  html`<span class="star ${value >= step - 0.25 ? 'full' : value >= step - 0.75 ? 'half' : ''}"></span>`;

editors.set('rating', {
  label: 'group',
  create: (input) => () => {
    const value = Number(input.value ?? NaN);
    /** Choosing the current star again, or pressing Delete, takes the rating away. */
    const clear = () => input.readonly || input.set(null);
    return html`<div
      ${input.control('group')}
      ${withStyles(styles)}
      class="stars"
      part="control"
      role="radiogroup"
      @keydown=${({ key }: KeyboardEvent) => void (/^(Delete|Backspace)$/.test(key) && clear())}
    >
      ${steps(input.field).map(
        (step) =>
          html`<label>
            <input
              type="radio"
              name=${input.field.source || 'rating'}
              value=${step}
              aria-label=${nameOf(step, input)}
              ?disabled=${input.disabled}
              .checked=${live(step === value)}
              @click=${() => void (step === value && clear())}
              @change=${unlessReadonly(input, () => input.set(step))}
            />${star(step, value)}
          </label>`,
      )}
    </div>`;
  },
});

fieldTypes.defineBuiltIn({
  /** A number as stars out of `max`, to the nearest half. */
  rating: {
    filter: 'range',
    display(value, context) {
      const score = Number(value);
      if (Number.isNaN(score)) return plainText(value);
      const name = nameOf(score, context);
      return html`<span ${withStyles(styles)} class="stars" role="img" aria-label=${name} title=${name}
        >${steps(context.field).map((step) => star(step, score))}</span
      >`;
    },
  },
});
