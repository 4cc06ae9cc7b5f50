import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { unlessReadonly, type Editor } from '../editor.js';

export const sliderEditor: Editor = {
  create: (input) => () => {
    const { min = 0, max = 100, step = 1 } = input.field;
    return html`<div class="slider">
      <input
        ${input.control()}
        part="control"
        type="range"
        min=${min}
        max=${max}
        step=${step}
        .value=${live(String(input.text ? input.value : min))}
        @input=${unlessReadonly(input, (control) => input.set(control.valueAsNumber, { typing: true }))}
        @change=${input.finish}
      />
      <span aria-hidden="true">${input.text || '—'}</span>
    </div>`;
  },
};
