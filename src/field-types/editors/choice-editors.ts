import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../data/schema/field-definition.js';
import { sameId } from '../../data/contract/types.js';
import { isTrue } from '../boolean.js';
import type { EditContext } from '../context.js';
import { listOf, unlessReadonly, type Editor } from '../editor.js';
import { choiceLabel } from '../select.js';

/** A value that is not among the choices is offered too, so that it is seen and survives a save. */
function withCurrent(input: EditContext): Choice[] {
  const { choices } = input;
  const others = listOf(input.value).filter((id) => !choices.some((choice) => sameId(choice.id, id)));
  return [...choices, ...others.map((id) => ({ id, name: choiceLabel(id, input) }))];
}

/** The list with an id added or removed. The others keep their order and their types. */
export const toggled = (ids: unknown[], id: unknown): unknown[] =>
  ids.some((one) => sameId(one, id)) ? ids.filter((one) => !sameId(one, id)) : [...ids, id];

function renderSelect(input: EditContext, choices: Choice[], value: unknown): unknown {
  const at = choices.findIndex(({ id }) => sameId(id, value));
  const pick = (control: HTMLInputElement) =>
    input.set(choices.find(({ id }) => sameId(id, control.value))?.id);
  return html`<select
    ${input.control()}
    class="control"
    part="control"
    @change=${unlessReadonly(input, pick)}
  >
    <option value="" .selected=${live(at < 0)}>${input.placeholder ?? nothing}</option>
    ${choices.map(
      ({ id, name, disabled }, index) =>
        html`<option value=${String(id)} ?disabled=${disabled} .selected=${live(index === at)}>
          ${name}
        </option>`,
    )}
  </select>`;
}

export const selectEditor: Editor = {
  create: (input) => () => renderSelect(input, withCurrent(input), input.value),
};

export const nullableBooleanEditor: Editor = {
  create: (input) => () => {
    const choices = [
      { id: true, name: input.i18n.t('ra.boolean.true') },
      { id: false, name: input.i18n.t('ra.boolean.false') },
    ];
    return renderSelect(input, choices, listOf(input.value).map(isTrue)[0]);
  },
};

export const booleanEditor: Editor = {
  label: 'inline',
  startsAs: false,
  create: (input) => () => {
    return html`<input
      ${input.control()}
      part="control"
      type="checkbox"
      .checked=${live(isTrue(input.value))}
      @change=${unlessReadonly(input, ({ checked }) => input.set(checked))}
    />`;
  },
};

const groupEditor = (type: 'radio' | 'checkbox'): Editor => ({
  label: 'group',
  isList: type === 'checkbox',
  create: (input) => () => {
    const ids = listOf(input.value);
    return html`<div
      ${input.control('group')}
      class="options"
      part="control"
      role=${type === 'radio' ? 'radiogroup' : 'group'}
    >
      ${withCurrent(input).map(
        ({ id, name, disabled }) =>
          html`<label>
            <input
              type=${type}
              name=${input.field.source || 'choice'}
              value=${String(id)}
              ?disabled=${disabled || input.disabled}
              .checked=${live(ids.some((one) => sameId(one, id)))}
              @change=${unlessReadonly(input, () => input.set(type === 'radio' ? id : toggled(listOf(input.value), id)))}
            />${name}
          </label>`,
      )}
    </div>`;
  },
});

export const radioEditor = groupEditor('radio');
export const checkboxGroupEditor = groupEditor('checkbox');
