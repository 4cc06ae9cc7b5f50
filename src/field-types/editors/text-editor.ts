import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { EditContext, Editor } from '../editor.js';
import { fieldTypes, Unparsed } from '../registry.js';

function read(input: EditContext, event: Event): void {
  const control = event.target as HTMLInputElement;
  const edit = { typing: true, composing: (event as InputEvent).isComposing };
  // A half-filled date has no text. It must not pass for a cleared one.
  if (control.validity.badInput) input.set(new Unparsed('', 'strato.validation.date'), { ...edit, text: '' });
  else input.setText(control.value, edit);
}

/** A date control fires nothing while it goes between empty and half-filled. */
function onBlur(input: EditContext, event: Event): void {
  const { validity, value } = event.target as HTMLInputElement;
  if (!value && validity.badInput !== input.value instanceof Unparsed) read(input, event);
}

export function renderText(input: EditContext, type?: string): unknown {
  const { field } = input;
  const control = fieldTypes.get(field.type).control ?? {};
  const kind = type ?? control.type ?? 'text';
  // The decimal keypad of iOS has no minus sign.
  const inputmode =
    control.inputmode === 'decimal' && !(Number(field.min ?? NaN) >= 0) ? undefined : control.inputmode;
  const limit = (name: string) => (/date|time/.test(kind) ? (field[name] ?? nothing) : nothing);
  const onInput = (event: Event) => read(input, event);
  return html`<input
    ${input.control()}
    class="control"
    part="control"
    type=${kind}
    dir=${/email|url|tel/.test(kind) ? 'ltr' : nothing}
    inputmode=${inputmode ?? nothing}
    autocomplete=${field.autocomplete ?? (field.type === 'password' ? 'new-password' : 'off')}
    placeholder=${input.placeholder ?? nothing}
    min=${limit('min')}
    max=${limit('max')}
    step=${limit('step')}
    ?readonly=${input.readonly}
    .value=${live(input.text)}
    @input=${onInput}
    @compositionend=${onInput}
    @change=${input.finish}
    @blur=${(event: Event) => onBlur(input, event)}
  />`;
}

export const textEditor: Editor = { create: (input) => () => renderText(input) };

/** A text input with a unit at its end. */
export const withUnit = (unit: (input: EditContext) => string | undefined): Editor => ({
  create: (input) => () =>
    html`<div class="adorned">${renderText(input)}<span class="adornment">${unit(input)}</span></div>`,
});

export const renderTextarea = (input: EditContext, className = ''): unknown => {
  const onInput = (event: Event) => read(input, event);
  return html`<textarea
    ${input.control()}
    class="control ${className}"
    part="control"
    rows=${input.field.rows ?? 4}
    spellcheck=${className ? 'false' : nothing}
    placeholder=${input.placeholder ?? nothing}
    ?readonly=${input.readonly}
    .value=${live(input.text)}
    @input=${onInput}
    @compositionend=${onInput}
    @change=${input.finish}
  ></textarea>`;
};
