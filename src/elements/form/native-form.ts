/** An input's part in a native `<form>`. */
import type { InputController } from '../../controllers/input-controller.js';
import { stringifyJson } from '../../data/http/exact-json.js';
import { ExactNumber } from '../../data/values/exact-number.js';
import { isPlainObject } from '../../data/values/paths.js';
import { isTrue } from '../../field-types/boolean.js';
import { listOf } from '../../field-types/editor.js';
import { errorMessage } from '../../state/form/form-errors.js';
import { Unparsed } from '../../state/form/unparsed.js';
import { isEmpty } from '../../state/form/validators.js';
import type { InputState } from './input-model.js';

function entryOf(value: unknown): string | File {
  const file = isPlainObject(value) ? value.rawFile : value;
  if (file instanceof File) return file;
  if (value instanceof Date) return value.toJSON() ?? '';
  if (value instanceof Unparsed || value instanceof ExactNumber) return value.text;
  return typeof value === 'object' && value ? stringifyJson(value) : String(value ?? '');
}

/** As native controls do: a ticked checkbox sends `on`, an unticked one nothing, and a list one entry for each item. */
function entriesOf(value: unknown, { field, isList }: InputState): unknown[] {
  if (field.type === 'boolean') return isTrue(value) ? ['on'] : [];
  const isJson = /^(json|array)$/.test(field.type) && !(value instanceof Unparsed);
  if (isJson) return [value == null ? '' : stringifyJson(value)];
  return isList ? listOf(value) : [value];
}

/** A native form cannot wait for an answer, so the input's value and validity are kept current. */
export class NativeForm {
  #checked?: unknown[];

  constructor(
    private readonly internals: ElementInternals,
    private readonly input: InputController,
  ) {}

  sync(state: InputState, anchor: HTMLElement | undefined): void {
    const { internals, input } = this;
    const { field, i18n, disabled } = state;
    const { value } = input;
    const name = String(field.name ?? field.source);
    const data = new FormData();
    if (name && !disabled) for (const entry of entriesOf(value, state)) data.append(name, entryOf(entry));
    internals.setFormValue(data);

    const checked = [value, field, disabled, input.restarts];
    if (internals.form && !this.#checked?.every((one, index) => one === checked[index])) {
      this.#checked = checked;
      input.validate(true);
    }
    const error = input.pending ? 'strato.form.checking' : input.verdict;
    // The server's last verdict may be mended by a change to another input, so only the server can repeat it.
    const shown = input.error === field.error ? undefined : input.error;
    const text = shown ?? (error && errorMessage(error, i18n));
    const flag = isEmpty(value) || value === false ? 'valueMissing' : 'customError';
    internals.setValidity(
      text ? { [value instanceof Unparsed ? 'badInput' : flag]: true } : {},
      text,
      anchor,
    );
  }
}

/** Enter in a one-line input: it presses the form's first submit button, unless that is disabled. */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = [...form.elements].find((one) => (one as HTMLButtonElement).type === 'submit');
  if (button) (button as HTMLElement).click();
  else form.requestSubmit();
}
