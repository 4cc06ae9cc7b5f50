import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { momentOf } from '../../data/values/moments.js';
import { isConverting } from '../../ui/composition.js';
import { fromText, toText } from '../codecs/codec.js';
import type { EditContext } from '../context.js';
import type { Editor } from '../editor.js';
import { fieldTypes, Unparsed } from '../registry.js';

function read(input: EditContext, event: Event): void {
  const control = event.target as HTMLInputElement;
  const edit = { typing: true, composing: isConverting(event) };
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
  const limit = (name: 'min' | 'max' | 'step') => {
    const given = field[name];
    if (given == null || !/date|time/.test(kind)) return nothing;
    if (name === 'step' || kind === 'time') return given;
    // A limit that is a day takes in all of that day.
    const isDay = kind !== 'date' && name === 'max' && momentOf(given)?.clock === '';
    return toText(isDay ? `${String(given)}T23:59:59` : given, input) || nothing;
  };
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

/** A date control would show a stored value that is no date as empty. */
function isUnreadable(input: EditContext): boolean {
  const { field, previous } = input;
  const isClock = /^(date|time|datetime)$/.test(field.type) && !fieldTypes.own(field.type);
  return isClock && fromText(toText(previous, input), input) instanceof Unparsed;
}

/** A one-line input would strip line breaks, so a value that has had one gets a text area. */
export const textEditor: Editor = {
  create(input) {
    let hasLines = false;
    return () => {
      hasLines = /[\r\n]/.test(input.text) || (hasLines && input.host.matches(':focus-within'));
      return hasLines ? renderTextarea(input) : renderText(input, isUnreadable(input) ? 'text' : undefined);
    };
  },
};

/** A number with its unit, on the side where the language puts it. The text is tidied when the focus leaves. */
export const withUnit = (
  part: string,
  defaults: (field: FieldDefinition) => Intl.NumberFormatOptions,
): Editor => ({
  create: (input) => () => {
    const parts = input.i18n.numberFormat(input.field.options, defaults(input.field)).formatToParts(0);
    const at = parts.findIndex(({ type }) => type === part);
    const isFirst = at < parts.findIndex(({ type }) => type === 'integer');
    const sign = parts[at]?.value;
    return html`<div
      class="control with-unit ${isFirst ? 'unit-first' : ''}"
      @focusout=${() => input.reformat()}
    >
      ${renderText(input)}${sign ? html`<bdi class="unit" @mousedown=${(event: Event) => (event.preventDefault(), input.host.focus())}>${sign}</bdi>` : nothing}
    </div>`;
  },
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
