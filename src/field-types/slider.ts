import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from './editor.js';
import { unlessReadonly } from './editors/choice-editors.js';
import { number } from './number.js';
import type { FieldType } from './registry.js';

export const slider: FieldType = number;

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
